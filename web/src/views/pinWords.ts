/** How the answer differs from the pinned one, in words. */
import { type Game, matricesOf, type Pair, SIDES, type Side } from "../model/game";
import type { Play } from "../model/pin";
import type { PinnedParameter } from "../model/wire";
import { shortName } from "../ui/names";
import { formatDifference, formatPercent } from "../ui/numbers";
import { formatParameter, playerLabel, scaleOf } from "./labels";
import { isOfCosts } from "./outcome";

const NAME_LENGTH = 20;
/** Less would not show in a percentage with one decimal. */
const LEAST_SHARE = 5e-4;
/** Of the range of the payoffs. */
const LEAST_PAYOFF = 1e-9;

/** The action whose share has changed most. Where one rose by as much as another fell, it is the earlier. */
function shareWords(game: Game, side: Side, now: Play, pinned: Play): string[] {
  const changes = now.shares.map((share, action) => Math.abs(share - (pinned.shares[action] ?? 0)));
  const most = Math.max(...changes);
  if (!(most >= LEAST_SHARE)) return [];
  const action = changes.findIndex((change) => change > most - LEAST_SHARE / 2);
  const [share = 0, was = 0] = [now.shares[action], pinned.shares[action]];
  const plays = `${playerLabel(game, side, NAME_LENGTH)} plays ${shortName(game.players[side].actions, action, NAME_LENGTH)}`;
  return [`${plays} ${formatPercent(share)}, ${share > was ? "up" : "down"} from ${formatPercent(was)}`];
}

function payoffWords(game: Game, side: Side, now: Play, pinned: Play): string[] {
  const [scale, costs] = [scaleOf(game, side), isOfCosts(game)];
  const rise = (costs ? -1 : 1) * (now.payoff - pinned.payoff);
  if (Math.abs(rise) <= LEAST_PAYOFF * (scale[1] - scale[0] || Math.abs(now.payoff))) return [];
  const own = `${playerLabel(game, side, NAME_LENGTH)}'s ${costs ? "loss" : "payoff"}`;
  const what = game.columnPayoffs ? own : costs ? "the loss" : "the value";
  const amount = formatDifference(Math.abs(rise), scale, Math.abs(rise) / 100);
  return [`${what} ${rise > 0 ? "rose" : "fell"} by ${amount}`];
}

export function differences(game: Game, now: Pair<Play>, pinned: Pair<Play>, parameters: PinnedParameter[]): string {
  const changes = [
    ...SIDES.flatMap((side) => shareWords(game, side, now[side], pinned[side])),
    ...SIDES.slice(0, matricesOf(game).length).flatMap((side) => payoffWords(game, side, now[side], pinned[side])),
  ];
  const moved = parameters.flatMap(({ index, value }) => {
    const parameter = game.parameters?.[index];
    if (!parameter || parameter.value.value === value) return [];
    return [`${parameter.name} was ${formatParameter(parameter, value)}`];
  });
  return `${[...(changes.length > 0 ? changes : ["the answer is the same"]), ...moved].join("; ")}.`;
}
