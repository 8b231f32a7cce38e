/** A match as the user sees it. The engine counts a zero-sum game for the row player, and Play counts for whoever you are. */
import type { Game, Side } from "../../model/game";
import type { Score, Tally, Turn } from "../../model/wire";
import type { PayoffScale } from "../../ui/numbers";
import { scaleOf } from "../labels";

export function ownTally(score: Score): Tally {
  if (score.visitor === 0) return score;
  const means = score.means.map(({ round, mean, low, high }) => ({
    round,
    mean: 0 - mean,
    low: 0 - high,
    high: 0 - low,
  }));
  return score.column ?? { value: 0 - score.value, total: 0 - score.total, means };
}

export function payoffTo(side: Side, { payoff, columnPayoff }: Turn): number {
  return side === 0 ? payoff : (columnPayoff ?? 0 - payoff);
}

export function ownScale(game: Game, side: Side): PayoffScale {
  const [low, high, ...style] = scaleOf(game, side);
  return side === 0 || game.columnPayoffs ? [low, high, ...style] : [0 - high, 0 - low, ...style];
}
