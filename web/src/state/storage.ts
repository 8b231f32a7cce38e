/** Saved work. No tab overwrites what another has saved. */
import { effect, signal } from "@preact/signals";
import { toFocus } from "../model/focus";
import { type Game, type Pair, sizeOf } from "../model/game";
import { fromSaved, type SavedGame, toSaved } from "../model/saved";
import { uniqueId } from "../model/uniqueId";
import type { Focus, Options, Origin } from "../model/wire";
import { outcome, transact } from "./database";
import { embedded, inTalk, type View, view, viewNamed } from "./layout";
import { dismiss, notify } from "./notices";
import { inTurn, isGesture, newWork, renameWork, type Work, work } from "./work";

/** A line of the list of recent games, kept apart so that listing reads no payoffs. */
export interface Recent {
  id: string;
  title: string;
  size: Pair<number>;
  savedAt: number;
  /** Missing in work from the first releases. */
  createdAt?: number;
  /** It is here so that a choice need not write the payoffs again, and so that an older copy drops it when it edits them. */
  focus?: Focus;
}

type SavedWork = SavedGame & {
  id: string;
  settings: Options;
  origin?: Origin;
  editedFrom?: Origin;
  view: string;
};

/** Whether this browser holds any games of the user's, as far as this tab has seen. */
export const hasOwnGames = signal(false);

/** Newest first; empty where storage is blocked. */
export async function recentGames(): Promise<Recent[]> {
  try {
    const all: Recent[] = await transact("readonly", ({ recent }) => outcome(recent.getAll()));
    hasOwnGames.value = all.length > 0;
    return all.sort((a, b) => b.savedAt - a.savedAt);
  } catch {
    return [];
  }
}

/** The work that storage holds as it stands, which need not be written again. */
let stored: { work: Work; view: View } | undefined;
/** The `savedAt` of each record when this tab last read or wrote it. Another value is another tab's. */
const lastSeen = new Map<string, number>();

export async function loadWork(id: string): Promise<{ work: Work; view: View } | undefined> {
  try {
    const [saved, line] = await transact("readonly", (stores) =>
      Promise.all([
        outcome<SavedWork | undefined>(stores.work.get(id)),
        outcome<Recent | undefined>(stores.recent.get(id)),
      ]),
    );
    const game = saved && fromSaved(saved);
    if (!saved || !game) return undefined;
    if (line) lastSeen.set(id, line.savedAt);
    const { settings, origin, editedFrom } = saved;
    const workId = (await claim(id)) ? id : uniqueId();
    stored = {
      work: newWork({ id: workId, game, settings, origin, editedFrom, keep: workId === id }, line?.focus ?? {}),
      view: viewNamed(saved.view),
    };
    return stored;
  } catch {
    return undefined;
  }
}

const claimed = new Set<string>();
/** Time for the page that a reload replaces to let go of its work. */
const CLAIM_PATIENCE_MS = 400;

/**
 * Reserves a saved game for this tab, so that a second tab works on a copy from the start.
 * Plain HTTP has no locks, and there the copy is made by `save`.
 */
function claim(id: string): Promise<boolean> {
  if (claimed.has(id) || !navigator.locks) return Promise.resolve(true);
  return new Promise((resolve) => {
    const hold = (): Promise<never> => {
      claimed.add(id);
      resolve(true);
      return new Promise(() => {});
    };
    navigator.locks
      .request(`gsas work ${id}`, { signal: AbortSignal.timeout(CLAIM_PATIENCE_MS) }, hold)
      .catch((error: Error) => resolve(error.name === "SecurityError"));
  });
}

/** Work that is still to be written, by its id. */
const waiting = new Map<string, [Work, View]>();

/** A saved game, without taking it for this tab. */
export async function savedGame(id: string): Promise<Game | undefined> {
  const saved = await transact("readonly", (stores) => outcome<SavedWork | undefined>(stores.work.get(id)));
  return saved && fromSaved(saved);
}

