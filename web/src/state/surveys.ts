/** What no single run tells: the answer over all situations, and every equilibrium of a general-sum game. */
import { computed, effect, untracked } from "@preact/signals";
import type { Result } from "../engine/client";
import { Study } from "../engine/study";
import type { Game } from "../model/game";
import type { Solution } from "../model/wire";
import { reportCrash } from "./notices";
import { exactAnswer, isCurrent, shownGame, tooLargeForExact, wholeGame } from "./solving";
import { workId } from "./work";

const BATCH_MS = 50;

type Survey<Op extends "overall" | "search"> = Study<Result<Op> & { game: Game }>;

export const overall: Survey<"overall"> = new Study(reportCrash);
export const equilibria: Survey<"search"> = new Study(reportCrash);

/** The exact answer to the whole game: weighted over its situations, where it has them. */
export const wholeAnswer = computed((): Solution | undefined =>
  wholeGame.value?.situations ? overall.answer.value?.solution : exactAnswer.value?.solution,
);

/** The same, but missing while it answers an earlier state of the game. */
export const currentWholeAnswer = computed(() => {
  const current = wholeGame.value?.situations
    ? overall.answer.value?.game === wholeGame.value
    : isCurrent(exactAnswer.value);
  return current ? wholeAnswer.value : undefined;
});

/** A survey has a worker only while the game needs it. */
function keepUp<Op extends "overall" | "search">(survey: Survey<Op>, op: Op, wanted: () => Game | undefined): void {
  effect(() => {
    if (workId.value) survey.answer.value = undefined;
  });
  effect(() => {
    const game = workId.value && !tooLargeForExact.value && wanted();
    untracked(() => {
      if (game)
        return survey.ask({ game, advance: async (engine) => ({ ...(await engine.call(op, BATCH_MS)), game }) });
      survey.close();
      survey.answer.value = undefined;
    });
  });
}

export function surveyContinually(): void {
  keepUp(overall, "overall", () => (wholeGame.value?.situations ? wholeGame.value : undefined));
  keepUp(equilibria, "search", () => (shownGame.value?.columnPayoffs ? shownGame.value : undefined));
}
