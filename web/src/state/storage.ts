/** Saved work, in IndexedDB, which unlike localStorage has room for the largest game. */
import { effect } from "@preact/signals";
import { type Game, type Pair, sizeOf } from "../model/game";
import { uniqueId } from "../model/id";
import type { Options, Origin } from "../model/wire";
import { embedded, type View, view, viewNamed } from "./layout";
import { dismiss, notify } from "./notices";
import { type Work, work } from "./work";

/** A line of the list of recent games, kept apart so that listing reads no payoffs. */
export interface Recent {
  id: string;
  title: string;
  size: Pair<number>;
  savedAt: number;
}

/** The stored form is a promise to users: a change to it, or to Game, needs a new version and a migration. */
interface SavedWork {
  version: 1;
  id: string;
  game: Game;
  settings: Options;
  origin?: Origin;
  view: string;
}

let database: Promise<IDBDatabase> | undefined;

function outcome<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function connect(): Promise<IDBDatabase> {
  const request = indexedDB.open("gsas", 1);
  request.onupgradeneeded = () => {
    request.result.createObjectStore("recent", { keyPath: "id" });
    request.result.createObjectStore("work", { keyPath: "id" });
  };
  return outcome(request);
}

async function begin(mode: IDBTransactionMode): Promise<IDBTransaction> {
  database ??= connect();
  return (await database).transaction(["recent", "work"], mode);
}

function committed(transaction: IDBTransaction): Promise<void> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error);
    transaction.commit();
  });
}

/** Newest first; empty where storage is blocked. */
export async function recentGames(): Promise<Recent[]> {
  try {
    const all: Recent[] = await outcome((await begin("readonly")).objectStore("recent").getAll());
    return all.sort((a, b) => b.savedAt - a.savedAt);
  } catch {
    return [];
  }
}

/** The work that storage holds as it stands, which need not be written again. */
let stored: { work: Work; view: View } | undefined;

export async function loadWork(id: string): Promise<{ work: Work; view: View } | undefined> {
  try {
    const saved: SavedWork | undefined = await outcome((await begin("readonly")).objectStore("work").get(id));
    if (saved?.version !== 1) return undefined;
    const { game, settings, origin } = saved;
    const workId = (await claim(id)) ? id : uniqueId();
    stored = { work: { id: workId, game, settings, origin, keep: workId === id }, view: viewNamed(saved.view) };
    return stored;
  } catch {
    return undefined;
  }
}

const claimed = new Set<string>();
/** Time for the page that a reload replaces to let go of its work. */
const CLAIM_PATIENCE_MS = 400;

/** Reserves a saved game for this tab. A second tab works on a copy, so that neither overwrites the other. */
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

export async function forgetWork(id: string): Promise<void> {
  const transaction = await begin("readwrite");
  transaction.objectStore("recent").delete(id);
  transaction.objectStore("work").delete(id);
  await committed(transaction);
}

async function save({ id, game, settings, origin }: Work, openView: View): Promise<void> {
  void claim(id);
  const transaction = await begin("readwrite");
  const recent: Recent = { id, title: game.title, size: sizeOf(game), savedAt: Date.now() };
  transaction.objectStore("work").put({ version: 1, id, game, settings, origin, view: openView } satisfies SavedWork);
  transaction.objectStore("recent").put(recent);
  await committed(transaction);
}

/** Saves the user's work as it changes. While one write is under way, only the newest of each game waits. */
export function saveContinually(): void {
  const waiting = new Map<string, [Work, View]>();
  let writing = false;
  let warned = false;

  async function drain(): Promise<void> {
    writing = true;
    for (const [id, entry] of waiting) {
      waiting.delete(id);
      try {
        await save(...entry);
        warned = false;
        dismiss("storage");
      } catch {
        const text = "This browser's storage is blocked or full, so your work is not being saved.";
        if (!warned) notify({ topic: "storage", tone: "warning", text, details: ["Export or share it to keep it."] });
        warned = true;
      }
    }
    writing = false;
  }

  effect(() => {
    const [current, openView] = [work.value, view.value];
    if (!current?.keep || embedded.value || (stored?.work === current && stored.view === openView)) return;
    stored = undefined;
    waiting.set(current.id, [current, openView]);
    if (!writing) void drain();
  });
}
