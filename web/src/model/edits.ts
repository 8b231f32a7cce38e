/** Edits of a game's grid. Each returns a new game, or throws to say why it cannot be made. */

import { isFormula, negatedFormula } from "./formulas";
import {
  type Cell,
  type Game,
  matricesOf,
  type Pair,
  type PayoffRow,
  type Player,
  payoffAt,
  type Side,
  sizeOf,
  withMatrices,
} from "./game";
import { mapChanges } from "./payoffChanges";
import { restricts, type Sources, withActions, withPlayer } from "./rules";
import { limits } from "./wire";

/** Renames actions from `first` on, and adds those that the game lacks. An empty name leaves the old one. */
export function renameActions(game: Game, side: Side, first: number, names: string[]): Game {
  const grown = addActions(game, side, first + names.length - sizeOf(game)[side]);
  return withPlayer(grown, side, { actions: grown.players[side].actions.map((old, a) => names[a - first] || old) });
}

/** Writes `patch` over a row from a column on. */
function overwrite(row: PayoffRow, column: number, patch: PayoffRow): PayoffRow {
  const values = row.values.slice();
  values.set(patch.values, column);
  const merged = (under?: string[], over?: string[]): string[] | undefined => {
    const inPatch = (j: number): boolean => j >= column && j < column + patch.values.length;
    const all = Array.from(values, (_, j) => (inPatch(j) ? over?.[j - column] : under?.[j]) ?? "");
    return all.some(Boolean) ? all : undefined;
  };
  return { values, texts: merged(row.texts, patch.texts), faults: merged(row.faults, patch.faults) };
}

export function setPayoff(game: Game, row: number, column: number, cell: Cell, to: Side = 0): Game {
  const block = [{ values: Float64Array.of(cell.value), texts: [cell.text], faults: [cell.fault ?? ""] }];
  return pasteBlock(game, [row, column], block, to);
}

/** Writes a block of one player's payoffs with its top left corner at `at`, and grows the game to hold it. */
export function pasteBlock(game: Game, at: Pair<number>, block: PayoffRow[], to: Side = 0): Game {
  const [rows, columns] = sizeOf(game);
  const taller = addActions(game, 0, at[0] + block.length - rows);
  const grown = addActions(taller, 1, at[1] + (block[0]?.values.length ?? 0) - columns);
  const patched = (row: PayoffRow, i: number): PayoffRow => {
    const patch = block[i - at[0]];
    return patch ? overwrite(row, at[1], patch) : row;
  };
  const matrices = matricesOf(to === 1 ? withOwnPayoffs(grown) : grown);
  return withMatrices(
    grown,
    matrices.map((matrix, side) => (side === to ? matrix.map(patched) : matrix)),
  );
}

/** Changes every sign, in the spellings too: "1/3" becomes "-1/3", and "v - c" becomes "-(v - c)". */
export function negated(matrix: PayoffRow[]): PayoffRow[] {
  return matrix.map(({ values, texts, faults }) => ({
    values: values.map((value) => 0 - value),
    texts: texts?.map((text, j) => {
      if (isFormula(text)) return negatedFormula(text);
      if (faults?.[j] || !text || values[j] === 0) return text;
      return text.startsWith("-") ? text.slice(1) : `-${text.replace(/^\+/, "")}`;
    }),
    faults,
  }));
}

/** Does to one cell what a function does to a matrix. */
export function onCell(change: (matrix: PayoffRow[]) => PayoffRow[], cell: Cell): Cell {
  const [row] = change([{ values: Float64Array.of(cell.value), texts: [cell.text], faults: [cell.fault ?? ""] }]);
  return { ...cell, value: row?.values[0] ?? 0, text: row?.texts?.[0] ?? "" };
}

