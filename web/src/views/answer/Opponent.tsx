import type { VNode } from "preact";
import type { Game, Side } from "../../model/game";
import type { PolicyReply, Reply } from "../../model/wire";
import { sentence } from "../../state/notices";
import { listNames } from "../../ui/names";
import { formatPayoff } from "../../ui/numbers";
import { Paged } from "../../ui/Paged";
import { Problem } from "../../ui/Problem";
import { playerLabel, scaleOf } from "../labels";
import { type Advised, bestReply } from "./advice";
import { Counts } from "./Counts";

const NAMES_LISTED = 6;
const CASES_LISTED = 6;
const LEAST_PLAYED = 1e-9;

function BestReply({ game, side, reply }: { game: Game; side: Side; reply: Reply }): VNode {
  const { actions } = game.players[side];
  const scale = scaleOf(game, side);
  const figure = (payoff: number): string => formatPayoff(payoff, scale, (scale[1] - scale[0]) / 2000);
  const used = reply.order.filter((action) => (reply.played[action] ?? 0) > LEAST_PLAYED);
  const cases: Pick<PolicyReply, "when" | "order">[] = reply.policies ?? [{ when: "", order: used }];
  return (
    <div class="best-reply" data-testid="reply" data-value={reply.value} aria-live="polite">
      <Paged items={cases} perPage={CASES_LISTED} noun="cases of the reply">
        {({ when, order }, k) => (
          <p key={k}>
            {cases.length > 1 && `${when}: `}
            {order.length > 1 ? "Play the first available of " : "Always play "}
            <b>{listNames(actions, NAMES_LISTED, order)}</b>.
          </p>
        )}
      </Paged>
      <dl class="figures">
        <div>
          <dt>Gains</dt>
          <dd>{figure(reply.gain)}</dd>
          <dd class="hint">a round over the equilibrium strategy, while their habits last</dd>
        </div>
        <div>
          <dt>Risks</dt>
          <dd>{figure(reply.risk)}</dd>
          <dd class="hint">a round below the equilibrium, if they adapt</dd>
        </div>
      </dl>
      {reply.warnings?.map((warning) => (
        <Problem key={warning} mild>
          {sentence(warning)}
        </Problem>
      ))}
    </div>
  );
}

/** The best reply to an opponent whose play has been counted. */
export function Opponent({ report, side }: Advised): VNode {
  const { game } = report.job;
  const other = side === 0 ? 1 : 0;
  const [replied, failure] = [bestReply.latest.value, bestReply.failure.value];
  return (
    <section class="card opponent" aria-label="Against a known opponent">
      <div class="card-head">
        <h3>Against a known opponent</h3>
      </div>
      <p class="hint">Type or paste how often {playerLabel(game, other)} has played each action.</p>
      <Counts game={game} side={other} />
      {failure && <Problem>{failure}</Problem>}
      {!failure && replied?.reply && <BestReply {...replied} reply={replied.reply} />}
    </section>
  );
}
