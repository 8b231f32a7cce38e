import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Side } from "../model/game";
import type { ReadingOptions } from "../model/wire";
import type { Draft } from "../state/draft";
import { acceptDraft, changesOf, chooseOptions, chosenOptions, sizeText } from "../state/importing";
import { readerSentence } from "../state/importNotices";
import { importLog, type LogFit } from "../state/logs";
import { useAttempt } from "../state/useAttempt";
import { game } from "../state/work";
import { Button } from "../ui/Button";
import { Problem } from "../ui/Problem";
import { Segmented } from "../ui/Segmented";
import { closeDialog } from "./Dialog";
import { ImportChoices } from "./ImportChoices";
import { ImportTable, ListSample } from "./ImportTable";

function LogQuestion({ fit: { sides, faults }, take }: { fit: LogFit; take(sides: Side[]): unknown }): VNode {
  if (sides.length === 0) {
    return (
      <>
        <Problem mild>
          This looks like a log of what was available, but it cannot be read as either player's, for the reasons below.
          If it is for another game, import that game's payoffs first.
        </Problem>
        {faults.map((fault) => (
          <p key={fault} class="hint">
            {fault}
          </p>
        ))}
      </>
    );
  }
  const nameOf = (side: Side): string => game.value?.players[side].name ?? "";
  return (
    <>
      <p>This looks like a log of what was available. Whose is it? The payoffs stay as they are.</p>
      <div class="choices">
        {[...sides.map((side) => [side]), ...(sides.length > 1 ? [sides] : [])].map((whose) => (
          <button key={String(whose)} type="button" class="choice" onClick={() => take(whose)}>
            <b>{whose.map(nameOf).join(" and ")}</b>
          </button>
        ))}
      </div>
    </>
  );
}

function Heading({ draft: { source, reading, table } }: { draft: Draft }): VNode {
  const { sheet } = reading.summary;
  return (
    <p>
      <b>{source instanceof File ? source.name : "Pasted text"}</b>
      {sheet && `, sheet “${sheet}”`}
      {table && `, read as a ${sizeText(table)} game`}
      {table?.columnPayoffs && " in which each player has their own payoffs"}
    </p>
  );
}

/** The table as understood, and the choices that would change that. The children are the way out. */
export function ImportPreview({ draft, children }: { draft: Draft; children: ComponentChildren }): VNode {
  const { source, reading, table, revises, log } = draft;
  const [asRevision, setAsRevision] = useState(true);
  const [asPayoffs, setAsPayoffs] = useState(false);
  const taking = useAttempt();
  const rereading = useAttempt();
  const take = (action: () => Promise<void>): unknown =>
    taking.busy || taking.attempt(() => action().then(closeDialog));
  const choose = (change: ReadingOptions): unknown => rereading.attempt(() => chooseOptions(change));
  const behind = chosenOptions.value !== draft.options;
  const fault = taking.fault || rereading.fault;

  if (log && !asPayoffs) {
    return (
      <div class="import-preview">
        <Heading draft={{ ...draft, table: undefined }} />
        <LogQuestion fit={log} take={(sides) => take(() => importLog(source, sides))} />
        {fault && <Problem>{fault}</Problem>}
        <div class="button-row">
          <Button onClick={() => setAsPayoffs(true)}>Read it as payoffs</Button>
          {children}
        </div>
      </div>
    );
  }
  return (
    <div class="import-preview" aria-busy={behind}>
      <Heading draft={draft} />
      <ImportChoices draft={draft} options={chosenOptions.value} choose={choose} />
      {reading.refusal && (
        <Problem mild={draft.choices.some(({ needed }) => needed)}>{readerSentence(reading.refusal)}</Problem>
      )}
      {!table && reading.summary.fields && <ListSample fields={reading.summary.fields} />}
      {table && <ImportTable table={table} filled={reading.filled ?? []} />}
      {!!reading.imported?.warnings.length && (
        <ul class="import-notes">
          {reading.imported.warnings.map((warning) => (
            <li key={warning}>{readerSentence(warning)}</li>
          ))}
        </ul>
      )}
      {table && revises && (
        <div class="import-target">
          <Segmented
            label="Import as"
            value={asRevision}
            options={[
              [true, "Update this game"],
              [false, "A new game"],
            ]}
            onChange={setAsRevision}
          />
          <p class="hint">
            {asRevision
              ? [`“${revises.title}” keeps its players' names and availability.`, ...changesOf(revises, table)].join(
                  " ",
                )
              : `Nothing of “${revises.title}” is carried over.`}
          </p>
        </div>
      )}
      {fault && <Problem>{fault}</Problem>}
      <div class="button-row">
        <Button look="primary" disabled={!table || behind} onClick={() => take(() => acceptDraft(draft, asRevision))}>
          Import this
        </Button>
        {children}
        {behind && !fault && <span class="hint">Reading…</span>}
      </div>
    </div>
  );
}
