import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { importGame } from "../state/importing";
import { Button } from "../ui/Button";
import { FileButton } from "../ui/FileButton";
import { Problem } from "../ui/Problem";
import { closeDialog, Dialog } from "./Dialog";
import { useAttempt } from "./useAttempt";

const SAMPLE = ",Left,Right,available\nUp,3,-1,1\nDown,-2,1/2,60%";

export function ImportDialog(): VNode {
  const [text, setText] = useState("");
  const { busy, fault, attempt } = useAttempt();
  const take = (source: Blob): Promise<void> => attempt(() => importGame(source).then(closeDialog));
  return (
    <Dialog title="Import">
      <p>
        Paste cells from a spreadsheet, a matrix from Python, R, MATLAB, Mathematica, Markdown or LaTeX, or a share
        link. The numbers are what the row player wins.
      </p>
      <textarea
        class="field code"
        aria-label="Table, matrix or link"
        rows={8}
        wrap="off"
        spellcheck={false}
        placeholder={SAMPLE}
        data-first-focus
        onInput={(event) => setText(event.currentTarget.value)}
      />
      {fault && <Problem>{fault}</Problem>}
      <div class="button-row">
        <Button look="primary" disabled={busy || !text.trim()} onClick={() => take(new Blob([text]))}>
          Import text
        </Button>
        <FileButton disabled={busy} onFile={take}>
          Open a file
        </FileButton>
        {busy && <span class="hint">Reading…</span>}
      </div>
      <p class="hint">
        Files may be CSV, Excel (.xlsx), Gambit (.nfg) or game files (.json), and never leave your computer. You can
        also drop one anywhere on the page. For a log of what was available each day, choose Sets under Availability.
      </p>
    </Dialog>
  );
}
