/** The red, green and blue of a #rgb or #rrggbb colour. */
export function channels(hex: string): number[] {
  const digits = hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex;
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16));
}

export function translucent(hex: string, alpha: number): string {
  return `rgba(${channels(hex).join()},${alpha})`;
}

/** Line patterns that tell one player's actions apart without a second hue. */
export const DASHES: number[][] = [[], [6, 3], [2, 2], [9, 3, 2, 3], [1, 4], [12, 4]];
