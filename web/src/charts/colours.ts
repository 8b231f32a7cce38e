import type { Side } from "../model/game";
import { palette } from "../state/metrics";

/** The red, green and blue of a #rgb or #rrggbb colour. */
export function channels(hex: string): number[] {
  const digits = hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex;
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16));
}

export function translucent(hex: string, alpha: number): string {
  return `rgba(${channels(hex).join()},${alpha})`;
}

/** Line patterns for what is not a result: a level to compare with, and a fainter guide. */
export const DASHED = [6, 3];
export const DOTTED = [2, 2];

/** The colour of the k-th of a player's curves. The first has the player's own. */
export function curveColour(side: Side, k: number): string {
  const { sides, others, ink, muted } = palette.value;
  return [sides[side], ...others, ink][k] ?? muted;
}
