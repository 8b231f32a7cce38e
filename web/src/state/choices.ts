/** What the user has chosen about a game without changing it. It follows the game's actions through edits. */
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { type Cell, type Game, type Pair, SIDES, type Side } from "../model/game";
import { type Moves, movedKnob, movesBetween, sameKnob } from "../model/moves";
import { withSide } from "../model/rules";
import type { Picked } from "../model/wire";
import { advised, knobChoice } from "./layout";
import { shownSituation, showSituation } from "./solving";
import { work, workId } from "./work";

/** These go by the actions' names, and so are still there when a deletion is undone. */
interface Notes {
  /** How often the player has been seen to play each action. */
  counts: ReadonlyMap<string, Cell>;
  /** What the player has today. Without it, all that can be dealt. */
  ticks?: ReadonlyMap<string, boolean>;
}

interface Choices {
  notes: Pair<Notes>;
  /** Each stands in for the exact method's equilibrium, for as long as it is one. */
  picks: Picked[];
}

const NONE: Choices = { notes: [{ counts: new Map() }, { counts: new Map() }], picks: [] };
/** So far below the other log-weights that a new action is a last resort. */
const LAST_RESORT = 1000;

const byWork = signal<Record<string, Choices>>({});
const choices = computed(() => byWork.value[workId.value ?? ""] ?? NONE);
export const notes = computed(() => choices.value.notes);
export const picks = computed(() => choices.value.picks);

export function choose(change: Partial<Choices>): void {
  byWork.value = { ...byWork.peek(), [workId.peek() ?? ""]: { ...choices.peek(), ...change } };
}

export function note(side: Side, change: Partial<Notes>): void {
  choose({ notes: withSide(notes.peek(), side, { ...notes.peek()[side], ...change }) });
}

function movedNotes(side: Side, moves: Moves, before: Game, after: Game): Notes {
  const names = after.players[moves.sides[side]].actions;
  function renamed<T>(entries: ReadonlyMap<string, T>): Map<string, T> {
    const moved = new Map(entries);
    for (const [a, old] of before.players[side].actions.entries()) {
      const [name, entry] = [names[moves.actions[side][a] ?? -1] ?? old, entries.get(old)];
      if (entry === undefined) moved.delete(name);
      else moved.set(name, entry);
    }
    return moved;
  }
  const { counts, ticks } = notes.peek()[side];
  return { counts: renamed(counts), ticks: ticks && renamed(ticks) };
}

function movedPick({ situation, logW }: Picked, moves: Moves, after: Game): Picked {
  const strategyOf = (side: Side): number[] =>
    after.players[moves.sides[side]].actions.map(
      (_, a) => logW[side][moves.actions[side].indexOf(a)] ?? Math.min(...logW[side]) - LAST_RESORT,
    );
  return {
    situation: moves.situations[situation] ?? situation,
    logW: [strategyOf(moves.sides[0]), strategyOf(moves.sides[1])],
  };
}

function follow(before: Game, after: Game, situation: number): void {
  const sameActions = SIDES.every((side) => before.players[side].actions === after.players[side].actions);
  if (sameActions && before.situations === after.situations) return;
  const moves = movesBetween(before, after);
  choose({
    notes: [movedNotes(moves.sides[0], moves, before, after), movedNotes(moves.sides[1], moves, before, after)],
    picks: picks.value.map((pick) => movedPick(pick, moves, after)).filter((pick) => pick.situation >= 0),
  });
  advised.value = moves.sides[advised.value];
  const place = moves.situations[situation] ?? -1;
  if (place >= 0 && place !== situation) showSituation(place);
  const choice = knobChoice.value;
  if (!choice?.knob || choice.workId !== workId.value) return;
  const knob = movedKnob(choice.knob, moves, after);
  if (!sameKnob(knob, choice.knob)) knobChoice.value = { ...choice, knob };
}

export function followEdits(): void {
  let last = { work: work.peek(), situation: 0 };
  effect(() => {
    const [before, after] = [last, work.value];
    last = { work: after, situation: shownSituation.value };
    const game = before.work?.id === after?.id ? before.work?.game : undefined;
    if (game && after) untracked(() => batch(() => follow(game, after.game, before.situation)));
  });
}
