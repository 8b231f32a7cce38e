/** A trial in words. */
import { shortName } from "../../ui/names";
import { formatPayoff } from "../../ui/numbers";
import { playerLabel, scaleOf } from "../labels";
import type { Tried } from "./trial";

const MOST_NAMED = 3;

/** Writes a trial's payoffs, to a thousandth of their range. */
export function figureOf({ game, side }: Tried): (payoff: number) => string {
  const scale = scaleOf(game, side);
  return (payoff) => formatPayoff(payoff, scale, (scale[1] - scale[0]) / 1000);
}

export function replyWords(tried: Tried): string {
  const { game, side, own } = tried;
  const other = side === 0 ? 1 : 0;
  const names = own.reply.slice(0, MOST_NAMED).map((b) => shortName(game.players[other].actions, b));
  const ranking = names.join(", or else ") + (own.reply.length > MOST_NAMED ? ", and so on" : "");
  const name = playerLabel(game, other, 14);
  if (game.columnPayoffs) return `${name} does best with ${ranking}, which leaves you ${figureOf(tried)(own.payoff)}.`;
  if (own.shortfall <= 0) return "No reply can punish these weights.";
  const scale = scaleOf(game);
  const loss = formatPayoff(own.shortfall, scale, own.shortfall / 100);
  return `${name} punishes it with ${ranking}: you lose ${loss} a round.`;
}
