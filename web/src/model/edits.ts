/** Edits of a game's grid. Each returns a new game, or throws to say why it cannot be made. */

import {
  type Cell,
  type Game,
  type Pair,
  type PayoffRow,
  type Player,
  plainCell,
  SIDES,
  type Side,
  sizeOf,
} from "./game";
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

/** For each action of a changed list, where it stood in the old one, or −1 if it is new. */
export type Sources = number[];

/** Availability follows its actions. A new action is always available. */
function reindexed(player: Player, actions: string[], sources: Sources): Player {
  const members = (old: number[]): number[] => {
    const present = new Set([-1, ...old]);
    return [...sources.keys()].filter((a) => present.has(sources[a] ?? -1));
  };
  const { chances, sets } = player;
  return {
    ...player,
    actions,
    chances: chances && sources.map((from) => chances[from] ?? plainCell(1)),
    // A set that loses its last action stays, empty, for the user to mend: its probability has no obvious home.
    sets: sets?.map((set) => ({ ...set, actions: members(set.actions) })),
  };
}

/** Adds, removes and reorders a player's actions at once. New ones have payoffs of 0. */
export function reindexActions(game: Game, side: Side, sources: Sources): Game {
  const player = game.players[side];
  if (sources.length > limits.actions) {
    throw new Error(`${player.name} would have ${sources.length} actions, over the limit of ${limits.actions}`);
  }
  const fresh = freshNames(player.actions, side, sources.filter((from) => from < 0).length).reverse();
  const actions = sources.map((from) => player.actions[from] ?? fresh.pop() ?? "");
  const byColumn = (texts?: string[]): string[] | undefined => texts && sources.map((from) => texts[from] ?? "");
  const payoffs =
    side === 0
      ? sources.map((from) => game.payoffs[from] ?? { values: new Float64Array(sizeOf(game)[1]) })
      : game.payoffs.map(({ values, texts, faults }) => ({
          values: new Float64Array(sources.map((from) => values[from] ?? 0)),
          texts: byColumn(texts),
          faults: byColumn(faults),
        }));
  return { ...withPlayer(game, side, reindexed(player, actions, sources)), payoffs };
}

export function addActions(game: Game, side: Side, count: number): Game {
  if (count <= 0) return game;
  return reindexActions(game, side, [...game.players[side].actions.keys(), ...Array<number>(count).fill(-1)]);
}

export function removeAction(game: Game, side: Side, action: number): Game {
  const kept = [...game.players[side].actions.keys()].filter((a) => a !== action);
  return kept.length > 0 ? reindexActions(game, side, kept) : game;
}

function sourcesByName(game: Game, table: Game, side: Side): Sources {
  const places = new Map(game.players[side].actions.map((name, a) => [name, a]));
  return table.players[side].actions.map((name) => places.get(name) ?? -1);
}

/** Whether a table is a revision of the game: on each side, they share over half the names of the shorter list. */
export function isRevision(game: Game, table: Game): boolean {
  return SIDES.every((side) => {
    const shared = sourcesByName(game, table, side).filter((from) => from >= 0).length;
    return 2 * shared > Math.min(sizeOf(game)[side], sizeOf(table)[side]);
  });
}

/** The game with a table's actions and payoffs. Availability is kept by name, unless the table states its own. */
export function withTable(game: Game, table: Game): Game {
  const revised = (side: Side): Player => {
    const [old, stated] = [game.players[side], table.players[side]];
    if (stated.kind !== "always") return { ...stated, name: old.name };
    return reindexed(old, stated.actions, sourcesByName(game, table, side));
  };
  return { ...game, players: [revised(0), revised(1)], payoffs: table.payoffs };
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
