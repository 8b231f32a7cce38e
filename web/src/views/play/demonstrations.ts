/** What each picture invites, done for whoever asks for the explanation without trying it. A picture that has been moved is left alone. */
import { reducedMotion } from "../../state/layout";
import { game } from "../../state/work";
import { visitor } from "./equilibrium";
import { reform } from "./habit";
import { match, move } from "./match";
import { HEAVIEST, levelsOf, setWeights, trial, weights } from "./trial";

const GLIDE_MS = 1500;
let frame = 0;

/** Calls `show` with a share that rises to 1. */
function glide(show: (share: number) => void): void {
  const began = performance.now();
  const next = (): void => {
    const share = reducedMotion.peek() ? 1 : Math.min(1, (performance.now() - began) / GLIDE_MS);
    show(share);
    if (share < 1) frame = requestAnimationFrame(next);
  };
  next();
}

export function stopDemonstrating(): void {
  cancelAnimationFrame(frame);
}

function glideWeights(to: number[], end: Parameters<typeof setWeights>[0]): void {
  if (weights.peek() !== "even") return;
  glide((share) =>
    setWeights(share < 1 ? to.map((level) => Math.round((1 - share) * (HEAVIEST / 2) + share * level)) : end),
  );
}

export function playARound(): void {
  if (match.answer.peek()?.score.rounds === 0) move({ auto: 1 });
}

export function pushFirstWeight(): void {
  const levels = game.peek()?.players[visitor.peek()].actions.map((_, a) => (a === 0 ? HEAVIEST : 0)) ?? [];
  glideWeights(levels, levels);
}

export function findWeights(): void {
  const tried = trial.answer.peek()?.tried;
  glideWeights(tried ? levelsOf({ ...tried, own: tried.best }, "equilibrium") : [], "equilibrium");
}

/** Only half of it, so that the regrets are still there to be explained. */
export function dropHabit(): void {
  if (reform.peek() > 0) return;
  glide((share) => {
    reform.value = share / 2;
  });
}
