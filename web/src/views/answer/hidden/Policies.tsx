import type { VNode } from "preact";
import { actionColours } from "../../../charts/colours";
import type { Game, Side } from "../../../model/game";
import type { PlayerSolution, Policy } from "../../../model/wire";
import { shortName } from "../../../ui/names";
import { countOf, formatWholePercent } from "../../../ui/numbers";
import { Paged } from "../../../ui/Paged";
import { Members } from "../Tiers";

const [POLICIES_SHOWN, TIERS_SHOWN] = [10, 6];

interface Props {
  game: Game;
  player: PlayerSolution;
  side: Side;
}

function Choices({ game, player: { actions, fallback }, side, policy }: Props & { policy: Policy }): VNode {
  const { tiers = [], marginal } = policy;
  const empty = marginal[fallback ?? -1] ?? 0;
  return (
    <dd>
      {tiers.slice(0, TIERS_SHOWN).map((tier, k) => (
        <div key={k} class="policy-tier">
          {k > 0 && <span class="hint">else</span>}
          <Members tier={{ ...tier, fractions: undefined }} names={actions} colours={actionColours(game, side)} />
        </div>
      ))}
      {tiers.length > TIERS_SHOWN && (
        <span class="hint">and {countOf(tiers.length - TIERS_SHOWN, "later choice")}</span>
      )}
      {fallback !== undefined && empty > 0 && (
        <span class="hint">with nothing left, {shortName(actions, fallback)}</span>
      )}
    </dd>
  );
}

/** A strategy under hidden information: what to play on each signal and deal. */
export function Policies(props: Props): VNode {
  const { name, policies = [] } = props.player;
  const alike = new Set(policies.map(({ probability }) => Math.fround(probability))).size === 1;
  return (
    <div class={`strategy cases side-${props.side}`} data-testid={`strategy-${props.side}`}>
      <h3 title={name}>{name}</h3>
      <Paged items={policies} perPage={POLICIES_SHOWN} noun={`cases of ${name}`}>
        {(policy, k) => (
          <dl key={k}>
            <dt>
              {policies.length > 1 ? policy.when : "Play"}{" "}
              {!alike && (
                <span class="hint" title="The share of all rounds">
                  ({formatWholePercent(policy.probability)})
                </span>
              )}
            </dt>
            <Choices {...props} policy={policy} />
          </dl>
        )}
      </Paged>
    </div>
  );
}
