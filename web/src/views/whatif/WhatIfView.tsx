import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { type Game, SIDES } from "../../model/game";
import { sentence } from "../../state/notices";
import { exactLimit, problem, tooLargeForExact } from "../../state/solving";
import { wholeAnswer } from "../../state/surveys";
import { game } from "../../state/work";
import { Button } from "../../ui/Button";
import { Problem } from "../../ui/Problem";
import { Progress } from "../../ui/Progress";
import { MarginalCurves, ValueCurve } from "./Curves";
import { KnobPicker } from "./KnobPicker";
import { appraisal, cancelStudies, restartStudies, settingIn, studyContinually, sweep } from "./studies";
import { Neglect, Worths } from "./Worths";

function Status(): VNode {
  const [curve, worths] = [sweep.answer.value?.curve, appraisal.answer.value?.worths];
  const done = (curve?.points.length ?? 0) + (worths?.actions.length ?? 0);
  const total = (curve?.total ?? 0) + (worths?.total ?? 0);
  const busy = sweep.busy.value || appraisal.busy.value;
  const unfinished = !curve || !worths || done < total || sweep.answer.value?.more;
  return (
    <>
      <Progress label="Progress of the sweep" share={total && done / total}>
        <b data-testid="solved" data-value={done} data-busy={String(busy)}>
          {done}
        </b>{" "}
        of {total} games solved
      </Progress>
      {unfinished && (
        <Button onClick={() => (busy ? cancelStudies() : restartStudies())}>{busy ? "Cancel" : "Finish"}</Button>
      )}
    </>
  );
}

function Charts({ current }: { current: Game }): VNode {
  const [swept, appraised] = [sweep.answer.value, appraisal.answer.value];
  if (!swept) return <p class="waiting">{sweep.busy.value ? "Solving…" : "There is no answer yet."}</p>;
  const props = { sweep: swept, setting: settingIn(current, swept), exact: wholeAnswer.value };
  return (
    <div class={problem.value ? "charts whatif stale" : "charts whatif"} inert={problem.value !== ""}>
      <ValueCurve {...props} />
      {SIDES.map((side) => (
        <MarginalCurves key={side} {...props} side={side} />
      ))}
      {appraised && (
        <div class="appraisal">
          <Worths {...appraised} />
          {!current.columnPayoffs && <Neglect {...appraised} />}
        </div>
      )}
    </div>
  );
}

export function WhatIfView(): VNode | null {
  useLayoutEffect(studyContinually, []);
  const current = game.value;
  if (!current) return null;
  if (tooLargeForExact.value) {
    return (
      <Problem mild>
        What if solves many games exactly, and the exact method takes up to {exactLimit.value} actions a player.
      </Problem>
    );
  }
  const failure = sweep.failure.value || appraisal.failure.value;
  const fault = problem.value || (failure && sentence(failure));
  return (
    <>
      <div class="controls">
        {sweep.answer.value && <KnobPicker sweep={sweep.answer.value} />}
        {!problem.value && <Status />}
      </div>
      {fault && <Problem>{fault}</Problem>}
      <Charts current={current} />
    </>
  );
}
