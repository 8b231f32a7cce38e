import type { VNode } from "preact";
import { gameTab } from "../state/layout";
import { exactAnswer, problem, run } from "../state/solving";
import { Icon } from "../ui/Icon";
import { outcomeName, outcomeText } from "../views/outcome";

function seeAnswer(): void {
  gameTab.value = false;
  scrollTo(0, 0);
}

/** While a phone shows the game, this keeps the value in sight and leads back to the views. */
export function ResultBar(): VNode {
  const answer = exactAnswer.value ?? run.report.value;
  return (
    <button type="button" class="button primary result-bar" onClick={seeAnswer}>
      <span>
        {problem.value
          ? "The game has a fault"
          : answer?.solution.gap === undefined
            ? "Solving…"
            : `${outcomeName(answer.job.game)} ${outcomeText(answer.solution, answer.job.game)}`}
      </span>
      <span>
        See the answer <Icon name="right" />
      </span>
    </button>
  );
}
