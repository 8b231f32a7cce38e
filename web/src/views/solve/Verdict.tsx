import type { VNode } from "preact";
import type { Report } from "../../engine/solver";
import { SIDES } from "../../model/game";
import { view } from "../../state/layout";
import { sentence } from "../../state/notices";
import { exactLimit, exactRun, run, tooLargeForExact } from "../../state/solving";
import { Button } from "../../ui/Button";
import { listNames, shortName } from "../../ui/names";
import { formatBound, formatNumber, formatPayoff } from "../../ui/numbers";
import { playerLabel, scaleOf } from "../labels";
import { outcomeName, payoffsOf } from "../outcome";
import { Payoffs } from "../Payoffs";
import { Shortfall } from "./Shortfall";
import { isSampled, type Shown } from "./shown";

/** What to know before the gap: whose it is, and whether the run fell short. */
function standing(report: Report): string {
  const { stopped } = report.solution;
  if (stopped === "stalled") return "the method stalled, but ";
  if (stopped === "rounds" && report.job.options.target) return "the rounds ended short of the target: ";
  return isSampled(report) ? "in this run, " : "";
}

function Headline({ report }: { report: Report }): VNode {
  const [{ solution }, { game }] = [report, report.job];
  const { gap, marginalGap } = solution;
  if (gap === undefined) {
    const started = marginalGap !== undefined && report.progress.round > 0;
    return (
      <p class="headline">
        <span class="headline-value">
          {outcomeName(game)} <b data-testid="value">?</b>
        </span>
        <span data-testid="gap" data-value={started ? marginalGap : undefined}>
          {started
            ? `the play so far has a gap of ${formatBound(marginalGap, scaleOf(game))}, but no weights are fitted`
            : "press Run or Step to begin"}
        </span>
      </p>
    );
  }
  return (
    <p class="headline">
      <span class="headline-value">
        {outcomeName(game)} <Payoffs solution={solution} game={game} testId="value" />
      </span>
      <span>
        {standing(report)}neither side can gain{" "}
        <span data-testid="gap" data-value={gap}>
          {solution.exact ? (
            "anything"
          ) : (
            <>
              over <b>{formatBound(gap, scaleOf(game))}</b>
            </>
          )}
        </span>
      </span>
    </p>
  );
}

function ExactValue({ exact }: Pick<Shown, "exact">): VNode {
  if (tooLargeForExact.value) return <p class="hint">No exact answer past {exactLimit.value} actions</p>;
  if (!exact) return <p class="hint">{exactRun.failure.value ? "No exact answer" : "Finding the exact answer…"}</p>;
  const [{ solution }, { game }] = [exact, exact.job];
  const [first, second] = payoffsOf(solution, game);
  const short = first && Number(first.value.toPrecision(5)).toPrecision(10) === first.value.toPrecision(10);
  const lead = solution.exact
    ? `Exact ${outcomeName(game).toLowerCase()}`
    : `Stalled within ${formatBound(solution.gap ?? 0, scaleOf(game))} of`;
  return (
    <p class="exact-value">
      <span class="diamond" /> {lead} <Payoffs solution={solution} game={game} testId="exact-value" />
      {!second && first?.text.includes("/") && ` ${short ? "=" : "≈"} ${formatPayoff(first.value, scaleOf(game))}`}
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
      {lastRound.columnPayoff === undefined ? (
        <span>
          {winner} wins <b>{formatPayoff(Math.abs(lastRound.payoff), scaleOf(job.game))}</b> from {loser}.
        </span>
      ) : (
        <span>
          {row} gets <b>{formatPayoff(lastRound.payoff, scaleOf(job.game))}</b>, and {column}{" "}
          <b>{formatPayoff(lastRound.columnPayoff, scaleOf(job.game, 1))}</b>.
        </span>
      )}
    </div>
  );
}

/** A longer paragraph cannot be taken in, and Answer has it as a list. */
const LONGEST_ADVICE = 240;

function Words({ text }: { text: string }): VNode {
  if (text.length <= LONGEST_ADVICE) return <>{text}</>;
  return (
    <span class="cut-words">
      <span title={text}>{text}</span>
      <Button look="quiet" small onClick={() => Object.assign(view, { value: "answer" })}>
        See Answer
      </Button>
    </span>
  );
}

function remark({ report, exact }: Shown): string {
  const whose = exact ? "These words give one exact equilibrium" : "This is the run's estimate of one equilibrium";
  const verdicts = exact?.solution.players.map(({ unique }) => unique) ?? [];
  if (verdicts.includes(false)) return `${whose}; there are others, of the same value.`;
  if (verdicts.includes(true)) return "These words give the exact equilibrium, which is unique.";
  if (!report.job.game.columnPayoffs) return `${whose}.`;
  const unsettled = " Without a zero sum, the learners' regret falls, but their play need not settle.";
  return `${whose}.${isSampled(report) ? unsettled : ""}`;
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
            <dd>
              <Words text={players[side].answer ?? "No weights yet."} />
            </dd>
          </div>
        ))}
      </dl>
      <p class="hint">
        {remark({ report, exact })}
        {report.warnings.map((warning) => ` ${sentence(warning)}`)}
      </p>
      {run.status.value === "done" && <Shortfall report={report} />}
      {run.status.value === "paused" && <LastRound report={report} />}
    </section>
  );
}