/** The same game, with the column player's payoffs written out. */
export function withOwnPayoffs(game: Game): Game {
  if (game.columnPayoffs) return game;
  return mapChanges({ ...game, columnPayoffs: negated(game.payoffs) }, (change) =>
    change.to === 0 ? [change, { ...change, to: 1, cell: onCell(negated, change.cell) }] : [],
  );
}

/**
 * The game as the views of one situation take it: with that situation's payoffs as its own.
 * The other situations change those back, so that it is still the same game.
 */
export function shownIn(game: Game, shown: number): Game {
  const changes = game.situations?.[shown]?.changes;
  if (!changes) return { ...game, shown };
  const back = changes.map((change) => ({
    ...change,
    cell: payoffAt(game, change.row, change.column, change.to ? 1 : 0),
  }));
  const situations = game.situations?.map((one, k) => ({
    ...one,
    changes: k === shown ? undefined : [...back, ...(one.changes ?? [])],
  }));
  const own = changes.reduce((now, { row, column, cell, to }) => setPayoff(now, row, column, cell, to ? 1 : 0), game);
  return { ...own, situations, shown };
}

function freshNames(taken: string[], side: Side, count: number): string[] {
  const used = new Set(taken);
  const names: string[] = [];
  for (let number = taken.length + 1; names.length < count; number++) {
    const name = `${side === 0 ? "R" : "C"}${number}`;
    if (!used.has(name)) names.push(name);
  }
  return names;
}

/** Adds, removes and reorders a player's actions at once. New ones have payoffs of 0, and no games behind them. */
export function reindexActions(game: Game, side: Side, sources: Sources): Game {
  const player = game.players[side];
  if (sources.length > limits.actions) {
    throw new Error(`${player.name} would have ${sources.length} actions, over the limit of ${limits.actions}`);
  }
  const fresh = freshNames(player.actions, side, sources.filter((from) => from < 0).length).reverse();
  const actions = sources.map((from) => player.actions[from] ?? fresh.pop() ?? "");
  const byColumn = (texts?: string[]): string[] | undefined => texts && sources.map((from) => texts[from] ?? "");
  const moved = (matrix: PayoffRow[]): PayoffRow[] =>
    side === 0
      ? sources.map((from) => matrix[from] ?? { values: new Float64Array(sizeOf(game)[1]) })
      : matrix.map(({ values, texts, faults }) => ({
          values: new Float64Array(sources.map((from) => values[from] ?? 0)),
          texts: byColumn(texts),
          faults: byColumn(faults),
        }));
  const movedTrials = (counts: number[][]): number[][] =>
    side === 0
      ? sources.map((from) => counts[from] ?? Array<number>(sizeOf(game)[1]).fill(0))
      : counts.map((row) => sources.map((from) => row[from] ?? 0));
  const reindexed = withMatrices(withActions(game, side, actions, sources), matricesOf(game).map(moved));
  return game.trials ? { ...reindexed, trials: movedTrials(game.trials) } : reindexed;
}

export function addActions(game: Game, side: Side, count: number): Game {
  if (count <= 0) return game;
  return reindexActions(game, side, [...game.players[side].actions.keys(), ...Array<number>(count).fill(-1)]);
}

export function blankGame(): Game {
  const player = (name: string, side: Side): Player => ({ name, actions: freshNames([], side, 2), rules: [] });
  return {
    title: "Untitled game",
    notes: "",
    players: [player("Row", 0), player("Column", 1)],
    payoffs: [{ values: new Float64Array(2) }, { values: new Float64Array(2) }],
  };
}

/** Whether a game has been given words or rules, but no payoffs yet. */
export function awaitsPayoffs(game: Game): boolean {
  const setting = ({ title, notes, players, situations }: Game): string =>
    JSON.stringify([title, notes, situations, players.map(({ name, rules }) => [name, restricts(rules)])]);
  const empty = matricesOf(game).every((matrix) => matrix.every(({ values }) => !values.some(Boolean)));
  return empty && setting(game) !== setting(blankGame());
}
