import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Report } from "../../engine/solver";
import { SIDES, type Side } from "../../model/game";
import { adviceEngine } from "../../state/engines";
import { advised, openDialog } from "../../state/layout";
import { sentence } from "../../state/notices";
import { exactAnswer, exactLimit, exactRun, isCurrent, problem, tooLargeForExact } from "../../state/solving";
import { workId } from "../../state/work";
import { Button } from "../../ui/Button";
import { formatBound } from "../../ui/numbers";
import { Problem } from "../../ui/Problem";
import { scaleOf } from "../labels";
import { outcomeName } from "../outcome";
import { Payoffs } from "../Payoffs";
import { SideSwitch } from "../SideSwitch";
import { ActionTable } from "./ActionTable";
import { Opponent } from "./Opponent";
import { Tiers } from "./Tiers";
import { Today } from "./Today";

export type Part = (props: { report: Report; side: Side }) => VNode | null;

export function Summary({ report }: { report: Report }): VNode {
  const [{ solution }, { game }] = [report, report.job];
  const situation = game.situations?.[game.shown ?? 0];
  return (
    <section class="verdict" aria-label="Answer">
      <div class="verdict-top">
        <p class="headline-value">
          {outcomeName(game)} {situation && `in ${situation.name}: `}
          <Payoffs solution={solution} game={game} testId="answer-value" />
        </p>
        <Button icon="report" small onClick={() => openDialog("report")}>
          Report
        </Button>
      </div>
      {!solution.exact && (
        <Problem mild>
          The method stalled, but neither side can gain more than {formatBound(solution.gap ?? 0, scaleOf(game))}.
        </Problem>
      )}
      <div class="strategies">
        {SIDES.map((side) => (
          <Tiers key={side} player={solution.players[side]} side={side} />
        ))}
      </div>
      {report.sides.some(({ presence }) => presence.some((share) => share < 1)) && (
        <p class="hint">These are weights, not shares of all rounds: play what is available in proportion to them.</p>
      )}
      {report.warnings.length > 0 && <p class="hint">{report.warnings.map(sentence).join(" ")}</p>}
    </section>
  );
}

export function AnswerView(): VNode {
  return <Advice />;
}

/** The whole view, or only one part of it. */
export function Advice({ only }: { only?: Part }): VNode {
  useEffect(() => () => adviceEngine.stop(), []);
  const [report, side] = [exactAnswer.value, advised.value];
  const fault = problem.value || (exactRun.failure.value && sentence(exactRun.failure.value));
  if (tooLargeForExact.value) {
    return (
      <Problem mild>
        The exact method takes up to {exactLimit.value} actions a player here. Solve has an estimate.
      </Problem>
    );
  }
  if (!report) return fault ? <Problem>{fault}</Problem> : <p class="waiting">Finding the exact answer…</p>;
  const parts: Part[] = only ? [only] : [ActionTable, Today, Opponent];
  const key = `${workId.value} ${side}`;
  return (
    <>
      {fault && <Problem>{fault}</Problem>}
      <div class={`answer${fault ? " stale" : isCurrent(report) ? "" : " outdated"}`} inert={fault !== ""}>
        {!only && <Summary report={report} />}
        <div class="controls" hidden={only === Summary}>
          <span>Advice for</span>
          <SideSwitch
            game={report.job.game}
            label="Player to advise"
            value={side}
            onChange={(choice) => {
              advised.value = choice;
            }}
          />
        </div>
        <div class={`decisions side-${side}`} key={key}>
          {parts.map((Shown, k) => (
            <Shown key={k} report={report} side={side} />
          ))}
        </div>
      </div>
    </>
  );
}
