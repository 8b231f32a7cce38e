/** Opening examples, generated games and saved work. */
import { batch, signal } from "@preact/signals";
import type { Bytes } from "../gsas/messages";
import type { Game } from "../model/game";
import { unpackGame } from "../model/packing";
import { STARTERS } from "../model/starters";
import { firstExample, type Gallery, type Imported, type Origin } from "../model/wire";
import { ioEngine } from "./engines";
import { chart, gameTab, view, viewNamed } from "./layout";
import { complain } from "./notices";
import { firstGame } from "./precomputed";
import { run } from "./solving";
import { loadWork } from "./storage";
import { commit, inTurn, newWork, work } from "./work";

export const gallery = signal<Gallery>({ examples: [], families: [] });

export async function loadGallery(): Promise<void> {
  gallery.value = await ioEngine.call("gallery", null);
}

export function openOrigin(origin: Origin): Promise<void> {
  return inTurn(async () =>
    commit(newWork({ game: unpackGame(...(await ioEngine.exchange("open", origin))), origin })),
  );
}

/** Like `openOrigin`, but tells the user of a failure. The work on show stays saved, and one Undo away. */
export function reopenOrigin(origin: Origin): Promise<void> {
  return openOrigin(origin).catch((error: unknown) => complain("open", "The example did not open.", error));
}

/** Needs no engine. */
export function openFirstExample(): Promise<void> {
  return inTurn(() => commit(newWork({ game: firstGame, origin: firstExample.origin })));
}

export function openStarter(name: keyof typeof STARTERS): Promise<void> {
  return inTurn(() => {
    commit(newWork({ game: STARTERS[name]() }));
    gameTab.value = true; // On a phone, what comes next is to type.
  });
}

/** Reports whether storage held the work. */
export function openSaved(id: string): Promise<boolean> {
  return inTurn(async () => {
    const saved = await loadWork(id);
    if (!saved) return false;
    batch(() => {
      commit(saved.work);
      view.value = saved.view;
    });
    return true;
  });
}

/**
 * Takes up a game that the engine has read, with a link's settings and view, or else on Answer. Call it in turn.
 * What `alongside` changes is shown together with the game.
 */
export function adopt({ game, link }: Imported, data: Bytes, keep: boolean, alongside?: () => void): void {
  adoptGame(unpackGame(game, data), link, keep, alongside);
}

export function adoptGame(game: Game, link: Imported["link"], keep: boolean, alongside?: () => void): void {
  const { origin, editedFrom, settings } = link ?? {};
  const from = { game, origin, editedFrom, keep, ...(settings && { settings }) };
  const opened = newWork(from, link && (link.focus ?? {}));
  batch(() => {
    commit(opened);
    alongside?.();
    view.value = link ? viewNamed(link.view) : "answer";
    gameTab.value = false;
    chart.value = link?.chart ?? "";
  });
  if (link?.focus?.paused) run.reset(); // New work starts running.
}

/** The example last on show, which an edit does not forget. */
let lastExample = firstExample.origin.name;

export async function openNextExample(): Promise<void> {
  const { examples } = gallery.peek();
  const origin = work.peek()?.origin;
  if (origin && !origin.size) lastExample = origin.name;
  lastExample = examples[(examples.findIndex(({ name }) => name === lastExample) + 1) % examples.length]?.name ?? "";
  await reopenOrigin({ name: lastExample });
}
