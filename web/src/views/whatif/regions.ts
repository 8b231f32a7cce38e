/** The shapes of a map's regions, and their words. */
import type { Game, Pair, Side } from "../../model/game";
import type { MapRegion, MapResult } from "../../model/wire";
import { shortName } from "../../ui/names";

/** The cells that are in no region, as Go's `Unsolved` and `NoGame`. */
export const UNSOLVED = -1;
export const NO_GAME = -2;

/** Each cell's region, row by row from the bottom. One that is not solved yet takes that of the nearest coarse point. */
export function filledCells({ cells, settings: [{ length: size }], stride }: MapResult): number[][] {
  const coarse = (step: number): number =>
    stride * Math.min(Math.round(step / stride), Math.floor((size - 1) / stride));
  const at = (x: number, y: number): number => cells[y * size + x] ?? UNSOLVED;
  return Array.from({ length: size }, (_, y) =>
    Array.from({ length: size }, (_, x) => (at(x, y) === UNSOLVED && stride > 0 ? at(coarse(x), coarse(y)) : at(x, y))),
  );
}

/** The regions that have so many cells at least, the largest first. */
export function bySize(cells: number[][], least = 1): number[] {
  const sizes = new Map<number, number>();
  for (const region of cells.flat()) if (region >= 0) sizes.set(region, (sizes.get(region) ?? 0) + 1);
  return [...sizes]
    .filter(([, size]) => size >= least)
    .sort((a, b) => b[1] - a[1] || a[0] - b[0])
    .map(([region]) => region);
}

/** The middle, in steps, of the most central box of so many cells that lies within a region, if any does. */
export function roomIn(cells: number[][], region: number, [width, height]: Pair<number>): Pair<number> | undefined {
  const middles: Pair<number>[] = [];
  const heights = cells.map(() => 0);
  for (const [y, row] of cells.entries()) {
    let run = 0; // How many columns, up to this one, are tall enough.
    for (const [x, cell] of row.entries()) {
      heights[x] = cell === region ? (heights[x] ?? 0) + 1 : 0;
      run = (heights[x] ?? 0) >= height ? run + 1 : 0;
      if (run >= width) middles.push([x - (width - 1) / 2, y - (height - 1) / 2]);
    }
  }
  const mean = (axis: Side): number => middles.reduce((sum, middle) => sum + middle[axis], 0) / middles.length;
  const [meanX, meanY] = [mean(0), mean(1)];
  const distance = ([x, y]: Pair<number>): number => Math.hypot(x - meanX, y - meanY);
  return middles.reduce<Pair<number> | undefined>(
    (best, middle) => (best && distance(best) <= distance(middle) ? best : middle),
    undefined,
  );
}

/** What a player plays in a region, as "Check, else Rest" or "mixes Hawk, Dove". With a `length`, names and long lists are cut. */
export function playIn({ tiers }: MapRegion, game: Game, side: Side, length?: number): string {
  const { actions } = game.players[side];
  const name = (action: number): string => (length ? shortName(actions, action, length) : (actions[action] ?? ""));
  const worded = (tier: number[]): string => {
    const [first = 0, last = 0] = [tier[0], tier.at(-1)];
    const isRun = last - first === tier.length - 1;
    if (length && tier.length > 3)
      return isRun ? `${name(first)} to ${name(last)}` : `${tier.length} from ${name(first)} to ${name(last)}`;
    return tier.map(name).join(", ");
  };
  // With situations the one tier has all that is played in any, which need not be mixed.
  const parts = tiers[side].map(
    (tier) => (tier.length > 1 && !game.situations && !game.oneDeck ? "mixes " : "") + worded(tier),
  );
  return (length && parts.length > 3 ? [...parts.slice(0, 2), "others"] : parts).join(", else ");
}
