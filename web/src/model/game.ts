/** The game as the page holds it. It is immutable, and edits share what they leave alone, so undo is cheap. */
import type { ACTION_IDS, Id, Identified } from "./ids";
import type * as wire from "./wire";

export type Side = 0 | 1;
export type Pair<T> = [T, T];
export const SIDES: readonly Side[] = [0, 1];

/** A number and its spelling, which may be a formula. With a fault, `text` is what was typed and could not be read. */
export interface Cell extends wire.Cell {
  fault?: string;
}

export interface ListedSet extends Identified {
  actions: number[];
  probability: Cell;
}

export type Kind = wire.Rule["kind"];

/** One rule of availability. It has the fields of its kind alone. */
export interface Rule extends wire.Rule, Identified {
  chance?: Cell;
  chances?: Cell[];
  sets?: ListedSet[];
  /** What it was under other kinds since its last edit, so that switching back loses nothing. */
  earlier?: Rule[];
}

/** A player has the actions that all the rules allow. */
export interface Player extends Identified {
  name: string;
  actions: string[];
  [ACTION_IDS]?: Id[];
  rules: Rule[];
  /** The place of the action that is played when, and only when, the rules leave no other. */
  fallback?: number;
}

/** A payoff that a situation has in place of the game's own. */
export interface PayoffChange extends wire.PayoffChange {
  cell: Cell;
}

/** Something that chance decides before the deal, and the rules that it adds for each player. */
export interface Situation extends Identified {
  name: string;
  probability: Cell;
  rules: Pair<Rule[]>;
  /** What each player sees of it, where "" is nothing. Without signals both see its name. */
  signals?: Pair<string>;
  changes?: PayoffChange[];
}

export interface Parameter extends wire.Parameter, Identified {}

/** One row of payoffs. `texts` and `faults` are by column, and empty where the value says it all. */
export interface PayoffRow {
  values: Float64Array;
  texts?: string[];
  faults?: string[];
}

/** A log that was counted into a player's listed sets, kept so that it can be counted again beside the other player's. */
export interface HeldLog {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** For each action, the name that it has in the log, or "" if it was added since. */
  headings: string[];
  /** The rules that it gave: the player's first, or the first of each situation. */
  counted: Rule[];
}

/** How a game's table was read, so that a revision is read the same way. */
export interface Reading {
  /** The payoffs are losses with their signs changed. */
  costs?: boolean;
  /** The reader's other options. */
  options?: wire.ReadingOptions;
  logs?: Pair<HeldLog | undefined>;
  /** The column by which the logs' days were grouped into situations. */
  groupedBy?: string;
  /** Set if the logs depend on each other: the columns that could group their days. */
  related?: string[];
  /** Whether related logs are within the limits as joint deals. */
  fitsJointly?: boolean;
}

export interface Game {
  title: string;
  notes: string;
  players: Pair<Player>;
  situations?: Situation[];
  /** The players' hands come from one deck: see oneDeck.ts. */
  oneDeck?: boolean;
  /** The row player's. */
  payoffs: PayoffRow[];
  /** Only in a general-sum game. */
  columnPayoffs?: PayoffRow[];
  /** The games behind each payoff, by row and column. Read them through `trialsOf`. */
  trials?: number[][];
  /** Shown with payoffs, such as "£k". */
  unit?: string;
  parameters?: Parameter[];
  /** The names that formulas use and the game lacks, as the parameters that they would become. */
  missingParameters?: Parameter[];
  reading?: Reading;
  /** Set on the copy that is being solved: the situation that the views show. */
  shown?: number;
}

/** One matrix, or in a general-sum game each player's. */
export function matricesOf({ payoffs, columnPayoffs }: Game): PayoffRow[][] {
  return columnPayoffs ? [payoffs, columnPayoffs] : [payoffs];
}

export function withMatrices(game: Game, [payoffs = [], columnPayoffs]: PayoffRow[][]): Game {
  return { ...game, payoffs, columnPayoffs };
}

/** Whether two games have the same answer by construction, written alike: only their titles and notes can differ. */
export function sameProblem(a: Game | undefined, b: Game | undefined): boolean {
  const parts = ["players", "situations", "oneDeck", "payoffs", "columnPayoffs", "parameters", "unit"] as const;
  return !!a && !!b && parts.every((part) => a[part] === b[part]);
}

export function plainCell(value: number): Cell {
  return { value, text: "" };
}

export function spelling(cell: Cell): string {
  return cell.text || (cell.fault ? "" : String(cell.value));
}

export function payoffAt(game: Game, row: number, column: number, to: Side = 0): Cell {
  const { values, texts, faults } = matricesOf(game)[to]?.[row] ?? {};
  const cell: Cell = { value: values?.[column] ?? 0, text: texts?.[column] ?? "" };
  return faults?.[column] ? { ...cell, fault: faults[column] } : cell;
}

export function sizeOf(game: Game): Pair<number> {
  return [game.players[0].actions.length, game.players[1].actions.length];
}

export function cellCount(game: Game): number {
  const [rows, columns] = sizeOf(game);
  return rows * columns;
}

const rowRanges = new WeakMap<Float64Array, Pair<number>>();

/** The least and the greatest payoff of a player's own matrix, or of the only one. */
export function payoffRange(game: Game, to: Side = 0): Pair<number> {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const { values } of matricesOf(game)[to] ?? game.payoffs) {
    const range = rowRanges.get(values) ?? [Math.min(...values), Math.max(...values)];
    rowRanges.set(values, range);
    [low, high] = [Math.min(low, range[0]), Math.max(high, range[1])];
  }
  return [low, high];
}
