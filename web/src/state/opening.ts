/** Opening examples, generated games and saved work. */
import { batch, signal } from "@preact/signals";
import type { Bytes } from "../engine/messages";
import { unpackGame } from "../engine/packing";
import { blankGame } from "../model/edits";
import { firstExample, type Gallery, type Imported, type Origin } from "../model/wire";
import { ioEngine } from "./engines";
import { view, viewNamed } from "./layout";
import { complain } from "./notices";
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
  const { origin, game, payoffs } = firstExample;
  const data = new Uint8Array(Float64Array.from(payoffs).buffer);
  return inTurn(() => commit(newWork({ game: unpackGame(game, data), origin })));
}

export function openBlank(): Promise<void> {
  return inTurn(() => commit(newWork({ game: blankGame() })));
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

/** Takes up a game that the engine has read, with a link's settings and view, or else on Answer. Call it in turn. */
export function adopt({ game, link }: Imported, data: Bytes, keep: boolean): void {
  batch(() => {
    commit(
      newWork({ game: unpackGame(game, data), origin: link?.origin, keep, ...(link && { settings: link.settings }) }),
    );
    view.value = link ? viewNamed(link.view) : "answer";
  });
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
