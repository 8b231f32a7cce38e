import type { VNode } from "preact";
import { barsLie } from "../../charts/actionBars";
import { isHidden } from "../../model/hidden";
import { isPrecomputed, runOnShow } from "../../state/precomputed";
import { sideIn } from "../../state/selection";
import { problem, run } from "../../state/solving";
import { Problem } from "../../ui/Problem";
import { SideSwitch } from "../SideSwitch";
import { Controls } from "./Controls";
import { ExampleEquilibrium } from "./ExampleEquilibrium";
import { HowItGotThere } from "./HowItGotThere";
import { Inside } from "./Inside";
import { Marginals } from "./Marginals";
import { barsOf, isLimited, isSampled, type Shown, shownExact } from "./shown";
import { Verdict } from "./Verdict";
import { Weights } from "./Weights";

/** Three charts that read as one sentence. For a player who always has every action they are the same chart. */
function Strategy(shown: Shown): VNode {
  const { game } = shown.report.job;
  const side = sideIn(game);
  const [bars, sides, limited] = [barsOf(shown), [side], !isHidden(game) && isLimited(shown.report, side)];
  return (
    <>
      <div class="strategy-head">
        <SideSwitch game={game} label="Player in the charts" />
        <p class="hint">
          {isHidden(game)
            ? "With hidden information, a strategy has weights for each thing that the player can see or hold. Answer lists them."
            : limited
              ? "A whole strategy is one weight for each action. From any hand, play in proportion to the weights."
              : "Every action is always there, so the strategy is just how often to play each."}
        </p>
      </div>
      <div class={`charts learn ${limited ? "sentence" : "single"} ${barsLie(game) ? "lying" : "standing"}`}>
        {limited && <Weights {...bars} sides={sides} heading="The weights," />}
        {limited && <ExampleEquilibrium {...bars} heading="applied to each hand dealt," />}
        <Marginals {...bars} sides={sides} heading={limited ? "give how often each is played" : undefined} />
        <HowItGotThere report={shown.report} />
      </div>
    </>
  );
}

function Answer(): VNode {
  const [report, exact] = [runOnShow.value, shownExact.value];
  if (!report) return <p class="waiting">{problem.value ? "There is no answer yet." : "Solving…"}</p>;
  const opensRound = run.stepping.value && !isPrecomputed(report) && isSampled(report) && !isHidden(report.job.game);
  return (
    <div class={problem.value ? "answer stale" : "answer"} inert={problem.value !== ""}>
      {opensRound && <Inside report={report} />}
      <Verdict report={report} exact={exact} />
      <Strategy report={report} exact={exact} />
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
