/** A situation's own payoffs, which the page keeps as changes to the game's, so that its other cells follow an edit. */
import { type Cell, type Game, type Pair, type PayoffChange, payoffAt, payoffRange, type Side, spelling } from "./game";

/** The game with every situation's changes passed through a function, which can drop or add some. */
export function mapChanges(game: Game, map: (change: PayoffChange) => PayoffChange | PayoffChange[]): Game {
  if (!hasChanges(game)) return game;
  const situations = game.situations?.map((one) => {
    const changes = one.changes?.flatMap(map);
    return { ...one, changes: changes?.length ? changes : undefined };
  });
  return { ...game, situations };
}

export function hasChanges({ situations }: Game): boolean {
  return !!situations?.some(({ changes }) => changes);
}

export type Place = Omit<PayoffChange, "cell">;

function keyOf({ row, column, to }: Place): string {
  return `${row} ${column} ${to}`;
}

export function changeAt(changes: PayoffChange[] | undefined, { to, row, column }: Place): PayoffChange | undefined {
  return changes?.find((change) => change.to === to && change.row === row && change.column === column);
}

/** Looks up the payoffs of a situation that has these changes. */
export function payoffsWith(game: Game, changes: PayoffChange[] = []): (row: number, column: number, to: Side) => Cell {
  const own = new Map(changes.map((change) => [keyOf(change), change.cell]));
  return (row, column, to) => (own.size > 0 && own.get(keyOf({ row, column, to }))) || payoffAt(game, row, column, to);
}

/** Gives a situation payoffs of its own. A place with no cell, or with one that is spelled as the game's, has the game's again. */
export function withChanges(game: Game, situation: number, edits: (Place & { cell?: Cell })[]): Game {
  const edited = new Set(edits.map(keyOf));
  const added = edits.flatMap(({ cell, to, row, column }): PayoffChange[] =>
    cell && (cell.fault || spelling(cell) !== spelling(payoffAt(game, row, column, to)))
      ? [{ to, row, column, cell }]
      : [],
  );
  const situations = game.situations?.map((one, k) => {
    if (k !== situation) return one;
    const changes = [...(one.changes ?? []).filter((change) => !edited.has(keyOf(change))), ...added];
    return { ...one, changes: changes.length > 0 ? changes : undefined };
  });
  return { ...game, situations };
}

/** `payoffRange` over the game's payoffs and those of all its situations. */
export function wholeRange(game: Game, side: Side = 0): Pair<number> {
  let [low, high] = payoffRange(game, side);
  for (const { to, cell } of game.situations?.flatMap(({ changes = [] }) => changes) ?? []) {
    if (to === (game.columnPayoffs ? side : 0)) [low, high] = [Math.min(low, cell.value), Math.max(high, cell.value)];
  }
  return [low, high];
}
