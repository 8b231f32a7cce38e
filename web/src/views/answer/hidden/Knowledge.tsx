import type { VNode } from "preact";
import { exact } from "../../../answers/exact";
import { Lane } from "../../../answers/lane";
import { BATCH_MS, Query, type Repeat } from "../../../answers/query";
import { isHidden } from "../../../model/hidden";
import { shownStyle } from "../../../model/tableStyle";
import type { KnowledgeProgress } from "../../../model/wire";
import { Problem } from "../../../ui/Problem";
import type { Advised } from "../advice";

const lane = new Lane("full");

const knowledge = new Query(
  () => {
    const { game, solution } = exact.current.value ?? {};
    return game && solution && isHidden(game) ? { game, solution } : undefined;
  },
  ({ game, solution }, repeat: Repeat<KnowledgeProgress>) =>
    lane.run(game, (engine) =>
      repeat(() =>
        engine.call("knowledge", { solution, milliseconds: BATCH_MS, percent: shownStyle(game, 0).percent }),
      ),
    ),
);

/** What the player's information is worth, and what advice that overlooks it would lose. */
export function Knowledge({ side }: Advised): VNode {
  const [found, failure] = [knowledge.latest.value, knowledge.failure.value];
  return (
    <section class="card knowledge" aria-label="What knowing is worth">
      <div class="card-head">
        <h3>What knowing is worth</h3>
      </div>
      {failure ? (
        <Problem mild>{failure}</Problem>
      ) : (
        <p
          data-testid="knowledge"
          data-busy={String(knowledge.busy.value)}
          data-value={found?.figures[side].overlooking}
        >
          {found?.sentences[side] ?? "Solving the game without it…"}
        </p>
      )}
    </section>
  );
}
