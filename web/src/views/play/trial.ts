/** The visitor's own strategy, and how it fares against an opponent who knows it. */
import { computed, effect, signal, untracked } from "@preact/signals";
import { Study } from "../../engine/study";
import type { Game, Side } from "../../model/game";
import type { Trials } from "../../model/wire";
import { reportCrash } from "../../state/notices";
import { game, workId } from "../../state/work";
import { equilibrium, matchSeed, visitor } from "./equilibrium";

export type Preset = "even" | "usual" | "equilibrium";
/** A ready-made strategy, or each action's weight as dragged. */
export type Weights = Preset | number[];

export interface Tried extends Required<Trials> {
  game: Game;
  side: Side;
  weights: Weights;
  seed: number;
}

export const HEAVIEST = 100;
/** A weight of 0 is played only when nothing else is there. */
const LAST_RESORT = -50;
const BATCH_MS = 30;

export const trial = new Study<{ tried?: Tried; more: boolean }>(reportCrash);

/** Weights belong to one player of one piece of work, for as long as there is one for each action. */
const owner = computed(() => `${workId.value} ${visitor.value}`);
const chosen = signal<{ weights: Weights; owner: string } | undefined>(undefined);
export const weights = computed((): Weights => {
  const now = chosen.value?.owner === owner.value ? chosen.value.weights : "even";
  return Array.isArray(now) && now.length !== game.value?.players[visitor.value].actions.length ? "even" : now;
});

export function setWeights(to: Weights): void {
  chosen.value = { weights: to, owner: owner.peek() };
}

/** Where the sliders stand. A ready-made strategy has its heaviest action in the middle. */
export function levelsOf({ own }: Tried, now: Weights): number[] {
  const most = Math.max(...own.w);
  return Array.isArray(now) && now.length === own.w.length
    ? now
    : own.w.map((w) => Math.round((HEAVIEST / 2) * (w / most)));
}

/** Scales levels to a total; if they are all 0, they share it evenly. */
export function summing(levels: number[], total: number): number[] {
  const sum = levels.reduce((all, level) => all + level, 0);
  return levels.map((level) => total * (sum > 0 ? level / sum : 1 / levels.length));
}

/** Tries the visitor's weights, or a preset in their place. Returns the function that ends it. */
export function tryContinually(preset?: Preset): () => void {
  const stop = effect(() => {
    const [fair, side, seed, now] = [equilibrium.value, visitor.value, matchSeed.value, preset ?? weights.value];
    if (!fair) return untracked(() => trial.cancel());
    const logW = Array.isArray(now)
      ? now.map((level) => (level > 0 ? Math.log(level) : LAST_RESORT))
      : { even: fair.logW[side].map(() => 0), usual: undefined, equilibrium: fair.logW[side] }[now];
    const request = { side, logW, equilibrium: fair.logW, seed, milliseconds: BATCH_MS };
    untracked(() =>
      trial.ask({
        game: fair.game,
        async advance(engine) {
          const { own, best } = await engine.call("try", request);
          if (!own || !best) return { tried: trial.answer.peek()?.tried, more: true };
          return { tried: { game: fair.game, side, weights: now, seed, own, best }, more: false };
        },
      }),
    );
  });
  return () => {
    stop();
    trial.close();
    trial.answer.value = undefined;
  };
}
