/** The game as the page holds it. It is immutable, and edits share what they leave alone, so undo is cheap. */
import type * as wire from "./wire";

export type Side = 0 | 1;
export type Pair<T> = [T, T];
export const SIDES: readonly Side[] = [0, 1];

/** A number and its spelling. With a fault, `text` is what was typed and could not be read. */
export interface Cell extends wire.Cell {
  fault?: string;
}

export interface ListedSet {
  actions: number[];
  probability: Cell;
}

/** Chances and sets are kept while another kind is chosen, so switching back loses nothing. */
export interface Player {
  name: string;
  actions: string[];
  kind: wire.Player["kind"];
  chances?: Cell[];
  sets?: ListedSet[];
}

/** One row of payoffs. `texts` and `faults` are by column, and empty where the value says it all. */
export interface PayoffRow {
  values: Float64Array;
  texts?: string[];
  faults?: string[];
}

export interface Game {
  title: string;
  notes: string;
  players: Pair<Player>;
  payoffs: PayoffRow[];
}

export function plainCell(value: number): Cell {
  return { value, text: "" };
}

export function spelling(cell: Cell): string {
  return cell.text || (cell.fault ? "" : String(cell.value));
}

export function payoffAt(game: Game, row: number, column: number): Cell {
  const { values, texts, faults } = game.payoffs[row] ?? {};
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

/** The least and the greatest payoff. */
export function payoffRange(game: Game): Pair<number> {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const { values } of game.payoffs) {
    const range = rowRanges.get(values) ?? [Math.min(...values), Math.max(...values)];
    rowRanges.set(values, range);
    [low, high] = [Math.min(low, range[0]), Math.max(high, range[1])];
  }
  return [low, high];
}

/** Says where the first unreadable cell is and why, or returns "" when there is none. */
export function firstFault(game: Game): string {
  const [rows, columns] = game.players;
  for (const [i, { faults }] of game.payoffs.entries()) {
    const j = faults?.findIndex(Boolean) ?? -1;
    if (j >= 0) return `${rows.actions[i]} against ${columns.actions[j]}: ${faults?.[j]}`;
  }
  for (const { name, kind, chances, sets } of game.players) {
    const cells = kind === "independent" ? chances : kind === "sets" ? sets?.map((set) => set.probability) : [];
    const fault = cells?.find((cell) => cell.fault)?.fault;
    if (fault) return `${name}'s availability: ${fault}`;
  }
  return "";
}
