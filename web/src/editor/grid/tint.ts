import type { Pair } from "../../model/game";

/** The least tint of a payoff that is not 0, in a game whose payoffs all have one sign. */
const FAINTEST = 0.1;

/** How far a payoff favours Row (up to 1) or Column (down to −1). The sign is always the payoff's own. */
export function favour(value: number, [low, high]: Pair<number>): number {
  const [least, most] = [Math.max(0, low, -high), Math.max(high, -low)];
  if (least === 0) return value / most || 0;
  return Math.sign(value) * (FAINTEST + (1 - FAINTEST) * ((Math.abs(value) - least) / (most - least) || 0));
}