/** Deletes work that is not on screen, and returns the function that brings it back. */
export async function forgetWork(id: string): Promise<() => Promise<void>> {
  waiting.delete(id);
  const [line, saved] = await transact("readwrite", async (stores) => {
    const records = await Promise.all([outcome(stores.recent.get(id)), outcome(stores.work.get(id))]);
    stores.recent.delete(id);
    stores.work.delete(id);
    return records;
  });
  return () =>
    transact("readwrite", (stores) => {
      if (!line || !saved) return;
      stores.recent.put(line);
      stores.work.put(saved);
    });
}

/** What the last record of work was written from. While that stands, only its line changes. */
let lastWritten: unknown[] = [];

/** Returns the id of the record, which is a new one if another tab has written to the work's own. */
async function save(current: Work, openView: View): Promise<string> {
  const { id: wanted, game, settings, origin, editedFrom, selection } = current;
  const parts = [wanted, game, settings, openView];
  const { id, savedAt } = await transact("readwrite", async (stores) => {
    const before = await outcome<Recent | undefined>(stores.recent.get(wanted));
    const isOwn = !before || before.savedAt === lastSeen.get(wanted);
    const line: Recent = {
      id: isOwn ? wanted : uniqueId(),
      title: game.title,
      size: sizeOf(game),
      createdAt: isOwn && before ? before.createdAt : Date.now(),
      savedAt: Math.max(Date.now(), (before?.savedAt ?? 0) + 1),
      focus: toFocus(selection, game),
    };
    stores.recent.put(line);
    if (before?.id === line.id && parts.every((part, k) => part === lastWritten[k])) return line;
    stores.work.put({
      ...toSaved(game),
      id: line.id,
      settings,
      origin,
      editedFrom,
      view: openView,
    } satisfies SavedWork);
    return line;
  });
  lastSeen.set(id, savedAt);
  hasOwnGames.value = true;
  lastWritten = id === wanted ? parts : [];
  void claim(id);
  return id;
}

/** A drag is saved at its first move and then only this often, since a write takes time from each frame. */
const DRAG_SAVE_MS = 250;

/** Saves the user's work as it changes. While one write is under way, only the newest of each game waits. */
export function keepSaving(): void {
  let writing = false;
  let warned = false;
  let lastWriteAt = Number.NEGATIVE_INFINITY;
  let timer: number | undefined;

  function continueInCopy(id: string, copy: string): void {
    const [newer, openView] = waiting.get(id) ?? [];
    waiting.delete(id);
    if (newer && openView) waiting.set(copy, [{ ...newer, id: copy }, openView]);
    renameWork(id, copy);
    const text = "Another tab has changed this game, so your changes here are saved as a copy.";
    notify({ topic: "copy", tone: "info", text, details: ["Both are listed under My games."] });
  }

  /** What fails to be written goes on waiting, for the next change or the user's return. */
  async function drain(): Promise<void> {
    if (writing) return;
    writing = true;
    lastWriteAt = performance.now();
    const failed = new Set<[Work, View]>();
    for (const [id, entry] of waiting) {
      if (failed.has(entry)) continue;
      waiting.delete(id);
      try {
        const savedAs = await save(...entry);
        if (savedAs !== id) await inTurn(() => continueInCopy(id, savedAs));
      } catch {
        failed.add(entry);
        if (!waiting.has(id)) waiting.set(id, entry);
      }
    }
    writing = false;
    const text = "This browser's storage is blocked or full, so your work is not being saved.";
    if (waiting.size === 0) dismiss("storage");
    else if (!warned) notify({ topic: "storage", tone: "warning", text, details: ["Export or share it to keep it."] });
    warned = waiting.size > 0;
  }

  void recentGames();
  document.addEventListener("visibilitychange", () => void drain());
  effect(() => {
    const [current, openView] = [work.value, view.value];
    if (!current?.keep || embedded.value || inTalk.value || (stored?.work === current && stored.view === openView))
      return;
    stored = undefined;
    // Deleted first, so that it goes to the end, where a drain under way still comes to it.
    waiting.delete(current.id);
    waiting.set(current.id, [current, openView]);
    const waitMs = isGesture() ? lastWriteAt + DRAG_SAVE_MS - performance.now() : 0;
    clearTimeout(timer);
    if (waitMs > 0) timer = window.setTimeout(drain, waitMs);
    else void drain();
  });
}
