/** The work on screen and its undo history. Every change goes through here. */

import { batch, computed, signal } from "@preact/signals";
import { fromFocus } from "../model/focus";
import { type Game, matricesOf } from "../model/game";
import { giveIds } from "../model/ids";
import { keptOnOneDeck } from "../model/oneDeck";
import { type Selection, SWITCHES } from "../model/selection";
import { uniqueId } from "../model/uniqueId";
import type { Focus, Options, Origin } from "../model/wire";
import { bound } from "./binding";
import { complain, dismiss, notify } from "./notices";

export interface Work {
  /** Names the saved copy. Whatever is opened gets a new one, so it cannot overwrite other work. */
  id: string;
  game: Game;
  settings: Options;
  /** Changing it is no step of undo. */
  selection: Selection;
  /** Set while the game is an unedited example or generated game. */
  origin?: Origin;
  /** The example or generated game that this one began as. */
  editedFrom?: Origin;
  /** Whether this is the user's own, and so worth saving. */
  keep: boolean;
}

export const DEFAULT_SETTINGS: Options = { seed: 1 };
const MAX_UNDO_STEPS = 200;
/** A step on a huge game can hold a copy of all its payoffs. */
const MAX_UNDO_CELLS = 60_000_000;

export const work = signal<Work | undefined>(undefined);
export const game = computed(() => work.value?.game);
export const selection = computed(() => work.value?.selection);
export const workId = computed(() => work.value?.id);

const past = signal<Work[]>([]);
const future = signal<Work[]>([]);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

let lastGesture: object | undefined;

function withinBudget(steps: Work[]): Work[] {
  const counted = new Set<object>();
  let cells = 0;
  const tooOld = steps.findLastIndex((step) => {
    for (const matrix of matricesOf(step.game)) {
      if (counted.has(matrix)) continue;
      counted.add(matrix);
      for (const { values } of matrix) {
        if (!counted.has(values)) cells += values.length;
        counted.add(values);
      }
    }
    return cells > MAX_UNDO_CELLS;
  });
  return steps.slice(Math.max(tooOld + 1, steps.length - MAX_UNDO_STEPS));
}

/** Makes `next` the work, as one undo step; changes that share a `gesture` make one step together. */
export function commit(next: Work, gesture?: object): void {
  const previous = work.peek();
  giveIds(next.game, previous?.id === next.id ? previous.game : undefined);
  batch(() => {
    if (previous && (!gesture || gesture !== lastGesture)) past.value = withinBudget([...past.peek(), previous]);
    future.value = [];
    dismiss("import"); // Its Undo button would now undo something else.
    lastGesture = gesture;
    work.value = next;
  });
}

export function forgetHistory(): void {
  past.value = future.value = [];
}

/** Returns the function that brings back the work as it is now, with its undo history. */
export function setAside(): () => void {
  const kept = [work.peek(), past.peek(), future.peek()] as const;
  return () =>
    batch(() => {
      [work.value, past.value, future.value] = kept;
      lastGesture = undefined;
    });
}

/** Gives work another id, in the undo history too. Call it in turn. */
export function renameWork(from: string, to: string): void {
  const renamed = (step: Work): Work => (step.id === from ? { ...step, id: to } : step);
  batch(() => {
    for (const steps of [past, future]) steps.value = steps.peek().map(renamed);
    const current = work.peek();
    work.value = current && renamed(current);
  });
}

/** Whether the latest change was part of a drag. */
export function isGesture(): boolean {
  return lastGesture !== undefined;
}

/** The switches that say how things are shown stay when another game is opened. Those that play with one game do not. */
function lastingSwitches(): Focus["switches"] {
  const { formulasShown, mirrored, playMode, trialNumber, habitDropped, barsOfRun, labPlain, ...lasting } =
    work.peek()?.selection.switches ?? SWITCHES;
  return { ...lasting, sureAsked: false, payoffError: 0, manyDraws: false };
}

/** Every game becomes work here, whether it comes from an example, a file, a link, a scene or storage. */
export function newWork(
  from: Pick<Work, "game"> & Partial<Omit<Work, "selection">>,
  focus: Focus = { switches: lastingSwitches() },
): Work {
  const settings = work.peek()?.settings ?? DEFAULT_SETTINGS;
  const game = focus.costs ? { ...from.game, reading: { ...from.game.reading, costs: true } } : from.game;
  return { id: uniqueId(), settings, keep: false, ...from, game, selection: fromFocus(focus, game) };
}

/** How many changes are waiting for the engine. */
export const pendingChanges = signal(0);
let lastChange: Promise<void> = Promise.resolve();

/** Runs changes one after another, so that one which asks the engine is not overtaken by the next key. */
export function inTurn<T>(change: () => T | Promise<T>): Promise<T> {
  pendingChanges.value = pendingChanges.peek() + 1;
  const result = lastChange.then(change);
  const finished = (): void => {
    pendingChanges.value = pendingChanges.peek() - 1;
  };
  lastChange = result.then(finished, finished);
  return result;
}

type Edit = (game: Game) => Game | Promise<Game>;

/** Edits the game, or rejects to say why not. */
export function editWork(edit: Edit, gesture?: object): Promise<void> {
  return inTurn(async () => {
    const current = work.peek();
    if (!current) return;
    const changed = await edit(current.game);
    dismiss("edit");
    if (changed === current.game) return;
    const { game: kept, parted } = keptOnOneDeck(changed, current.game);
    const text = `Each player now has a deck of their own, since one for both does not go with ${parted}.`;
    if (parted) notify({ topic: "table", tone: "info", text });
    const edited = await bound(kept);
    const now = work.peek() ?? current; // A choice may have been made meanwhile.
    commit({ ...now, game: edited, origin: undefined, editedFrom: now.origin ?? now.editedFrom, keep: true }, gesture);
  });
}

/** Like `editWork`, but tells the user of a refusal. */
export function editGame(edit: Edit, gesture?: object): Promise<void> {
  return editWork(edit, gesture).catch((error: unknown) => complain("edit", "That change was not made.", error));
}

/** Changes what has been chosen about the game. With `keep`, an example is saved from now on, as after an edit. */
export function select(change: (selection: Selection) => Selection, keep = false): void {
  const current = work.peek();
  if (current) work.value = { ...current, selection: change(current.selection), keep: keep || current.keep };
}

export function editSettings(edit: (settings: Options) => Options): Promise<void> {
  return inTurn(() => {
    const current = work.peek();
    if (current) commit({ ...current, settings: edit(current.settings) });
  });
}

function travel(from: typeof past, to: typeof past): Promise<void> {
  return inTurn(() => {
    const [current, next] = [work.peek(), from.peek().at(-1)];
    if (!current || !next) return;
    lastGesture = undefined;
    batch(() => {
      dismiss("import");
      dismiss("table");
      from.value = from.peek().slice(0, -1);
      to.value = [...to.peek(), current];
      // Work that is being saved stays so when its first edit is undone, or the saved copy would keep that edit.
      const lasting = { selection: current.selection, keep: next.keep || current.keep };
      work.value = next.id === current.id ? { ...next, ...lasting } : next;
    });
  });
}

export const undo = (): Promise<void> => travel(past, future);
export const redo = (): Promise<void> => travel(future, past);
