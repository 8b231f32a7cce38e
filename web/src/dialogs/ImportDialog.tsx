import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { importGame, preview } from "../state/importing";
import { readerSentence } from "../state/importNotices";
import { useAttempt } from "../state/useAttempt";
import { Button } from "../ui/Button";
import { FileButton } from "../ui/FileButton";
import { Problem } from "../ui/Problem";
import { closeDialog, Dialog } from "./Dialog";
import { ImportPreview } from "./ImportPreview";

const SAMPLE = ",Left,Right,available\nUp,3,-1,1\nDown,-2,1/2,60%";

export function ImportDialog(): VNode {
  const [text, setText] = useState("");
  const [previewFirst, setPreviewFirst] = useState(false);
  const [fromForm] = useState(!preview.peek());
  const { busy, fault, attempt } = useAttempt();
  const take = (source: Blob): Promise<void> =>
    attempt(() => importGame(source, previewFirst).then(() => preview.peek() || closeDialog()));
  function back(): void {
    preview.value = undefined;
  }

  if (preview.value) {
    return (
      <Dialog key="preview" title="Import">
        <ImportPreview draft={preview.value}>
          <Button onClick={fromForm ? back : closeDialog}>{fromForm ? "Back" : "Cancel"}</Button>
        </ImportPreview>
      </Dialog>
    );
  }
  return (
    <Dialog key="form" title="Import">
      <p>
        Paste cells from a spreadsheet, a list of pairs or matches, a matrix from Python, R, MATLAB, Mathematica,
        Markdown or LaTeX, or a share link. The numbers are what the row player wins.
      </p>
      <textarea
        class="field code"
        aria-label="Table, matrix or link"
        rows={8}
        wrap="off"
        spellcheck={false}
        placeholder={SAMPLE}
        data-first-focus
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      {fault && <Problem>{readerSentence(fault)}</Problem>}
      <div class="button-row">
        <Button look="primary" disabled={busy || !text.trim()} onClick={() => take(new Blob([text]))}>
          Import text
        </Button>
        <FileButton disabled={busy} onFile={take}>
          Open a file
        </FileButton>
        <label class="check">
          <input type="checkbox" checked={previewFirst} onChange={() => setPreviewFirst(!previewFirst)} />
          Preview first
        </label>
        {busy && <span class="hint">Reading…</span>}
      </div>
      <p class="hint">
        Files may be CSV, workbooks (.xlsx, .ods), JSON, HTML, NumPy (.npy), Gambit (.nfg), game files or logs of what
        was available each day. They never leave your computer. You can also drop one anywhere on the page.
      </p>
    </Dialog>
  );
}
