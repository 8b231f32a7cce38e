/** How sure the exact answer is, from games drawn around the one on screen. */
import { computed } from "@preact/signals";
import { solvableWhole } from "../../answers/exact";
import { Lane } from "../../answers/lane";
import { BATCH_MS, Query, type Repeat } from "../../answers/query";
import { cellCount, type Game, type Side } from "../../model/game";
import { trialsOf } from "../../model/trials";
import type { ConfidenceProgress } from "../../model/wire";
import { answerHidden } from "../../state/exercise";
import { switches } from "../../state/selection";
import { work } from "../../state/work";

export const [FEW_DRAWS, MANY_DRAWS] = [200, 2000];
/** A larger table's draws take long enough that they wait to be asked for. */
const MOST_CELLS_UNASKED = 2500;

const lane = new Lane("full");

/** How far off the user has said that each payoff may be, or 0. Counts come before it. */
export function errorOf(game: Game): number {
  return game.columnPayoffs || trialsOf(game) ? 0 : Math.max(0, switches.value.payoffError);
}

/** Whether the payoffs are known to be estimates, so that nothing may be called certain. */
export function isEstimated(game: Game): boolean {
  return !!trialsOf(game) || errorOf(game) > 0;
}

export function isAsked(game: Game): boolean {
  return switches.value.sureAsked || errorOf(game) > 0 || (!!trialsOf(game) && cellCount(game) <= MOST_CELLS_UNASKED);
}

const seed = computed(() => work.value?.settings.seed ?? 1);

/** It is about all the situations together. */
export const confidence = new Query(
  () => {
    const game = solvableWhole.value;
    if (!game || answerHidden.value || !isEstimated(game) || !isAsked(game)) return undefined;
    const draws = switches.value.manyDraws ? MANY_DRAWS : FEW_DRAWS;
    return { game, options: { draws, seed: seed.value, error: errorOf(game) } };
  },
  ({ game, options }, repeat: Repeat<ConfidenceProgress>) =>
    lane.run(game, async (engine) => {
      await engine.call("confidence", { options, trials: trialsOf(game) });
      return repeat(
        () => engine.call("advanceConfidence", BATCH_MS),
        (found) => found,
      );
    }),
);

/** The actions that the advice for a game leaves out, though many draws play them. */
export function contendersIn(game: Game, side: Side): number[] {
  const found = isEstimated(game) ? confidence.latest.value : undefined;
  const player = found?.game.players[side].actions === game.players[side].actions && found.confidence.players[side];
  return player ? player.contenders : [];
}
