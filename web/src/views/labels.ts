import type { Game, Parameter, Side } from "../model/game";
import { wholeRange } from "../model/payoffChanges";
import { shownStyle } from "../model/tableStyle";
import { shortName } from "../ui/names";
import { formatNumber, type PayoffScale } from "../ui/numbers";

/** A player's name, cut for a sentence so that it differs from the other's. */
export function playerLabel({ players }: Game, side: Side, length?: number): string {
  return shortName([players[0].name, players[1].name], side, length);
}

/** A parameter that is typed as a percentage is written as one. */
export function formatParameter(parameter: Parameter | undefined, setting: number): string {
  return parameter?.value.text.endsWith("%") ? `${formatNumber(100 * setting, 4)}%` : formatNumber(setting, 4);
}

/** What the figures in a player's payoffs are written against. One huge payoff does not round the others away. */
export function scaleOf(game: Game, to: Side = 0): PayoffScale {
  const [low, high] = wholeRange(game, to);
  const { percent, ordinary } = shownStyle(game, to);
  const range = ordinary && Math.max(-low, high) > ordinary.limit ? ordinary.range : ([low, high] as const);
  return [...range, percent, game.unit];
}
