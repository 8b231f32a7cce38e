import type { VNode } from "preact";
import { addPresentScene } from "../deck/DeckDialog";
import { ownDeck } from "../deck/ownDeck";
import { leaveTalk, talk } from "../deck/playing";
import { editorShown, openDialog, presenting } from "../state/layout";
import { complain, notify } from "../state/notices";
import { openNextExample } from "../state/opening";
import { Button } from "../ui/Button";

/** Where full screen is refused, as on a phone, the large layout is still worth having. */
export function fillScreen(on = !document.fullscreenElement): void {
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

export function present(on: boolean): void {
  presenting.value = on;
  fillScreen(on);
}

export function leave(): unknown {
  return talk.peek() ? leaveTalk() : present(false);
}

export function toggleEditor(): void {
  editorShown.value = !editorShown.peek();
}

export function addScene(): Promise<void> {
  const action = { label: "Edit", run: () => openDialog("deck") };
  return addPresentScene().then(
    () =>
      notify({
        topic: "talk",
        tone: "info",
        text: `Added as scene ${ownDeck.peek().scenes.length} of your talk.`,
        action,
      }),
    (error: unknown) => complain("talk", "The scene was not added.", error),
  );
}

type Tool = [text: string, key: string, run: () => unknown];

export function PresentTools(): VNode {
  const tools: Tool[] = talk.value
    ? [["Full screen", "F", () => fillScreen()]]
    : [
        [editorShown.value ? "Hide game" : "Show game", "G", toggleEditor],
        ["Next example", "N", openNextExample],
        ["Add scene", "A", addScene],
        ["Talk", "T", () => openDialog("deck")],
      ];
  return (
    <nav class="header-tools present-tools" aria-label="Presentation">
      {[...tools, ["QR code", "Q", () => openDialog("qr")] as Tool, ["Leave", "Esc", leave] as Tool].map(
        ([text, key, run]) => (
          <Button key={key} look="quiet" shortcut={key} onClick={run}>
            {text}
          </Button>
        ),
      )}
    </nav>
  );
}
