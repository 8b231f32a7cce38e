import type { VNode } from "preact";
import { arrangement } from "../../charts/actionBars";
import { sizeOf } from "../../model/game";
import { focusSide } from "../../state/layout";
import { exactAnswer, problem, run } from "../../state/solving";
import type { Entry } from "../picture";
import { RunButtons } from "./Controls";
import { Convergence } from "./Convergence";
import { ExampleEquilibrium } from "./ExampleEquilibrium";
import { Marginals } from "./Marginals";
import type { Shown } from "./shown";
import { Triangle } from "./Triangle";
import { Weights } from "./Weights";

function alone(title: string, Chart: (shown: Shown) => VNode | null, fits?: Entry["fits"]): Entry {
  function Component(): VNode {
    const report = run.report.value;
    if (!report || problem.value) return <p class="waiting">{problem.value || "Solving…"}</p>;
    return (
      <>
        <div class={`charts ${arrangement(report.job.game)}`}>
          <Chart report={report} exact={exactAnswer.value} />
        </div>
        <div class="controls">
          <RunButtons />
        </div>
      </>
    );
  }
  return { view: "solve", title, fits, Component };
}

export const SOLVE_PICTURES = {
  marginals: alone("How often played", Marginals),
  weights: alone("Weights", Weights),
  triangle: alone("Possible mixes", Triangle, (game) => sizeOf(game).includes(3)),
  example: alone("Example equilibrium", ExampleEquilibrium),
  convergence: alone("Distance from equilibrium", Convergence),
};

export function resetSolve(): void {
  focusSide.value = 0;
}
