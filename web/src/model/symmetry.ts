/** A symmetric game, in which each cell has a mirror: the same two actions with the players changed round. */
import { asTerm, isFormula, negatedFormula } from "./formulas";
import { type Cell, type Game, payoffAt } from "./game";

const ROUNDING = 1e-12;

/** What a payoff and its mirror sum to in a zero-sum game: 0, or 1 for win rates. */
function mirrorSum(game: Game): number {
  return 2 * payoffAt(game, 0, 0).value;
}

export function isSymmetric(game: Game): boolean {
  const [{ actions: rows }, { actions: columns }] = game.players;
  if (rows.length < 2 || rows.length !== columns.length || rows.some((name, a) => name !== columns[a])) return false;
  const [sum, mirrors] = [mirrorSum(game), game.columnPayoffs ?? game.payoffs];
  return game.payoffs.every(({ values }, i) =>
    values.every((value, j) => {
      const mirror = mirrors[j]?.values[i] ?? 0;
      const apart = game.columnPayoffs ? value - mirror : value + mirror - sum;
      return Math.abs(apart) <= ROUNDING * Math.max(Math.abs(value), Math.abs(mirror));
    }),
  );
}

/** What stands in the mirror of a cell of a symmetric game. A formula's `row` and `column` have still to be changed round. */
export function mirrored(game: Game, cell: Cell): Cell {
  return game.columnPayoffs ? cell : remainder(mirrorSum(game), cell);
}

/** `sum` less a cell, spelled as the cell is. */
export function remainder(sum: number, cell: Cell): Cell {
  const { text } = cell;
  const value = Number((sum - cell.value).toPrecision(15));
  if (isFormula(text)) return { value, text: sum === 0 ? negatedFormula(text) : `${sum} - ${asTerm(text)}` };
  if (text.endsWith("%")) return { value, text: `${Number((100 * value).toPrecision(13))}%` };
  const [top = 0, bottom] = text.split("/").map(Number);
  if (!bottom || !Number.isInteger(sum)) return { value, text: "" };
  return { value: (sum * bottom - top) / bottom, text: `${sum * bottom - top}/${bottom}` };
}
