import type { VNode } from "preact";
import { exact, overall } from "../answers/exact";
import { seenSituations } from "../model/hidden";
import { answerHidden } from "../state/exercise";
import { gameTab } from "../state/layout";
import { problem, run, tooLargeForExact } from "../state/solving";
import { Icon } from "../ui/Icon";
import { outcomeName, outcomeText } from "../views/outcome";

function seeAnswer(): void {
  gameTab.value = false;
  scrollTo(0, 0);
}

/** While a phone shows the game, this keeps the value in sight and leads back to the views. */
export function ResultBar(): VNode {
  const report = (!tooLargeForExact.value && exact.latest.value) || run.report.value;
  const game = report?.job.game;
  const whole = seenSituations(game) && !tooLargeForExact.value;
  const solution = whole ? overall.latest.value?.solution : report?.solution;
  const name = game && (whole ? "Overall" : outcomeName(game));
  return (
    <button type="button" class="button primary result-bar" onClick={seeAnswer}>
      <span class="result-words">
        {problem.value
          ? "The game has a fault"
          : answerHidden.value
            ? "The answer is hidden"
            : !game || solution?.gap === undefined
              ? "Solving…"
              : `${name} ${outcomeText(solution, game)}`}
      </span>
      <span>
        {answerHidden.value ? "To the exercise" : "See the answer"} <Icon name="right" />
      </span>
    </button>
  );
}
