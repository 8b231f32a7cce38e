import type { RefObject, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { reducedMotion, view } from "../state/layout";
import { exactAnswer, problem, run } from "../state/solving";
import { Icon } from "../ui/Icon";
import { outcomeName, outcomeText } from "../views/outcome";

/**
 * On a phone the views lie below the game. While they are out of sight, this keeps
 * the value on show and leads to them. It also brings a newly opened view into sight.
 */
export function ResultBar({ stage }: { stage: RefObject<HTMLElement | null> }): VNode | null {
  const [below, setBelow] = useState(false);
  const reveal = (): void => stage.current?.scrollIntoView({ behavior: reducedMotion.peek() ? "auto" : "smooth" });
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setBelow(!entries.at(-1)?.isIntersecting), {
      rootMargin: "0px 0px -20% 0px",
    });
    if (stage.current) observer.observe(stage.current);
    return () => observer.disconnect();
  }, [stage]);
  const [first] = useState(view.peek());
  const open = view.value;
  useEffect(() => {
    if (open !== "solve" || first !== "solve" || scrollY > 0) reveal();
  }, [open]);

  const answer = exactAnswer.value ?? run.report.value;
  if (!below) return null;
  return (
    <button type="button" class="button primary result-bar" onClick={reveal}>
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
