import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { actionColour } from "../../charts/colours";
import { isHidden, seenSituations } from "../../model/hidden";
import { note } from "../../state/selection";
import { useAttempt } from "../../state/useAttempt";
import { Button } from "../../ui/Button";
import { shortName, shortNames } from "../../ui/names";
import { countOf, formatShare } from "../../ui/numbers";
import { Paged } from "../../ui/Paged";
import { Problem } from "../../ui/Problem";
import { Toggles, toggled } from "../../ui/Toggles";
import { type Advised, advise, availableToday, possibleActions, todaysOdds } from "./advice";
import { TodaysClues } from "./hidden/today";
import { Roster } from "./Roster";

/** Odds below this are rounding. */
const LEAST_ODDS = 1e-9;
const NAME_LETTERS = 26;

/** What to play from the actions that are there today, and a draw of it. */
export function Today({ report, side }: Advised): VNode {
  const { game } = report.job;
  const { actions } = game.players[side];
  const [possible, available] = [possibleActions({ report, side }), availableToday({ report, side })];
  function setTicked(ticked: number[]): void {
    const there = new Set(ticked);
    note(game, side, game.oneDeck ? { hand: ticked } : { missing: possible.filter((action) => !there.has(action)) });
  }
  const [drawn, setDrawn] = useState<{ name: string; from: object } | undefined>(undefined);
  const { fault, attempt } = useAttempt();
  const [asked, shown] = [todaysOdds.current.value, todaysOdds.latest.value];
  const names = shown?.game.players[shown.side].actions ?? actions;
  const likely = [...((todaysOdds.failure.value ? undefined : shown)?.odds.entries() ?? [])]
    .filter(([, chance]) => chance > LEAST_ODDS)
    .sort((x, y) => Math.fround(y[1]) - Math.fround(x[1]));
  async function draw(): Promise<void> {
    if (asked) setDrawn({ name: (await advise("draw", asked))[0], from: asked });
  }
  const situation = seenSituations(game)?.[game.shown ?? 0];
  const all = game.oneDeck || available.length === possible.length;
  const failure = todaysOdds.failure.value || fault;
  return (
    <section class="card today" aria-label="Today">
      <div class="card-head">
        <h3>Today{situation && `, in ${situation.name}`}</h3>
        <span class="hint">tick {game.oneDeck ? "the cards in your hand" : "what is available"}</span>
        <Button look="quiet" small onClick={() => setTicked(all ? [] : possible)}>
          {all ? "None" : "All"}
        </Button>
      </div>
      <TodaysClues {...{ report, side }} />
      <Toggles
        label="Available today"
        {...{ actions }}
        members={available}
        possible={possible}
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
              <span class="action-name" title={names[action]}>
                {shortName(names, action, NAME_LETTERS)}
              </span>
              <span class="bar" style={{ "--share": chance, "--side": actionColour(game, side, action) }} />
              <span class="bar-figure">{formatShare(chance)}</span>
            </div>
          )}
        </Paged>
      </div>
      {failure && <Problem mild={isHidden(game)}>{failure}</Problem>}
      {game.oneDeck && asked?.available.length === 0 && (
        <p class="hint">
          A hand has {countOf(game.players[side].rules.find(({ size }) => size)?.size ?? 0, "card")}. Tick those that
          you hold.
        </p>
      )}
      <div class="button-row draw">
        <Button icon="dice" look="primary" disabled={!asked || likely.length === 0} onClick={() => attempt(draw)}>
          Draw
        </Button>
        <output data-testid="drawn">
          {drawn && drawn.from === asked && (
            <>
              Play <b>{drawn.name}</b>
            </>
          )}
        </output>
      </div>
      <Roster side={side} />
    </section>
  );
}
