import type { ComponentProps, VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { type Game, sizeOf } from "../../model/game";
import { limits } from "../../model/wire";
import { sentence } from "../../state/notices";
import { problem } from "../../state/solving";
import { wholeAnswer } from "../../state/surveys";
import { game } from "../../state/work";
import type { Entry } from "../picture";
import { MarginalCurves, ValueCurve } from "./Curves";
import { KnobPicker } from "./KnobPicker";
import { appraisal, settingIn, studyContinually, sweep } from "./studies";
import { Neglect, Worths } from "./Worths";

function solvable(of: Game): boolean {
  return Math.max(...sizeOf(of)) <= (of.columnPayoffs ? limits.generalActions : limits.exactActions);
}

function studied(title: string, draw: () => VNode | undefined, fits = solvable): Entry {
  function Component(): VNode {
    useLayoutEffect(studyContinually, []);
    const failure = sweep.failure.value || appraisal.failure.value;
    const fault = problem.value || (failure && sentence(failure));
    return (!fault && draw()) || <p class="waiting">{fault || "Solving…"}</p>;
  }
  return { view: "whatif", title, fits, Component };
}

function swept(title: string, draw: (props: ComponentProps<typeof ValueCurve>) => VNode): Entry {
  return studied(title, () => {
    const [current, curve] = [game.value, sweep.answer.value];
    return (
      current &&
      curve && (
        <>
          {draw({ sweep: curve, setting: settingIn(current, curve), exact: wholeAnswer.value })}
          <div class="controls">
            <KnobPicker sweep={curve} />
          </div>
        </>
      )
    );
  });
}

export const WHAT_IF_PICTURES = {
  value: swept("The value as it varies", (props) => <ValueCurve {...props} />),
  "row-play": swept("The row player's play", (props) => <MarginalCurves {...props} side={0} />),
  "column-play": swept("The column player's play", (props) => <MarginalCurves {...props} side={1} />),
  worths: studied("Worth of each action", () => appraisal.answer.value && <Worths {...appraisal.answer.value} />),
  neglect: studied(
    "Cost of ignoring availability",
    () => appraisal.answer.value && <Neglect {...appraisal.answer.value} />,
    (of) => solvable(of) && !of.columnPayoffs,
  ),
};
