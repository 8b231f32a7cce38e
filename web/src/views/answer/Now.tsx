import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Game, Side } from "../../model/game";
import type { Practice } from "../../model/wire";
import { Button } from "../../ui/Button";
import { formatDifference, formatPayoff, isNoise } from "../../ui/numbers";
import { Problem } from "../../ui/Problem";
import { playerLabel, scaleOf } from "../labels";
import { isOfCosts } from "../outcome";
import type { Advised } from "./advice";
import { Counts } from "./Counts";
import { ownCounts, practice } from "./practice";

function Comparison({
  game,
  side,
  compared,
  shown,
}: {
  game: Game;
  side: Side;
  compared: Practice;
  shown: number;
}): VNode {
  const scale = scaleOf(game, side);
  const error = (scale[1] - scale[0]) / 2000;
  const payee = playerLabel(game, game.columnPayoffs ? side : 0, 20);
  const figure = (payoff: number): string => formatPayoff(isOfCosts(game) ? 0 - payoff : payoff, scale, error);
  const verb = isOfCosts(game) ? "loses" : "gets";
  const here = compared.situations[shown];
  const where = here?.name ? ` in ${here.name}` : "";
  return (
    <div class="best-reply" data-testid="practice" data-value={compared.gain} aria-live="polite">
      <p>
        {isNoise(compared.gain, scale) ? (
          "The advice does no better."
        ) : (
          <>
            The advice is {compared.gain > 0 ? "better" : "worse"} by{" "}
            <b>{formatDifference(Math.abs(compared.gain), scale, error)}</b> a round
            {game.situations && ", over all situations"}.
          </>
        )}
      </p>
      <p class="hint">
        {payee} {verb} {figure(compared.payoff)} once {playerLabel(game, side === 0 ? 1 : 0, 20)} has learned these
        habits (and goes first for {here?.reply}
        {where}), and {figure(compared.advice)} with the advice.
        {here?.asWeights && ` Availability${where} does not allow these shares, so they are taken as weights.`}
      </p>
    </div>
  );
}

/** What the advice gains over today's practice. It is one line until it is used. */
export function Now({ report, side }: Advised): VNode {
  const { game } = report.job;
  const [all, shown] = [ownCounts(game, side), game.shown ?? 0];
  const first = all.findIndex((counts) => counts.length > 0);
  const [wasOpened, setOpened] = useState(false);
  const isOpen = wasOpened || first >= 0;
  const latest = isOpen ? practice.latest.value : undefined;
  const failure = isOpen && practice.failure.value;
  const [situation, source] = [game.situations?.[shown], game.situations?.[first]];
  return (
    <section class="card now" aria-label="What we do now" onFocusIn={() => isOpen && setOpened(true)}>
      <div class="card-head">
        <h3>What we do now{isOpen && situation && `, in ${situation.name}`}</h3>
        {!isOpen && (
          <Button small onClick={() => setOpened(true)}>
            Compare with the advice
          </Button>
        )}
      </div>
      {isOpen && (
        <>
          <p class="hint">
            Type or paste how often {playerLabel(game, side)} plays each action today, as counts or shares.
            {source && all[shown]?.length === 0 && ` Until you change them, these are the same as in ${source.name}.`}
            {situation && !source && " They hold in every situation that you give none of its own."}
          </p>
          <Counts game={game} side={side} inherited={all[first]} fallback={game.players[side].fallback} />
        </>
      )}
      {failure && <Problem>{failure}</Problem>}
      {!failure && latest?.compared && <Comparison {...latest} compared={latest.compared} shown={shown} />}
    </section>
  );
}
