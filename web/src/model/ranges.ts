/** Edits of a range of the grid, and of the whole table. */

import { negated, onCell, pasteBlock, reindexActions, renameActions } from "./edits";
import { isFormula } from "./formulas";
import {
  type Cell,
  type Game,
  matricesOf,
  type Pair,
  type PayoffRow,
  payoffAt,
  plainCell,
  SIDES,
  type Side,
  sizeOf,
  spelling,
  withMatrices,
} from "./game";
import { mapChanges } from "./payoffChanges";
import { remainder } from "./symmetry";
import { trialsOf } from "./trials";

/** The first and the last row, and the first and the last column. The names stand in row −1 and column −1. */
export type Range = Pair<Pair<number>>;

/** The actions of one side that a range takes in. */
export function actionsIn(range: Range, side: Side): number[] {
  const [first, last] = [Math.max(0, range[side][0]), range[side][1]];
  return Array.from({ length: last - first + 1 }, (_, k) => first + k);
}

/** Sets each payoff of the range, in the matrices of `sides`, to what `cellAt` gives. */
export function fillRange(
  game: Game,
  range: Range,
  cellAt: (row: number, column: number, to: Side) => Cell,
  sides: readonly Side[] = SIDES.slice(0, matricesOf(game).length),
): Game {
  const [rows, columns] = [actionsIn(range, 0), actionsIn(range, 1)];
  if (rows[0] === undefined || columns[0] === undefined) return game;
  const corner: Pair<number> = [rows[0], columns[0]];
  const blockFor = (to: Side): PayoffRow[] =>
    rows.map((row) => {
      const cells = columns.map((column) => cellAt(row, column, to));
      return {
        values: new Float64Array(cells.map((cell) => cell.value)),
        texts: cells.map((cell) => cell.text),
        faults: cells.map((cell) => cell.fault ?? ""),
      };
    });
  return sides.reduce((now, to) => pasteBlock(now, corner, blockFor(to), to), game);
}

export function clearRange(game: Game, range: Range): Game {
  const zero = plainCell(0);
  return fillRange(game, range, () => zero);
}

/** Repeats the range's first row down it (side 0), or its first column across it. */
export function fillAlong(game: Game, range: Range, side: Side): Game {
  const [first = 0] = actionsIn(range, side);
  return fillRange(game, range, (row, column, to) =>
    side === 0 ? payoffAt(game, first, column, to) : payoffAt(game, row, first, to),
  );
}

