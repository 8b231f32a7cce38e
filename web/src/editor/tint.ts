import type { Pair } from "../model/game";

/** How far a payoff favours Row (1) or Column (−1): about 0 where the payoffs reach it, and otherwise about the middle. */
export function favour(value: number, [low, high]: Pair<number>): number {
  if (low === high) return 0;
  const neutral = low <= 0 && high >= 0 ? 0 : low / 2 + high / 2;
  return (value - neutral) / Math.max(high - neutral, neutral - low);
}
