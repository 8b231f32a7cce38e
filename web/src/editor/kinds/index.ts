import type { Kind } from "../../model/game";
import { always } from "./always";
import { hand } from "./hand";
import { independent } from "./independent";
import type { KindEditor } from "./kind";
import { resource } from "./resource";
import { sets } from "./sets";

/** In the order of the menus. A kind that Go has and this lacks is a type error. */
export const KINDS: Record<Kind, KindEditor> = { always, independent, sets, hand, resource };

export const KIND_NAMES = Object.keys(KINDS) as Kind[];
