import type { VNode } from "preact";
import type { Report } from "../../engine/solver";
import { SIDES } from "../../model/game";
import { limits } from "../../model/wire";
import { sentence } from "../../state/notices";
import { exactRun, run, tooLargeForExact } from "../../state/solving";
import { listNames, shortName } from "../../ui/names";
import { formatBound, formatNumber, formatPayoff, formatSpelling, isNoise } from "../../ui/numbers";
import { playerLabel } from "../labels";
import { isSampled, type Shown } from "./shown";

export function valueText({ solution: { value = 0, valueFraction, gap = 0 }, range }: Report): string {
  return valueFraction ? formatSpelling(valueFraction) : formatPayoff(value, range, gap);
}

/** What to know before the gap: whose it is, and whether the run fell short. */
function standing(report: Report): string {
  const { stopped } = report.solution;
  if (stopped === "stalled") return "the method stalled, but ";
  if (stopped === "rounds" && report.job.options.target) return "the rounds ended short of the target: ";
  return isSampled(report) ? "in this run, " : "";
}

function Headline({ report }: { report: Report }): VNode {
  const { value, gap, marginalGap, players } = report.solution;
  if (value === undefined || gap === undefined) {
    const started = marginalGap !== undefined && report.progress.round > 0;
    return (
      <p class="headline">
        <span class="headline-value">
          Value <b data-testid="value">?</b>
        </span>
        <span data-testid="gap" data-value={started ? marginalGap : undefined}>
          {started
            ? `the play so far has a gap of ${formatBound(marginalGap)}, but no weights are fitted`
            : "press Run or Step to begin"}
        </span>
      </p>
    );
  }
  return (
    <p class="headline">
      <span class="headline-value" title={`What ${players[0].name} wins a round, on average`}>
        Value{" "}
        <b data-testid="value" data-value={value}>
          {valueText(report)}
        </b>
      </span>
      <span>
        {standing(report)}neither side can gain{" "}
        <span data-testid="gap" data-value={gap}>
          {isNoise(gap, report.range) ? (
            "anything"
          ) : (
            <>
              over <b>{formatBound(gap)}</b>
            </>
          )}
        </span>
      </span>
    </p>
  );
}

function ExactValue({ exact }: Pick<Shown, "exact">): VNode {
  if (tooLargeForExact.value) return <p class="hint">No exact answer past {limits.exactActions} actions</p>;
  if (!exact) return <p class="hint">{exactRun.failure.value ? "No exact answer" : "Finding the exact answer…"}</p>;
  const { value = 0, valueFraction = "", gap = 0, stopped } = exact.solution;
  return (
    <p class="exact-value">
      <span class="diamond" /> {stopped === "stalled" ? `Stalled within ${formatBound(gap)} of` : "Exact value"}{" "}
      <b data-testid="exact-value" data-value={value}>
        {valueText(exact)}
      </b>
      {valueFraction.includes("/") &&
        ` ${Number(value.toPrecision(5)).toPrecision(10) === value.toPrecision(10) ? "=" : "≈"} ${formatPayoff(value, exact.range)}`}
    </p>
  );
}

/** The round just played, as Step shows it. */
function LastRound({ report: { lastRound, job } }: { report: Report }): VNode | null {
  if (!lastRound) return null;
  const [row, column] = SIDES.map((side) => playerLabel(job.game, side));
  const [winner, loser] = lastRound.payoff < 0 ? [column, row] : [row, column];
  return (
    <div class="last-round" data-testid="last-round">
      <b>Round {formatNumber(lastRound.round)}</b>
      {SIDES.map((side) => {
        const { name, actions } = job.game.players[side];
        return (
          <span key={side}>
            <b class={`side-${side}`}>{name}</b> is dealt {listNames(actions, 4, lastRound.sets[side])} and plays{" "}
            <b>{shortName(actions, lastRound.actions[side])}</b>.
          </span>
        );
      })}
      <span>
        {winner} wins <b>{formatNumber(Math.abs(lastRound.payoff), 5)}</b> from {loser}.
      </span>
    </div>
  );
}

/** The answer in words: the exact one where there is one, and otherwise the run's. */
export function Verdict({ report, exact }: Shown): VNode {
  const { players } = (exact ?? report).solution;
  return (
    <section class="verdict" aria-label="Answer">
      <div class="verdict-top">
        <Headline report={report} />
        <ExactValue exact={exact} />
      </div>
      <dl class="advice" data-testid="answer">
        {SIDES.map((side) => (
          <div key={side}>
            <dt class={`side-${side}`} title={players[side].name}>
              {playerLabel(report.job.game, side, 20)}
            </dt>
            <dd>{players[side].answer ?? "No weights yet."}</dd>
          </div>
        ))}
      </dl>
      <p class="hint">
        {exact
          ? "These words give one exact equilibrium; a game can have others, all of the same value."
          : "This is the run's estimate of one equilibrium; a game can have others."}
        {report.warnings.map((warning) => ` ${sentence(warning)}`)}
      </p>
      {run.status.value === "paused" && <LastRound report={report} />}
    </section>
  );
}
