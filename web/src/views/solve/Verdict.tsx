import type { VNode } from "preact";
import { exact as exactQuery } from "../../answers/exact";
import type { Report } from "../../answers/solver";
import { SIDES } from "../../model/game";
import { view } from "../../state/layout";
import { sentence } from "../../state/notices";
import { isPrecomputed } from "../../state/precomputed";
import { setSwitches, switches } from "../../state/selection";
import { exactLimit, run, tooLargeForExact } from "../../state/solving";
import { Button } from "../../ui/Button";
import { formatBound, formatPayoff } from "../../ui/numbers";
import { playerLabel, scaleOf } from "../labels";
import { distance, outcomeName, payoffsOf } from "../outcome";
import { Outcome, Payoffs } from "../Payoffs";
import { methodRow } from "./methods";
import { Shortfall } from "./Shortfall";
import { barsOf, isSampled, type Shown, spanOf } from "./shown";

/** Whether the run fell short of what it was asked for. */
function standing(report: Report): string {
  const { stopped } = report.solution;
  if (stopped === "stalled") return "the method stalled, but ";
  return stopped === "rounds" && report.job.options.target ? "the rounds ended short of the target: " : "";
}

/** The run's value and gap. They lead until the exact answer does. */
export function RunFigures({ report, leads }: { report: Report; leads?: boolean }): VNode {
  const [{ solution }, { game }] = [report, report.job];
  const { gap, marginalGap } = solution;
  if (isPrecomputed(report)) {
    return (
      <p class="aside" data-testid="precomputed">
        <span class="run-mark" /> Worked out beforehand. The live solver is on its way.
      </p>
    );
  }
  const started = marginalGap !== undefined && report.progress.round > 0;
  return (
    <p class={leads ? "headline" : "aside"}>
      <span class="headline-value">
        <span class="run-mark" /> {leads ? `This run’s ${outcomeName(game).toLowerCase()}` : "This run:"}{" "}
        {gap === undefined ? (
          <b data-testid="value">{leads && "?"}</b>
        ) : (
          <Payoffs solution={solution} game={game} testId="value" />
        )}
        {!leads && gap !== undefined && ","}
      </span>{" "}
      {gap === undefined ? (
        <span data-testid="gap" data-value={started ? marginalGap : undefined}>
          {started
            ? `the play so far leaves ${formatBound(marginalGap, scaleOf(game))} to gain${leads ? ", but no weights are fitted" : ""}`
            : "press Run or Step to begin"}
        </span>
      ) : (
        <span>
          {standing(report)}neither side can gain{" "}
          <span data-testid="gap" data-value={gap}>
            {solution.exact ? (
              "anything"
            ) : (
              <>
                more than <b>{formatBound(gap, scaleOf(game))}</b>
              </>
            )}
          </span>
        </span>
      )}
    </p>
  );
}

function ExactValue({
  exact: {
    solution,
    job: { game },
  },
}: {
  exact: Report;
}): VNode {
  const [first, second] = payoffsOf(solution, game);
  const short = first && Number(first.value.toPrecision(5)).toPrecision(10) === first.value.toPrecision(10);
  return (
    <p class="headline">
      <span class="headline-value">
        <span class="diamond" /> <Outcome solution={solution} game={game} testId="exact-value" />
        {!second && first?.text.includes("/") && ` ${short ? "=" : "≈"} ${formatPayoff(first.shown, scaleOf(game))}`}
      </span>
      <span class="hint">
        {solution.exact
          ? `a round with best play: the exact ${outcomeName(game).toLowerCase()}`
          : `a round, to within ${formatBound(solution.gap ?? 0, scaleOf(game))}: the exact method stalled`}
      </span>
    </p>
  );
}

/** Why the exact answer is not on show, if it is not. */
function ExactAbsence(): VNode {
  if (tooLargeForExact.value) return <p class="hint">No exact answer past {exactLimit.value} actions</p>;
  if (!switches.value.exactHidden)
    return <p class="hint">{exactQuery.failure.value ? "No exact answer" : "Finding the exact answer…"}</p>;
  return (
    <Button icon="eye" small onClick={() => setSwitches({ exactHidden: false })}>
      Show the exact answer
    </Button>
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

/** A run has settled at a gap below this share of the payoffs' range. */
const SETTLED = 0.01;
/** It is at another equilibrium if some action's share of play differs by this much. */
const APART = 0.2;

function settledElsewhere({ report, exact }: Shown): boolean {
  const { gap = Number.POSITIVE_INFINITY } = report.solution;
  return !!exact && gap < SETTLED * spanOf(report) && distance(report.solution, exact.solution) > APART;
}

function remark({ report, exact }: Shown): string {
  const others = exact?.solution.players.some(({ unique }) => unique === false);
  const method = methodRow(report.solution.method);
  const unsettled = report.job.game.columnPayoffs && isSampled(report) && method?.proven;
  const remarks = [
    method?.proven === false && `${method.label}: ${method.about}`,
    others && "There are other equilibria, of the same value.",
    unsettled && "Without a zero sum, the learners’ regret falls, but their play need not settle.",
    report.job.game.columnPayoffs &&
      settledElsewhere({ report, exact }) &&
      (barsOf({ report, exact }).report.picked
        ? "The bars show the equilibrium that you picked. The learners found another, which Run shows."
        : "This run’s bars are near another equilibrium than the words and diamonds."),
    ...report.warnings.map(sentence),
  ];
  return remarks.filter(Boolean).join(" ");
}

/** The answer in words: the exact one where it is shown, and otherwise the run's. The value above them is theirs. */
export function Verdict({ report, exact }: Shown): VNode {
  const {
    sides,
    solution: { players },
  } = exact ?? report;
  return (
    <section class="verdict" aria-label="Answer">
      <div class="verdict-top">
        {exact ? <ExactValue exact={exact} /> : <RunFigures report={report} leads />}
        {exact ? <RunFigures report={report} /> : <ExactAbsence />}
      </div>
      <dl class="advice" data-testid="answer">
        {SIDES.map((side) => (
          <div key={side}>
            <dt class={`side-${side}`} title={players[side].name}>
              {playerLabel(report.job.game, side, 20)}
            </dt>
            <dd>
              <Words text={sides[side].advice || "No weights yet."} />
            </dd>
          </div>
        ))}
      </dl>
      <p class="hint remark">{remark({ report, exact })}</p>
      {run.status.value === "done" && <Shortfall report={report} exact={exact} />}
    </section>
  );
}
