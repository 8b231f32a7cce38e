/**
 * All that the user has chosen about a game without changing it. It names things by id, so no edit has to update it.
 * A choice whose thing has been deleted is passed over, and applies again if Undo brings the thing back.
 */

import { type Cell, type Game, SIDES, type Side } from "./game";
import { isHidden } from "./hidden";
import { actionIds, type Id, idOf, placeOf } from "./ids";
import type { Variable } from "./variable";
import type * as wire from "./wire";

/** Each view's switches, as they stand at first. Their names and values travel in links. */
export const SWITCHES = {
  formulasShown: false,
  /** Whether typing in a cell of a symmetric game changes its mirror too. */
  mirrored: false,
  exactHidden: false,
  /** Whether Learn's bars are the run's, though an equilibrium has been picked. */
  barsOfRun: false,
  weightsAs: "",
  progressAs: "",
  insideFit: false,
  /** The learners that race the run's own, by their names between commas. */
  rivals: "",
  sortBy: "Played",
  sortFalling: true,
  /** Whether “How sure is this?” has been opened, how far off each payoff may be, and how many games to draw. */
  sureAsked: false,
  payoffError: 0,
  manyDraws: false,
  /** Which of the hands that have the ticked cards is held, where they differ in their copies. */
  copiesHeld: 0,
  textbookAs: "",
  weakDominance: false,
  /** How many dominated actions have been struck out. */
  struckOut: 0,
  /** The stage of an exercise: see state/exercise.ts. */
  exercise: "",
  playMode: "",
  opponentLearns: false,
  adviceShown: false,
  /** How many times a strategy's trial has been dealt again. */
  trialNumber: 0,
  /** The share of the rounds in which a counterexample's habit is dropped. */
  habitDropped: 0,
  experiment: "scaling",
  labGames: "",
  labQuick: true,
  labRivals: "",
  labMoreMethods: false,
  /** Whether a chart of Lab is kept to its measured curves, as in the tour. */
  labPlain: false,
};
export type Switches = typeof SWITCHES;

type ByAction<T> = Record<Id, T>;

/** What has been entered for one player in one situation. The fields are those of `wire.Notes`. */
interface Notes {
  missing?: Id[];
  hand?: Id[];
  counts?: ByAction<Cell>;
  preset?: string;
  weights?: ByAction<wire.OwnWeight>;
  /** The player's log-weights in the equilibrium that was picked. */
  equilibrium?: ByAction<number>;
  match?: wire.PlayedMatch;
  pinned?: Omit<wire.PinnedPlay, "shares"> & { shares: ByAction<number> };
}

export interface Selection {
  player: Id;
  situation?: Id;
  variable?: Variable;
  /** The parameter that `variable` is mapped against. */
  against?: Variable;
  /** Where the parameters stood when the answer was pinned. The answer itself is in the notes. */
  pinnedAt?: Record<Id, number>;
  /** By `notesKey`. */
  notes: Record<string, Notes>;
  switches: Switches;
}

/** Notes with each action named by its place in one game. */
export interface PlacedNotes extends Omit<wire.Notes, "situation" | "side"> {
  equilibrium?: number[];
}

/** So far below the other log-weights that a new action is a last resort. */
const LAST_RESORT = 1000;

export function selectedSide({ player }: Selection, game: Game): Side {
  return placeOf(player, game.players) === 1 ? 1 : 0;
}

export function selectedSituation({ situation }: Selection, game: Game): number {
  return Math.max(0, placeOf(situation, game.situations));
}

/** The places of a game's situations. A game without any has the one place 0. */
export function situationPlaces({ situations }: Game): number[] {
  return situations ? [...situations.keys()] : [0];
}

export function notesKey({ players, situations }: Game, situation: number, side: Side): string {
  const within = situations?.[situation];
  return `${within ? idOf(within) : ""} ${idOf(players[side])}`;
}

export function notesAt(selection: Selection, game: Game, situation: number, side: Side): PlacedNotes {
  const notes = selection.notes[notesKey(game, situation, side)];
  if (!notes) return {};
  const { missing, hand, counts, weights, equilibrium, pinned, ...others } = notes;
  const ids = actionIds(game.players[side]);
  const places = (chosen: Id[] = []): number[] | undefined => {
    const members = new Set(chosen);
    const found = ids.flatMap((id, action) => (members.has(id) ? [action] : []));
    return found.length > 0 ? found : undefined;
  };
  const lastResort = Math.min(...Object.values(equilibrium ?? {})) - LAST_RESORT;
  return {
    ...others,
    missing: places(missing),
    hand: places(hand),
    counts: counts && ids.flatMap((id, action) => (counts[id]?.value ? [{ action, cell: counts[id] }] : [])),
    weights: weights && ids.map((id) => weights[id] ?? { level: 0 }),
    equilibrium: equilibrium && ids.map((id) => equilibrium[id] ?? lastResort),
    pinned: pinned && { ...pinned, shares: ids.map((id) => pinned.shares[id] ?? 0) },
  };
}

/** Replaces the fields that `change` has, except that its counts join the others. Places that the game lacks are left out. */
export function withNotes(
  selection: Selection,
  game: Game,
  situation: number,
  side: Side,
  change: PlacedNotes,
): Selection {
  const [key, ids] = [notesKey(game, situation, side), actionIds(game.players[side])];
  const { missing, hand, counts, weights, equilibrium, pinned, ...others } = change;
  const byAction = <T>(entries: Iterable<[number, T]>): ByAction<T> =>
    Object.fromEntries([...entries].flatMap(([action, value]) => (action in ids ? [[ids[action], value]] : [])));
  const notes: Notes = { ...selection.notes[key], ...others };
  if ("missing" in change) notes.missing = missing?.flatMap((action) => ids[action] ?? []);
  if ("hand" in change) notes.hand = hand?.flatMap((action) => ids[action] ?? []);
  if ("weights" in change) notes.weights = weights && byAction(weights.entries());
  if ("equilibrium" in change) notes.equilibrium = equilibrium && byAction(equilibrium.entries());
  if ("pinned" in change) notes.pinned = pinned && { ...pinned, shares: byAction(pinned.shares.entries()) };
  if (counts) notes.counts = { ...notes.counts, ...byAction(counts.map(({ action, cell }) => [action, cell])) };
  return { ...selection, notes: { ...selection.notes, [key]: notes } };
}

/** The equilibria that stand in for the exact method's. A game that is zero-sum, or has hidden information, lists none. */
export function picksOf(selection: Selection, game: Game): wire.Picked[] {
  if (!game.columnPayoffs || isHidden(game)) return [];
  return situationPlaces(game).flatMap((situation) => {
    const [row, column] = SIDES.map((side) => notesAt(selection, game, situation, side).equilibrium);
    return row && column ? [{ situation, logW: [row, column] }] : [];
  });
}

export function withPick(selection: Selection, game: Game, { situation, logW }: wire.Picked): Selection {
  return SIDES.reduce((now, side) => withNotes(now, game, situation, side, { equilibrium: logW[side] }), selection);
}
