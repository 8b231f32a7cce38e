/** Edits of a game's grid. Each returns a new game, or throws to say why it cannot be made. */

import { type Cell, type Game, type Pair, type PayoffRow, type Player, plainCell, type Side, sizeOf } from "./game";
import { limits } from "./wire";

export function withPlayer(game: Game, side: Side, change: Partial<Player>): Game {
  const players: Pair<Player> = [...game.players];
  players[side] = { ...players[side], ...change };
  return { ...game, players };
}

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

export function setPayoff(game: Game, row: number, column: number, { value, text, fault = "" }: Cell): Game {
  return pasteBlock(game, [row, column], [{ values: Float64Array.of(value), texts: [text], faults: [fault] }]);
}

/** Writes a block of payoffs with its top left corner at `at`, and grows the game to hold it. */
export function pasteBlock(game: Game, at: Pair<number>, block: PayoffRow[]): Game {
  const [rows, columns] = sizeOf(game);
  const taller = addActions(game, 0, at[0] + block.length - rows);
  const grown = addActions(taller, 1, at[1] + (block[0]?.values.length ?? 0) - columns);
  const payoffs = grown.payoffs.map((row, i) => {
    const patch = block[i - at[0]];
    return patch ? overwrite(row, at[1], patch) : row;
  });
  return { ...grown, payoffs };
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

/** Adds actions at the end. They start with payoffs of 0 and are always available. */
export function addActions(game: Game, side: Side, count: number): Game {
  if (count <= 0) return game;
  const { name, actions, chances, sets } = game.players[side];
  if (actions.length + count > limits.actions) {
    throw new Error(`${name} would have ${actions.length + count} actions, over the limit of ${limits.actions}`);
  }
  const added = Array.from({ length: count }, (_, k) => actions.length + k);
  const grown = withPlayer(game, side, {
    actions: [...actions, ...freshNames(actions, side, count)],
    chances: chances && [...chances, ...added.map(() => plainCell(1))],
    sets: sets?.map((set) => ({ ...set, actions: [...set.actions, ...added] })),
  });
  const columns = sizeOf(grown)[1];
  const blank = (): PayoffRow => ({ values: new Float64Array(columns) });
  const payoffs =
    side === 0 ? [...game.payoffs, ...added.map(blank)] : game.payoffs.map((row) => overwrite(blank(), 0, row));
  return { ...grown, payoffs };
}

/** A listed set that held only this action stays, empty, for the user to mend: its probability has no obvious home. */
export function removeAction(game: Game, side: Side, action: number): Game {
  const { actions, chances, sets } = game.players[side];
  if (actions.length === 1) return game;
  const renumbered = (members: number[]): number[] =>
    members.filter((a) => a !== action).map((a) => (a > action ? a - 1 : a));
  const shrunk = withPlayer(game, side, {
    actions: actions.toSpliced(action, 1),
    chances: chances?.toSpliced(action, 1),
    sets: sets?.map((set) => ({ ...set, actions: renumbered(set.actions) })),
  });
  const withoutColumn = ({ values, texts, faults }: PayoffRow): PayoffRow => ({
    values: values
      .slice()
      .copyWithin(action, action + 1)
      .slice(0, -1),
    texts: texts?.toSpliced(action, 1),
    faults: faults?.toSpliced(action, 1),
  });
  return { ...shrunk, payoffs: side === 0 ? game.payoffs.toSpliced(action, 1) : game.payoffs.map(withoutColumn) };
}

export function blankGame(): Game {
  const player = (name: string, side: Side): Player => ({ name, actions: freshNames([], side, 2), kind: "always" });
  return {
    title: "Untitled game",
    notes: "",
    players: [player("Row", 0), player("Column", 1)],
    payoffs: [{ values: new Float64Array(2) }, { values: new Float64Array(2) }],
  };
}
