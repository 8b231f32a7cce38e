/** What every part of Play shares: the computed strategies, the visitor's side, and the seed of the deals. */
import { computed, signal } from "@preact/signals";
import type { Game, Pair } from "../../model/game";
import { exactRun, isCurrent, problem, run, tooLargeForExact } from "../../state/solving";
import { work } from "../../state/work";

export interface Equilibrium {
  game: Game;
  logW: Pair<number[]>;
  exact: boolean;
}

let last: (Equilibrium & { job: object }) | undefined;

/**
 * The exact answer where there is one, and otherwise the run once it has ended.
 * A new report of the same job is the same value, unless another equilibrium was picked.
 */
export const equilibrium = computed((): Equilibrium | undefined => {
  const report = (tooLargeForExact.value || exactRun.failure.value ? run : exactRun).report.value;
  if (!isCurrent(report) || !report.solution.stopped) return undefined;
  const [{ job }, [{ logW: row }, { logW: column }]] = [report, report.solution.players];
  if (!row || !column) return undefined;
  if (last?.job !== job || String(last.logW) !== String([row, column]))
    last = { job, game: job.game, logW: [row, column], exact: job.options.method === "exact" };
  return last;
});

/** What to say in place of a picture that has nothing to show yet. */
export const awaited = computed(
  () =>
    problem.value || (tooLargeForExact.value ? "Waiting for the run under Solve to finish, with a fit…" : "Solving…"),
);

export { visitor } from "../../state/layout";

/** Each new match is dealt from the next seed. */
export const matchNumber = signal(0);
const firstSeed = computed(() => work.value?.settings.seed ?? 1);
export const matchSeed = computed(() => (firstSeed.value + matchNumber.value) % Number.MAX_SAFE_INTEGER);

export function newMatch(): void {
  matchNumber.value++;
}