/** A spreadsheet would run a name that starts like a formula, and would cut one at a tab. */
function nameAsText(name: string): string {
  const text = /^\s*[=+\-@]/.test(name) ? `'${name}` : name;
  return /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A spreadsheet would take 1/3 for a date, and would run a formula. */
function payoffAsText(cell: Cell): string {
  if (cell.fault) return nameAsText(cell.text);
  return cell.text.includes("/") || isFormula(cell.text) ? String(cell.value) : spelling(cell);
}

/** The range as a spreadsheet's clipboard has it. */
export function rangeAsText(game: Game, range: Range): string {
  const [rows, columns] = SIDES.map((side) => [...(range[side][0] < 0 ? [-1] : []), ...actionsIn(range, side)]);
  const textAt = (row: number, column: number): string => {
    if (row < 0 || column < 0) return nameAsText(game.players[0].actions[row] ?? game.players[1].actions[column] ?? "");
    const own = payoffAsText(payoffAt(game, row, column));
    return game.columnPayoffs ? `(${own}, ${payoffAsText(payoffAt(game, row, column, 1))})` : own;
  };
  return rows?.map((row) => columns?.map((column) => textAt(row, column)).join("\t")).join("\n") ?? "";
}

function allActions(game: Game, side: Side): number[] {
  return [...game.players[side].actions.keys()];
}

export function insertActions(game: Game, side: Side, before: number, count: number): Game {
  return reindexActions(game, side, allActions(game, side).toSpliced(before, 0, ...Array<number>(count).fill(-1)));
}

export function removeActions(game: Game, side: Side, first: number, count: number): Game {
  const kept = allActions(game, side).toSpliced(first, count);
  return kept.length > 0 ? reindexActions(game, side, kept) : game;
}

/** Moves `count` actions from `first` on, so that they start at `to`. */
export function moveActions(game: Game, side: Side, first: number, count: number, to: number): Game {
  const order = allActions(game, side);
  if (to === first || to < 0 || to + count > order.length) return game;
  const moved = order.splice(first, count);
  return reindexActions(game, side, order.toSpliced(to, 0, ...moved));
}

/** Changes every sign, and whether the game is one of costs. */
export function asCosts(game: Game): Game {
  const reading = { ...game.reading, costs: !game.reading?.costs };
  const changed = mapChanges({ ...game, reading }, (change) => ({ ...change, cell: onCell(negated, change.cell) }));
  return withMatrices(changed, matricesOf(game).map(negated));
}

function transposed(matrix: PayoffRow[]): PayoffRow[] {
  const down = (column: number, part: "texts" | "faults"): string[] | undefined => {
    const all = matrix.map((row) => row[part]?.[column] ?? "");
    return all.some(Boolean) ? all : undefined;
  };
  return Array.from(matrix[0]?.values ?? [], (_, column) => ({
    values: new Float64Array(matrix.map((row) => row.values[column] ?? 0)),
    texts: down(column, "texts"),
    faults: down(column, "faults"),
  }));
}

/** Each share of wins as the opponent's: 55% becomes 45%. */
function opponentsShares(matrix: PayoffRow[]): PayoffRow[] {
  return matrix.map(({ values, texts, faults }) => {
    const cells = Array.from(values, (value, j) => {
      const cell = { value, text: texts?.[j] ?? "" };
      return faults?.[j] ? cell : remainder(1, cell);
    });
    return { values: Float64Array.from(cells, ({ value }) => value), texts: cells.map(({ text }) => text), faults };
  });
}

/** The same game from the other side of the table, once `row` and `column` have changed round in its formulas. */
export function swapPlayers(game: Game): Game {
  const { players, situations, payoffs, columnPayoffs, trials, reading } = game;
  const swapped: Game = {
    ...game,
    players: [players[1], players[0]],
    situations: situations?.map(({ rules, signals, ...one }) => ({
      ...one,
      rules: [rules[1], rules[0]],
      signals: signals && [signals[1], signals[0]],
    })),
    trials: trials?.[0]?.map((_, column) => trials.map((row) => row[column] ?? 0)),
    // One player's losses are the other's gains, unless each has their own. The table no longer lies as its file does.
    reading: reading && {
      ...reading,
      costs: reading.costs && !!columnPayoffs,
      options: undefined,
      logs: reading.logs && [reading.logs[1], reading.logs[0]],
    },
  };
  const opposite = trialsOf(game) ? opponentsShares : negated;
  const changed = mapChanges(swapped, ({ to, row, column, cell }) => ({
    ...{ row: column, column: row },
    ...(columnPayoffs ? { to: to === 0 ? 1 : 0, cell } : { to, cell: onCell(opposite, cell) }),
  }));
  return withMatrices(changed, (columnPayoffs ? [columnPayoffs, payoffs] : [opposite(payoffs)]).map(transposed));
}

/** Columns that have those names already, in another order, are put in the rows' order with their payoffs. */
export function withRowNamesForColumns(game: Game): Game {
  const [rows, columns] = sizeOf(game);
  if (rows !== columns) throw new Error(`there are ${rows} rows and ${columns} columns, so the names do not pair up`);
  const names = game.players[0].actions;
  const places = new Map(game.players[1].actions.map((name, a) => [name, a]));
  const sources = names.map((name) => places.get(name) ?? -1);
  const others = [...names.keys()].filter((a) => !sources.includes(a)).reverse();
  const order = new Set(sources.map((from) => (from < 0 ? (others.pop() ?? -1) : from)));
  return renameActions(order.size === columns ? reindexActions(game, 1, [...order]) : game, 1, 0, names);
}
