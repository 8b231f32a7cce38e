/** What every part of Play shares: the computed strategies, the seed of the deals, and a worker. */
import { computed } from "@preact/signals";
import { exact } from "../../answers/exact";
import { Lane } from "../../answers/lane";
import type { Game, Pair } from "../../model/game";
import { isCurrent, problem, run, tooLargeForExact } from "../../state/solving";
import { work } from "../../state/work";

export interface Equilibrium {
  game: Game;
  /** With hidden information, those of each policy one after another. */
  logW: Pair<number[]>;
  exact: boolean;
}

export const playLane = new Lane("full");

/** The exact answer where there is one, and otherwise the run once it has ended. */
export const equilibrium = computed((): Equilibrium | undefined => {
  const report = tooLargeForExact.value || exact.failure.value ? run.report.value : exact.current.value;
  if (!isCurrent(report) || !report.solution.stopped) return undefined;
  const { job, solution } = report;
  const [row, column] = solution.players.map(
    ({ logW, policies }) => logW ?? policies?.flatMap((policy) => policy.logW),
  );
  return row && column && { game: job.game, logW: [row, column], exact: job.options.method === "exact" };
});

/** What to say in place of a picture that has nothing to show yet. */
export const awaited = computed(
  () =>
    problem.value || (tooLargeForExact.value ? "Waiting for the run under Learn to finish, with a fit…" : "Solving…"),
);

/** Each new match is dealt from the next seed. */
export function seedAfter(matches: number): number {
  return ((work.value?.settings.seed ?? 1) + Math.max(0, Math.floor(matches))) % Number.MAX_SAFE_INTEGER;
}
