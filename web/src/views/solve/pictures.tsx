import { batch } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { arrangement } from "../../charts/actionBars";
import { sizeOf } from "../../model/game";
import { focusSide } from "../../state/layout";
import { problem, run, shownGame } from "../../state/solving";
import { workId } from "../../state/work";
import type { Entry } from "../picture";
import { RunButtons, RunProgress } from "./Controls";
import { Convergence, showRegret } from "./Convergence";
import { ExampleEquilibrium } from "./ExampleEquilibrium";
import { InsideFit, InsideRound } from "./Inside";
import { Marginals } from "./Marginals";
import { exactHidden, type Shown, shownExact } from "./shown";
import { Triangle } from "./Triangle";
import { RunFigures } from "./Verdict";
import { chosenMode, Weights } from "./Weights";

function alone(title: string, Chart: (shown: Shown) => VNode | null, fits?: Entry["fits"]): Entry {
  function Component(): VNode {
    const report = run.report.value;
    if (!report || problem.value) return <p class="waiting">{problem.value || "Solving…"}</p>;
    if (fits && !fits(report.job.game)) return <p class="waiting">This chart is for a player with three actions.</p>;
    return (
      <>
        <div class={`charts ${arrangement(report.job.game)}`}>
          <Chart report={report} exact={shownExact.value} />
        </div>
        <div class="controls">
          <RunButtons />
          <RunFigures report={report} />
          <RunProgress />
        </div>
      </>
    );
  }
  return { view: "solve", title, fits, Component };
}

/** Starts at the first round, and waits there. */
function FirstRound({ report }: Shown): VNode {
  useLayoutEffect(() => {
    run.reset();
    run.step();
  }, [workId.value, shownGame.value]);
  return <InsideRound report={report} />;
}

/** In the first round there are no losses yet, and only the noise chooses. */
const TELLING_ROUND = 4;

function playOn(): void {
  if (run.playing.peek() || run.report.peek()?.progress.round !== 1) return;
  for (let round = 1; round < TELLING_ROUND; round++) run.step();
}

export const SOLVE_PICTURES = {
  marginals: alone("How often played", Marginals),
  weights: alone("Weights", Weights),
  triangle: alone("Possible mixes", Triangle, (game) => sizeOf(game).includes(3)),
  example: alone("Example equilibrium", ExampleEquilibrium),
  convergence: alone("Distance from equilibrium", Convergence),
  round: { ...alone("Inside a round", FirstRound), demonstrate: playOn },
  fit: alone("Inside the fit", InsideFit),
};

export function resetSolve(): void {
  batch(() => {
    focusSide.value = 0;
    exactHidden.value = showRegret.value = false;
    chosenMode.value = undefined;
  });
}
