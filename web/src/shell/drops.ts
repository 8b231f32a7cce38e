/** A file dropped anywhere, or text pasted outside a field, is a game to import. */
import { signal } from "@preact/signals";
import { closeDialog } from "../dialogs/Dialog";
import { importGame } from "../state/importing";
import { refuse } from "../state/importNotices";
import { embedded } from "../state/layout";
import { notify } from "../state/notices";
import { pastedTable } from "../state/pasting";
import { isTextEntry } from "../ui/focus";

/** From this size on, reading takes long enough to need a word. */
const SLOW_BYTES = 2_000_000;

export const dropping = signal(false);

function carriesFiles({ dataTransfer }: DragEvent): boolean {
  return !embedded.peek() && !!dataTransfer?.types.includes("Files");
}

function take(source: Blob): void {
  closeDialog();
  if (source.size > SLOW_BYTES) notify({ topic: "import", tone: "info", text: "Reading a large game…" });
  importGame(source).catch(refuse(source instanceof File ? source.name : "The paste"));
}

export function listenForImports(): void {
  addEventListener("dragover", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    dropping.value = true;
  });
  addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) dropping.value = false;
  });
  addEventListener("drop", (event) => {
    dropping.value = false;
    if (!carriesFiles(event)) return;
    event.preventDefault();
    const [file, ...others] = event.dataTransfer?.files ?? [];
    if (others.length > 0) refuse("The drop")("drop one file at a time");
    else if (file) take(file);
  });
  addEventListener("paste", ({ target, clipboardData }) => {
    if (embedded.peek() || isTextEntry(target)) return;
    // Spreadsheets put a picture of the cells beside their text.
    const text = clipboardData?.getData("text/plain");
    const source = text ? new Blob([pastedTable(text, clipboardData)]) : clipboardData?.files[0];
    if (source) take(source);
  });
}
