/** What no single run tells: the answer over all situations, and every equilibrium of a general-sum game. */
import { computed, effect, untracked } from "@preact/signals";
import type { Result } from "../engine/client";
import { type Question, Study } from "../engine/study";
import type { Game } from "../model/game";
import type { Picked, Solution } from "../model/wire";
import { choose, picks } from "./choices";
import { reportCrash } from "./notices";
import { exactAnswer, isCurrent, showEquilibrium, shownGame, tooLargeForExact, wholeGame } from "./solving";
import { workId } from "./work";

const BATCH_MS = 50;
const NO_PICKS: Picked[] = [];

export const overall = new Study<Result<"overall"> & { game: Game; picks: Picked[] }>(reportCrash);
export const equilibria = new Study<Result<"search"> & { game: Game }>(reportCrash);

/** The exact answer to the whole game: weighted over its situations, where it has them. */
export const wholeAnswer = computed((): Solution | undefined =>
  wholeGame.value?.situations ? overall.answer.value?.solution : exactAnswer.value?.solution,
);

/** Only a game with own payoffs has equilibria to pick among. */
const picksInForce = computed(() =>
  wholeGame.value?.columnPayoffs && picks.value.length > 0 ? picks.value : NO_PICKS,
);

const currentOverall = computed(() => {
  const answer = overall.answer.value;
  return answer?.game === wholeGame.value && answer?.picks === picksInForce.value ? answer.solution : undefined;
});

/** The same as `wholeAnswer`, but missing while it answers an earlier state of the game. */
export const currentWholeAnswer = computed(() => {
  if (wholeGame.value?.situations || picksInForce.value !== NO_PICKS) return currentOverall.value;
  return isCurrent(exactAnswer.value) ? wholeAnswer.value : undefined;
});

/** Whether the equilibrium on show is another than the exact method's own, which What if follows. */
export const offPath = computed(() => overall.answer.value?.offPath ?? false);

export function pickEquilibrium(of: Game, solution: Solution): void {
  const [situation, [row, column]] = [of.shown ?? 0, solution.players];
  const others = picks.peek().filter((pick) => pick.situation !== situation);
  choose({ picks: [...others, { situation, logW: [row.logW ?? [], column.logW ?? []] }] });
  showEquilibrium(of, solution);
}

/** A survey has a worker only while the game needs it. */
function keepUp<T extends { more: boolean }>(survey: Study<T>, wanted: () => Question<T> | undefined): void {
  effect(() => {
    if (workId.value) survey.answer.value = undefined;
  });
  effect(() => {
    const question = workId.value && !tooLargeForExact.value && wanted();
    untracked(() => {
      if (question) return survey.ask(question);
      survey.close();
      survey.answer.value = undefined;
    });
  });
}

export function surveyContinually(): void {
  keepUp(overall, () => {
    const [game, asked] = [wholeGame.value, { milliseconds: BATCH_MS, picks: picksInForce.value }];
    if (!game || (!game.situations && asked.picks === NO_PICKS)) return undefined;
    return {
      game,
      advance: async (engine) => ({ ...(await engine.call("overall", asked)), game, picks: asked.picks }),
    };
  });
  keepUp(equilibria, () => {
    const game = shownGame.value;
    if (!game?.columnPayoffs) return undefined;
    return { game, advance: async (engine) => ({ ...(await engine.call("search", BATCH_MS)), game }) };
  });
  effect(() => {
    const [game, whole] = [shownGame.value, currentOverall.value];
    if (!game || !whole || picksInForce.value === NO_PICKS) return;
    untracked(() => showEquilibrium(game, whole.situations?.[game.shown ?? 0] ?? whole));
  });
}
