import type { VNode } from "preact";
import { arrangement } from "../../charts/actionBars";
import type { Report } from "../../engine/solver";
import { problem, run } from "../../state/solving";
import { Problem } from "../../ui/Problem";
import { Controls } from "./Controls";
import { Convergence } from "./Convergence";
import { ExampleEquilibrium } from "./ExampleEquilibrium";
import { Inside } from "./Inside";
import { Marginals } from "./Marginals";
import { isSampled, shownExact } from "./shown";
import { Triangle, triangleSides } from "./Triangle";
import { Verdict } from "./Verdict";
import { Weights } from "./Weights";

const CHARTS = { Marginals, Weights, Triangle, Example: ExampleEquilibrium, Convergence };

/** The names of the charts that this game has. */
function chartNames(report: Report | undefined): string[] {
  return Object.keys(CHARTS).filter((name) => name !== "Triangle" || (report && triangleSides(report).length > 0));
}

function Answer(): VNode {
  const [report, exact] = [run.report.value, shownExact.value];
  if (!report) return <p class="waiting">{problem.value ? "There is no answer yet." : "Solving…"}</p>;
  const names = chartNames(report);
  return (
    <div class={problem.value ? "answer stale" : "answer"} inert={problem.value !== ""}>
      {run.stepping.value && isSampled(report) && <Inside report={report} />}
      <Verdict report={report} exact={exact} />
      <div class={`charts of-${names.length} ${arrangement(report.job.game)}`}>
        {Object.entries(CHARTS).map(
          ([name, Chart]) => names.includes(name) && <Chart key={name} report={report} exact={exact} />,
        )}
      </div>
    </div>
  );
}

export function SolveView(): VNode {
  return (
    <>
      <Controls />
      {problem.value && <Problem>{problem.value}</Problem>}
      <Answer />
    </>
  );
}
