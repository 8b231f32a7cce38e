import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { note, notes } from "../../state/choices";
import { useAnswer, useAttempt } from "../../state/useAttempt";
import { Button } from "../../ui/Button";
import { download } from "../../ui/download";
import { shortName, shortNames } from "../../ui/names";
import { countOf, formatPercent, wholeNumber } from "../../ui/numbers";
import { Paged } from "../../ui/Paged";
import { Problem } from "../../ui/Problem";
import { Toggles, toggled } from "../../ui/Toggles";
import { type Advised, advise } from "./advice";

/** Odds below this are rounding. */
const LEAST_ODDS = 1e-9;
const NAME_LETTERS = 26;

function Roster({ report, side }: Advised): VNode {
  const [days, setDays] = useState("30");
  const [saved, setSaved] = useState("");
  const { busy, fault, attempt } = useAttempt();
  const { game } = report.job;
  async function save(): Promise<void> {
    const count = wholeNumber(days, "The number of days", 1);
    const [seed, file] = await advise("roster", { report, side }, { days: count });
    download(`${game.players[side].name} roster ${game.situations?.[game.shown ?? 0]?.name ?? ""}`, "csv", file);
    setSaved(`Saved ${countOf(count, "day")}, drawn from seed ${seed}. `);
  }
  return (
    <div class="roster">
      <div class="button-row">
        <b>Roster</b> for
        <input
          class="field number-field"
          inputMode="numeric"
          aria-label="Days of the roster"
          value={days}
          onInput={(event) => setDays(event.currentTarget.value)}
        />
        days
        <Button icon="export" label="Export the roster as CSV" small onClick={() => busy || attempt(save)}>
          CSV
        </Button>
      </div>
      {fault ? (
        <Problem>{fault}</Problem>
      ) : (
        <p class="hint">{saved}Each day has an order: play its first available action.</p>
      )}
    </div>
  );
}

/** What to play from the actions that are there today, and a draw of it. */
export function Today({ report, side }: Advised): VNode {
  const { game } = report.job;
  const { actions } = game.players[side];
  const ticked = notes.value[side].ticks;
  const setTicked = (chosen: number[]): void =>
    note(side, { ticks: new Map(chosen.map((action) => [actions[action] ?? "", true])) });
  const [drawn, setDrawn] = useState<{ name: string; from: unknown } | undefined>(undefined);
  const { fault, attempt } = useAttempt();
  const possible = [...actions.keys()].filter((action) => (report.sides[side].presence[action] ?? 0) > 0);
  const available = ticked ? [...actions.keys()].filter((action) => ticked.has(actions[action] ?? "")) : possible;
  const odds = useAnswer(
    () => (available.length > 0 ? advise("odds", { report, side }, { available }).then(([all]) => all) : undefined),
    [report, ticked],
  );
  const likely = [...(odds.value?.entries() ?? [])]
    .filter(([, chance]) => chance > LEAST_ODDS)
    .sort((x, y) => Math.fround(y[1]) - Math.fround(x[1]));
  const draw = async (): Promise<void> =>
    setDrawn({ name: (await advise("draw", { report, side }, { available }))[0], from: odds.value });
  const situation = game.situations?.[game.shown ?? 0];
  const all = available.length === actions.length;
  return (
    <section class="card today" aria-label="Today">
      <div class="card-head">
        <h3>Today{situation && `, in ${situation.name}`}</h3>
        <span class="hint">tick what is available</span>
        <Button look="quiet" small onClick={() => setTicked(all ? [] : [...actions.keys()])}>
          {all ? "None" : "All"}
        </Button>
      </div>
      <Toggles
        label="Available today"
        {...{ actions }}
        members={available}
        onToggle={(a) => setTicked(toggled(available, a))}
      />
      <div
        class="action-list"
        data-testid="odds"
        style={{ "--letters": Math.max(...shortNames(actions, NAME_LETTERS).map(({ length }) => length)) }}
      >
        <Paged items={likely} perPage={8} noun="odds">
          {([action, chance]) => (
            <div key={action} class="action-line">
              <span class="action-name" title={actions[action]}>
                {shortName(actions, action, NAME_LETTERS)}
              </span>
              <span class="bar" style={{ "--share": chance }} />
              <span class="bar-figure">{formatPercent(chance)}</span>
            </div>
          )}
        </Paged>
      </div>
      {(odds.fault || fault) && <Problem>{odds.fault || fault}</Problem>}
      <div class="button-row draw">
        <Button icon="dice" look="primary" disabled={likely.length === 0} onClick={() => attempt(draw)}>
          Draw
        </Button>
        <output data-testid="drawn">
          {drawn && drawn.from === odds.value && (
            <>
              Play <b>{drawn.name}</b>
            </>
          )}
        </output>
      </div>
      <Roster report={report} side={side} />
    </section>
  );
}
