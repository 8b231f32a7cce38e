/** A player's fallback: the action that is played when, and only when, the rules leave no other. */
import { addActions, pasteBlock, renameActions } from "./edits";
import { isFormula } from "./formulas";
import {
  type Cell,
  type Game,
  matricesOf,
  type Pair,
  type PayoffChange,
  type PayoffRow,
  payoffAt,
  type Side,
} from "./game";
import { payoffsWith } from "./payoffChanges";
import { placesOf, rulesAt, withPlayer, withRules } from "./rules";

/** A formula could mean something else in another cell, so only its value is copied. */
function copyOf({ value, text, fault }: Cell): Cell {
  return { value, text: fault || isFormula(text) ? "" : text };
}

/** For each of the game's matrices and each action of the opponent's, the payoff where a player does worst. */
function worstPayoffs(game: Game, side: Side, changes?: PayoffChange[]): Cell[][] {
  const payoff = payoffsWith(game, changes);
  const [to, sign] = game.columnPayoffs ? [side, 1] : [0 as const, side === 0 ? 1 : -1];
  const worth = ([row, column]: Pair<number>): number => sign * payoff(row, column, to).value;
  const places = game.players[side === 0 ? 1 : 0].actions.map((_, against) =>
    game.players[side].actions
      .map((_, own): Pair<number> => (side === 0 ? [own, against] : [against, own]))
      .reduce((worst, cell) => (worth(cell) < worth(worst) ? cell : worst)),
  );
  return matricesOf(game).map((_, matrix) => places.map((place) => copyOf(payoff(...place, matrix as Side))));
}

function rowOf(cells: Cell[]): PayoffRow {
  return { values: Float64Array.from(cells, ({ value }) => value), texts: cells.map(({ text }) => text) };
}

/** Gives the new fallback of `grown` the worst payoffs of each situation that has its own. */
function withWorstInSituations(grown: Game, before: Game, side: Side): Game {
  const fallback = before.players[side].actions.length;
  const situations = grown.situations?.map((one) => {
    if (!one.changes) return one;
    const added = worstPayoffs(before, side, one.changes)
      .flatMap((cells, matrix) =>
        cells.map((cell, against): PayoffChange => {
          const [row, column] = side === 0 ? [fallback, against] : [against, fallback];
          return { to: matrix as Side, row, column, cell };
        }),
      )
      .filter(({ to, row, column, cell }) => cell.value !== payoffAt(grown, row, column, to).value);
    return { ...one, changes: [...one.changes, ...added] };
  });
  return situations ? { ...grown, situations } : grown;
}

/**
 * Adds an action to be the fallback. It starts with the player's worst payoff against each of the opponent's
 * actions, which is right for a patrol that stays in. Zeros would make it the best action in a table of losses.
 */
export function withNewFallback(game: Game, side: Side): Game {
  const { actions } = game.players[side];
  const fallback = actions.length;
  let name = "No action";
  for (let number = 2; actions.includes(name); number++) name = `No action ${number}`;
  let grown = renameActions(addActions(game, side, 1), side, fallback, [name]);
  for (const [to, cells] of worstPayoffs(game, side).entries()) {
    const block = side === 0 ? [rowOf(cells)] : cells.map((cell) => rowOf([cell]));
    grown = pasteBlock(grown, side === 0 ? [fallback, 0] : [0, fallback], block, to as Side);
  }
  // A new action joins every listed set, where this one would mean nothing. It is the last, so the old rules' sets still hold.
  for (const place of placesOf(game, side)) {
    const old = rulesAt(game, place);
    const rules = rulesAt(grown, place).map((rule, k) => ({ ...rule, sets: old[k]?.sets }));
    grown = withRules(grown, place, rules);
  }
  return withPlayer(withWorstInSituations(grown, game, side), side, { fallback });
}
