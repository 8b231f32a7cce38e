/** What the advised player does now, which is their own counts, and what the advice gains over it. */
import { wholeAnswer } from "../../answers/exact";
import { Query } from "../../answers/query";
import type { Game, Side } from "../../model/game";
import { notesAt, situationPlaces } from "../../model/selection";
import type { Figure } from "../../model/wire";
import { sideIn } from "../../state/selection";
import { selection } from "../../state/work";
import { adviceLane } from "./advice";

/** A player's counts in each situation. The fallback's is left out, since chance decides it. */
export function ownCounts(game: Game, side: Side): Figure[][] {
  const chosen = selection.value;
  return situationPlaces(game).map((situation) => {
    const counts = (chosen && notesAt(chosen, game, situation, side).counts) ?? [];
    return counts.filter(({ action }) => action !== game.players[side].fallback);
  });
}

/** The same as the engine takes them, or nothing if there are none. */
export function practiceOf(game: Game, side: Side): number[][] | undefined {
  const all = ownCounts(game, side);
  if (all.every((counts) => counts.length === 0)) return undefined;
  return all.map((counts) => {
    const row = game.players[side].actions.map(() => 0);
    for (const { action, cell } of counts) row[action] = cell.value;
    return row;
  });
}

export const practice = new Query(
  () => {
    const { game, solution } = wholeAnswer("current") ?? {};
    return game && solution && { game, solution, side: sideIn(game), counts: practiceOf(game, sideIn(game)) };
  },
  async ({ game, counts, ...request }) => ({
    compared: counts && (await adviceLane.run(game, (engine) => engine.call("practice", { ...request, counts }))),
  }),
);
