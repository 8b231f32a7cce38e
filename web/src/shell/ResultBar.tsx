import type { VNode } from "preact";
import { gameTab } from "../state/layout";
import { exactAnswer, problem, run, tooLargeForExact } from "../state/solving";
import { wholeAnswer } from "../state/surveys";
import { Icon } from "../ui/Icon";
import { outcomeName, outcomeText } from "../views/outcome";

function seeAnswer(): void {
  gameTab.value = false;
  scrollTo(0, 0);
}

/** While a phone shows the game, this keeps the value in sight and leads back to the views. */
export function ResultBar(): VNode {
  const report = exactAnswer.value ?? run.report.value;
  const game = report?.job.game;
  const overall = game?.situations && !tooLargeForExact.value;
  const solution = overall ? wholeAnswer.value : report?.solution;
  const name = game && (overall ? "Overall" : outcomeName(game));
  return (
    <button type="button" class="button primary result-bar" onClick={seeAnswer}>
      <span class="result-words">
        {problem.value
          ? "The game has a fault"
          : !game || solution?.gap === undefined
            ? "Solving…"
            : `${name} ${outcomeText(solution, game)}`}
      </span>
      <span>
        See the answer <Icon name="right" />
      </span>
    </button>
  );
}
