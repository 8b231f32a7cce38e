/** What a solution gives each player, as the views write it. */
import { type Game, SIDES, type Side } from "../model/game";
import type { Solution } from "../model/wire";
import { formatPayoff, formatSpelling } from "../ui/numbers";
import { scaleOf } from "./labels";

export interface Payoff {
  side: Side;
  value: number;
  /** The figure that is written: in a game of costs it is the loss. */
  shown: number;
  /** A fraction where it is a simple one, and otherwise no finer than the gap or the rounding error. */
  text: string;
}

/** The size of a longer fraction is hard to see. */
const SIMPLE = /^-?(\d+|[\d/]{3,4})$/;

export function isOfCosts(game: Game): boolean {
  return !!game.reading?.costs;
}

/** The value of a zero-sum game, or each player's own payoff. It is empty until there are weights. */
export function payoffsOf({ value, valueFraction, gap = 0, players }: Solution, game: Game): Payoff[] {
  const figures = game.columnPayoffs ? players : [{ payoff: value, payoffFraction: valueFraction }];
  return SIDES.flatMap((side) => {
    const { payoff, payoffFraction } = figures[side] ?? {};
    if (payoff === undefined) return [];
    const shown = isOfCosts(game) ? 0 - payoff : payoff;
    // A payoff of exactly 0 can have rounded to either side of it.
    const sign = shown < 0 && payoffFraction !== "0" ? "-" : "";
    const fraction = payoffFraction && sign + payoffFraction.replace("-", "");
    const scale = scaleOf(game, side);
    const decimal = formatPayoff(shown, scale, Math.max(gap, players[side].rounding ?? 0));
    const text = fraction && !scale[2] && !game.unit && SIMPLE.test(fraction) ? formatSpelling(fraction) : decimal;
    return [{ side, value: payoff, shown, text }];
  });
}

export function outcomeText(solution: Solution, game: Game): string {
  return payoffsOf(solution, game)
    .map(({ text }) => text)
    .join(" and ");
}

export function outcomeName(game: Game): string {
  if (isOfCosts(game)) return game.columnPayoffs ? "Losses" : "Loss";
  return game.columnPayoffs ? "Payoffs" : "Value";
}

/** The most by which an action's share of play differs between two solutions. */
export function distance(a: Solution, b: Solution): number {
  const shares = (of: Solution): number[] => SIDES.flatMap((side) => of.players[side].marginal ?? []);
  const others = shares(b);
  return Math.max(...shares(a).map((share, k) => Math.abs(share - (others[k] ?? 0))));
}
