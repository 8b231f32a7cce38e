import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "../ui/Button";

/** Mail and chat programs cut longer links. */
export const LONG_LINK = 8000;

export function Copyable({ label, text, primary }: { label: string; text: string; primary?: boolean }): VNode {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState({ text: "", words: "" });
  async function copy(): Promise<void> {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, words: "Copied" });
    } catch {
      setOutcome({ text, words: "Selected: copy it with the keyboard" });
    }
  }
  return (
    <div class="copyable">
      <div class="section-head">
        <h3>{label}</h3>
        <span class="hint" role="status">
          {outcome.text === text && outcome.words}
        </span>
      </div>
      <input
        ref={field}
        class="field code"
        aria-label={label}
        readOnly
        value={text}
        onFocus={(event) => event.currentTarget.select()}
      />
      <Button
        icon="copy"
        look={primary ? "primary" : "outline"}
        label={`Copy ${label.toLowerCase()}`}
        disabled={!text}
        onClick={copy}
      >
        Copy
      </Button>
    </div>
  );
}
