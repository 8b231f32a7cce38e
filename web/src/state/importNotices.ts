/** What every import says afterwards: what was understood, with Undo, or why nothing changed. */
import { withoutFlags } from "../engine/files";
import { messageOf } from "../engine/messages";
import { complain, type NoticeAction, notify, sentence } from "./notices";
import { undo } from "./work";

export function readerSentence(cause: unknown): string {
  return sentence(withoutFlags(messageOf(cause)));
}

export function announce(text: string, details: string[], warnings: string[], offers: NoticeAction[] = []): void {
  notify({
    topic: "import",
    tone: warnings.length > 0 ? "warning" : "info",
    text,
    details: [...details, ...warnings.map(readerSentence)],
    action: { label: "Undo import", run: undo },
    offers,
  });
}

export function refuse(what: string): (error: unknown) => void {
  return (error) => complain("import", `${what} was not imported. Your game is unchanged.`, readerSentence(error));
}
