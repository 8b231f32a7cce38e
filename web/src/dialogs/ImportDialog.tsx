import { type Signal, signal } from "@preact/signals";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { importForm, importGame, importTargets, preview } from "../state/importing";
import { readerSentence, Unreadable } from "../state/importNotices";
import { useAttempt } from "../state/useAttempt";
import { Button } from "../ui/Button";
import { FileButton } from "../ui/FileButton";
import { Problem } from "../ui/Problem";
import { closeDialog, Dialog } from "./Dialog";
import { ImportPreview } from "./ImportPreview";

const SAMPLE = ",Left,Right,available\nUp,3,-1,1\nDown,-2,1/2,60%";

const TARGETS = "Target, Loss, If guarded, Chance\nMain gate, 10, 1, 100%\nWarehouse, 25, 5, 100%\nJetty, 15, 0, 60%";

/** What has been typed outlasts the dialog, until it is imported. */
const [tableText, targetsText] = [signal(""), signal(TARGETS)];

function Text({ text, label, sample }: { text: Signal<string>; label: string; sample?: string }): VNode {
  return (
    <textarea
      class="field code"
      aria-label={label}
      rows={8}
      wrap="off"
      spellcheck={false}
      placeholder={sample}
      data-first-focus
      value={text.value}
      onInput={({ currentTarget }) => {
        text.value = currentTarget.value;
      }}
    />
  );
}

function TargetsForm(): VNode {
  const { busy, fault, attempt } = useAttempt(readerSentence);
  return (
    <Dialog title="Guard some targets">
      <p>
        You guard one target, and an attacker strikes one. Give a line for each: its name, and what you lose if it is
        struck unguarded. You may add the loss if it is guarded, and the chance that a guard can get there. If losses
        depend on the weather, give a column for each, headed like “Calm 70%”.
      </p>
      <Text text={targetsText} label="Targets" sample={TARGETS} />
      {fault && <Problem>{fault}</Problem>}
      <div class="button-row">
        <Button
          look="primary"
          disabled={busy || !targetsText.value.trim()}
          onClick={() => attempt(() => importTargets(targetsText.value).then(closeDialog))}
        >
          Make the game
        </Button>
        <span class="hint">Type over the sample, or paste from a spreadsheet.</span>
      </div>
    </Dialog>
  );
}

export function ImportDialog(): VNode {
  const [previewFirst, setPreviewFirst] = useState(false);
  const [fromForm] = useState(!preview.peek());
  const [chooseCells, setChooseCells] = useState<{ run?: () => void }>({});
  const { busy, fault, attempt } = useAttempt((error) => {
    setChooseCells({ run: error instanceof Unreadable ? error.chooseCells : undefined });
    return readerSentence(error);
  });
  function finish(source: Blob): void {
    if (fromForm && !(source instanceof File)) tableText.value = "";
    closeDialog();
  }
  const take = (source: Blob): Promise<void> =>
    attempt(() => importGame(source, previewFirst).then(() => preview.peek() || finish(source)));
  function back(): void {
    preview.value = undefined;
  }

  const draft = preview.value;
  if (draft) {
    return (
      <Dialog key="preview" title="Import" holdsChoices>
        <ImportPreview draft={draft} onImported={() => finish(draft.source)}>
          <Button onClick={fromForm ? back : closeDialog}>{fromForm ? "Back" : "Cancel"}</Button>
        </ImportPreview>
      </Dialog>
    );
  }
  if (importForm.value === "targets") return <TargetsForm />;
  const text = tableText.value;
  return (
    <Dialog key="form" title="Import">
      <p>
        Paste cells from a spreadsheet, a list of pairs or matches, a matrix from Python, R, MATLAB, Mathematica,
        Markdown or LaTeX, or a share link. The numbers are what the row player wins.
      </p>
      <Text text={tableText} label="Table, matrix or link" sample={SAMPLE} />
      {fault && (
        <Problem>
          {fault}
          {chooseCells.run && (
            <Button small onClick={chooseCells.run}>
              Choose cells
            </Button>
          )}
        </Problem>
      )}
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
