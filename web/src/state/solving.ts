/** Solves whatever the work is: one worker runs the chosen method, a second finds the exact answer. */
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { downloads } from "../engine/downloads";
import { type Report, Solver } from "../engine/solver";
import { firstFault } from "../model/faults";
import { type Game, type Pair, type Side, sameProblem, sizeOf } from "../model/game";
import { withSide } from "../model/rules";
import { limits, type Solution } from "../model/wire";
import { reducedMotion } from "./layout";
import { reportCrash, sentence } from "./notices";
import { game, isGesture, pendingChanges, work, workId } from "./work";

const WATCH_MS = 4000;

export type Pace = "watch" | "full";
export const pace = signal<Pace>(reducedMotion.peek() ? "full" : "watch");

/** The set that the user has put together or been dealt, for each player. */
const chosen = signal<Pair<number[]>>([[], []]);

export function chosenSets(of: Game): Pair<number[]> {
  const [rows, columns] = sizeOf(of);
  return [chosen.value[0].filter((a) => a < rows), chosen.value[1].filter((a) => a < columns)];
}

const typingFault = computed(() => (game.value ? firstFault(game.value) : ""));

let lastWhole: Game | undefined;

/** The game to solve. It changes only when its answer could, so typing a title does not restart a run. */
export const wholeGame = computed(() => {
  if (!sameProblem(lastWhole, game.value)) lastWhole = game.value;
  return typingFault.value ? undefined : lastWhole;
});

const wantedSituation = signal(0);
export const shownSituation = computed(() =>
  Math.min(wantedSituation.value, (game.value?.situations?.length ?? 1) - 1),
);

export function showSituation(index: number): void {
  wantedSituation.value = index;
}

/** The game to solve, in the situation that the views show. */
export const shownGame = computed(() => {
  const whole = wholeGame.value;
  return whole?.situations ? { ...whole, shown: shownSituation.value } : whole;
});

const settings = computed(() => work.value?.settings);

export const exactLimit = computed(() => (game.value?.columnPayoffs ? limits.generalActions : limits.exactActions));
export const tooLargeForExact = computed(() => !!game.value && Math.max(...sizeOf(game.value)) > exactLimit.value);

/** A run that a slider started is not spread out, so that the charts keep up with the hand. */
let followingDrag = false;

/** The step of the fit that the run's reports open up, or 0 for none. */
let fitStep = 0;
/** Past this many actions, a round is opened up only while the run rests. */
const MOST_OPENED = 50;

export const run: Solver = new Solver({
  request: (of) => ({
    chosen: chosenSets(of),
    inside: !run.playing.peek() || Math.max(...sizeOf(of)) <= MOST_OPENED,
    fitStep,
  }),
  spreadMs: () => (pace.peek() === "watch" && !followingDrag ? WATCH_MS : 0),
  onCrash: reportCrash,
});

/** An equilibrium that the user has picked, to stand in for the one that the exact method finds. */
let picked: { game: Game; solution: Solution } | undefined;

export const exactRun = new Solver({
  request: (of) => ({ chosen: chosenSets(of), solution: picked?.game === of ? picked.solution : undefined }),
  spreadMs: () => 0,
  onCrash: reportCrash,
});

export function showEquilibrium(of: Game, solution: Solution): void {
  picked = { game: of, solution };
  exactRun.refresh();
}

export function showFitStep(step: number): void {
  fitStep = step;
  if (step > 0) run.refresh();
}

export function toggleRun(): void {
  followingDrag = false;
  if (run.playing.peek()) run.pause();
  else run.play();
}

export function chooseSet(side: Side, actions: number[]): void {
  chosen.value = withSide(chosen.peek(), side, actions);
  run.refresh();
  exactRun.refresh();
}

let deals = 0;

export async function dealSet(side: Side): Promise<void> {
  // Dealing fails only while the game cannot be solved, which the page already says.
  const dealt = await run.engine
    .call("deal", { side, seed: settings.peek()?.seed ?? 1, draw: ++deals })
    .catch(() => []);
  chooseSet(side, dealt);
}

/** Why the game cannot be solved as it stands, or "". */
export const problem = computed(() => {
  const cause = typingFault.value || run.failure.value;
  return cause && sentence(cause);
});

/** Whether a report answers the game as it stands now. */
export function isCurrent(report: Report | undefined): report is Report {
  return !!report && report.job.game === shownGame.value;
}

/** The exact answer to mark the run's charts with. While a new one is on its way, the last of the same shape stands in. */
export const exactAnswer = computed((): Report | undefined => {
  const [exact, shown] = [exactRun.report.value, run.report.value];
  if (!exact || !shown || !exact.solution.stopped) return undefined;
  const shape = (of: Game): string => String([sizeOf(of), !of.columnPayoffs]);
  return shape(exact.job.game) === shape(shown.job.game) ? exact : undefined;
});

/** Set when nothing can be solved at all, as without WebAssembly. */
export const fatal = signal("");

export const solverIsLoading = computed(() => "engine" in downloads.value);

export const pageState = computed(() => {
  if (fatal.value) return "error";
  if (!work.value || solverIsLoading.value) return "loading";
  if (pendingChanges.value > 0) return "running";
  const status = run.status.value;
  return status === "failed" || typingFault.value ? "error" : status;
});

export function solveContinually(): void {
  effect(() => {
    if (!workId.value) return;
    batch(() => {
      chosen.value = [[], []];
      wantedSituation.value = 0;
      exactRun.report.value = undefined;
    });
  });
  effect(() => {
    const [current, options] = [workId.value && shownGame.value, settings.value];
    followingDrag = isGesture();
    untracked(() => run.begin(current && options ? { game: current, options, watch: true } : undefined, true));
  });
  effect(() => {
    const current = workId.value && !tooLargeForExact.value && shownGame.value;
    const job = current ? { game: current, options: { method: "exact", seed: 1 } as const, watch: false } : undefined;
    untracked(() => exactRun.begin(job, true));
  });
}
