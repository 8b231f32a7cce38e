import { dialog, openDialog, presenting, view } from "../state/layout";
import { openNextExample } from "../state/opening";
import { run, toggleRun } from "../state/solving";
import { redo, undo } from "../state/work";
import { isTextEntry } from "../ui/focus";
import { nextChart, present } from "./Present";

type Keys = Record<string, () => unknown>;

const PRESENT_KEYS: Keys = {
  n: openNextExample,
  q: () => openDialog("share"),
  escape: () => present(false),
};

const PRESENT_SOLVE_KEYS: Keys = { " ": toggleRun, s: () => run.step(), r: () => run.reset(), c: nextChart };

function commandFor(event: KeyboardEvent): (() => unknown) | undefined {
  const key = event.key.toLowerCase();
  if (dialog.peek() || event.defaultPrevented || event.altKey) return undefined;
  if (event.ctrlKey || event.metaKey) {
    // In the middle of typing, undo is the field's own.
    if (event.target instanceof Element && event.target.matches("textarea, [data-typing]")) return undefined;
    return key === "z" ? (event.shiftKey ? redo : undo) : key === "y" ? redo : undefined;
  }
  if (!presenting.peek() || (isTextEntry(event.target) && key !== "escape")) return undefined;
  return PRESENT_KEYS[key] ?? (view.peek() === "solve" ? PRESENT_SOLVE_KEYS[key] : undefined);
}

export function listenForKeys(): void {
  let tabbedTo: EventTarget | null = null;
  addEventListener("keyup", (event) => {
    if (event.key === "Tab") tabbedTo = event.target;
  });
  // A presenter's key after Enter is a command, not text.
  addEventListener(
    "keydown",
    (event) => {
      const { target, key, isComposing } = event;
      if (key !== "Enter" || isComposing || !presenting.peek() || dialog.peek()) return;
      if (!(target instanceof HTMLInputElement && isTextEntry(target))) return;
      event.stopPropagation();
      target.blur();
    },
    { capture: true },
  );
  addEventListener("keydown", (event) => {
    // Space still presses a control that was reached by keyboard.
    if (event.key === " " && event.target === tabbedTo && event.target instanceof HTMLButtonElement) return;
    const command = commandFor(event);
    if (!command) return;
    event.preventDefault();
    command();
  });
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) presenting.value = false;
  });
}
