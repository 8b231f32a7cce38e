/** The bad habit of the counterexample on screen, and its regrets. */
import { computed, effect, signal, untracked } from "@preact/signals";
import { Study } from "../../engine/study";
import type { Game } from "../../model/game";
import type { Regrets } from "../../model/wire";
import { reportCrash } from "../../state/notices";
import { shownGame } from "../../state/solving";
import { work } from "../../state/work";

export const COUNTEREXAMPLES = { "external-regret": "The coins", "internal-regret": "The gates" } as const;

export interface Measured {
  game: Game;
  /** With the habit dropped as often as `reform` says, and kept throughout. */
  now: Regrets;
  kept: Regrets;
  more?: false;
}

/** The counterexample that the game is, or began as. */
export const counterexample = computed(() => {
  const name = (work.value?.origin ?? work.value?.editedFrom)?.name;
  return name && Object.hasOwn(COUNTEREXAMPLES, name) ? name : undefined;
});

/** The share of the rounds in which the best ranking is followed instead. */
export const reform = signal(0);
export const regrets = new Study<Measured>(reportCrash);

/** Returns the function that ends it. */
export function measureContinually(): () => void {
  const stop = effect(() => {
    const [name, game, share] = [counterexample.value, shownGame.value, reform.value];
    if (!name || !game) return untracked(() => regrets.cancel());
    untracked(() =>
      regrets.ask({
        game,
        advance: async (engine) => ({
          game,
          now: await engine.call("habit", { name, reform: share }),
          kept: await engine.call("habit", { name, reform: 0 }),
        }),
      }),
    );
  });
  return () => {
    stop();
    regrets.close();
    regrets.answer.value = undefined;
  };
}
