import type { VNode } from "preact";
import { actionColours } from "../../charts/colours";
import type { Game, Side } from "../../model/game";
import type { PlayerSolution, Tier } from "../../model/wire";
import { listNames, shortName } from "../../ui/names";
import { countOf, formatNumber, formatShare, formatSpelling, ordinal } from "../../ui/numbers";
import { contendersIn, isEstimated } from "./confidence";
import { Uniqueness } from "./Uniqueness";

/** The table has the rest. */
const MOST_TIERS = 6;
const MOST_MEMBERS = 40;
const FIRST_MEMBERS = 12;
/** A longer fraction's size is hard to see. */
const LONGEST_FRACTION = 5;
const NAME_LETTERS = 30;

export function Members({ tier, names, colours }: { tier: Tier; names: string[]; colours: string[] }): VNode {
  const { actions, shares, fractions = [] } = tier;
  const simple = fractions.length > 0 && fractions.every((text) => text.length <= LONGEST_FRACTION);
  const order = [...actions.keys()].sort((x, y) => Math.fround(shares[y] ?? 0) - Math.fround(shares[x] ?? 0));
  const listed = order.length > MOST_MEMBERS ? order.slice(0, FIRST_MEMBERS) : order;
  return (
    <ul>
      {listed.map((k) => (
        <li key={k} title={names[actions[k] ?? 0]} style={{ "--side": colours[actions[k] ?? 0] }}>
          {shortName(names, actions[k] ?? 0, NAME_LETTERS)} {actions.length > 1 && <b>{formatShare(shares[k] ?? 0)}</b>}
          {actions.length > 1 && simple && <span class="hint"> ({formatSpelling(fractions[k] ?? "")})</span>}
        </li>
      ))}
      {listed !== order && <li class="rest">and {formatNumber(order.length - listed.length)} more in the table</li>}
    </ul>
  );
}

/** A strategy as its tiers: play from the first that has an available action, in these proportions. */
export function Tiers({ game, player, side }: { game: Game; player: PlayerSolution; side: Side }): VNode {
  const { name, actions, tiers = [], fallback, marginal } = player;
  const ranked = new Set(tiers.flatMap((tier) => tier.actions));
  const contenders = contendersIn(game, side).filter((action) => !ranked.has(action));
  const unplayed = [...actions.keys()].filter(
    (action) => !ranked.has(action) && action !== fallback && !contenders.includes(action),
  );
  const empty = marginal?.[fallback ?? -1] ?? 0;
  const lead = (k: number): string => (tiers.length === 1 ? "Play" : k === 0 ? "If dealt" : "Failing that");
  return (
    <div class={`strategy side-${side}`} data-testid={`strategy-${side}`}>
      <h3 title={name}>{name}</h3>
      <dl>
        {tiers.slice(0, MOST_TIERS).map((tier, k) => (
          <div key={k} title={`The ${ordinal(k + 1)} choice decides ${formatShare(tier.used)} of rounds`}>
            <dt>{lead(k)}</dt>
            <dd>
              <Members tier={tier} names={actions} colours={actionColours(game, side)} />
            </dd>
          </div>
        ))}
        {tiers.length > MOST_TIERS && (
          <div class="rest">
            <dt>Failing that</dt>
            <dd>{countOf(tiers.length - MOST_TIERS, "later choice")}, in the table</dd>
          </div>
        )}
        {fallback !== undefined && empty > 0 && (
          <div class="rest">
            <dt>If nothing is left</dt>
            <dd>
              {shortName(actions, fallback, NAME_LETTERS)}, in {formatShare(empty)} of rounds
            </dd>
          </div>
        )}
        {contenders.length > 0 && (
          <div class="rest" title="The advice leaves them out, but many tables that could be the true one play them">
            <dt>Not ruled out</dt>
            <dd>{listNames(actions, 3, contenders)}</dd>
          </div>
        )}
        {unplayed.length > 0 && (
          <div class="rest">
            <dt>{isEstimated(game) ? "Left out" : "Never"}</dt>
            <dd>
              {unplayed.length > 3 ? `the other ${formatNumber(unplayed.length)}` : listNames(actions, 3, unplayed)}
            </dd>
          </div>
        )}
      </dl>
      <Uniqueness game={game} player={player} side={side} />
    </div>
  );
}
