/** The charts and pieces that can stand alone, as in a scene or an embed. Their names travel in links. */

import type { VNode } from "preact";
import type { Game } from "../model/game";
import { isHidden } from "../model/hidden";
import type { View } from "../state/layout";
import { game } from "../state/work";
import { ANSWER_PICTURES } from "./answer/pictures";
import { LAB_PICTURES } from "./lab/pictures";
import { NeedsIndependence } from "./NeedsIndependence";
import type { Entry } from "./picture";
import { PLAY_PICTURES } from "./play/pictures";
import { SOLVE_PICTURES } from "./solve/pictures";
import { WHAT_IF_PICTURES } from "./whatif/pictures";

const ENTRIES = { ...SOLVE_PICTURES, ...ANSWER_PICTURES, ...WHAT_IF_PICTURES, ...PLAY_PICTURES, ...LAB_PICTURES };

export type PictureName = keyof typeof ENTRIES;
export const PICTURES: Record<PictureName, Entry> = ENTRIES;

export function isPicture(name: string): name is PictureName {
  return Object.hasOwn(PICTURES, name);
}

/** The pictures that do not take a player to have one set of weights, and so serve a game with hidden information. */
const OF_ANY_GAME: PictureName[] = [
  ...(["marginals", "convergence", "race", "strategies", "knowledge", "sure", "today", "opponent"] as const),
  ...(["value", "row-play", "column-play", "map", "worths", "hand", "match"] as const),
];

function serves(name: PictureName, of: Game | undefined): boolean {
  return !isHidden(of) || PICTURES[name].view === "lab" || OF_ANY_GAME.includes(name);
}

/** The pictures of a view that a game has. The first is the view's default. */
export function picturesOf(view: View, of: Game): PictureName[] {
  const names = Object.keys(PICTURES).filter(isPicture);
  return names.filter(
    (name) => PICTURES[name].view === view && serves(name, of) && (PICTURES[name].fits?.(of) ?? true),
  );
}

/** One picture of the current work. It fills a parent that is a flex column. */
export function Picture({ name }: { name: PictureName }): VNode {
  const { Component } = PICTURES[name];
  return (
    <div class={`picture picture-${name}`} key={name}>
      {serves(name, game.value) ? <Component /> : <NeedsIndependence what="This picture" />}
    </div>
  );
}
