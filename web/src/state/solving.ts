/** Solves whatever the work is: one worker runs the chosen method, a second finds the exact answer. */
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { type Report, Solver } from "../engine/solver";
import { firstFault, type Game, type Pair, type Side, sizeOf } from "../model/game";
import { limits } from "../model/wire";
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

/** The title and the notes are left out: typing them should not restart a run. */
const rules = computed(() => game.value?.players);
const payoffs = computed(() => game.value?.payoffs);
const settings = computed(() => work.value?.settings);
const typingFault = computed(() => (game.value ? firstFault(game.value) : ""));

export const tooLargeForExact = computed(() => !!game.value && Math.max(...sizeOf(game.value)) > limits.exactActions);

/** A run that a slider started is not spread out, so that the charts keep up with the hand. */
let followingDrag = false;

export const run = new Solver({
  chosenSets,
  spreadMs: () => (pace.peek() === "watch" && !followingDrag ? WATCH_MS : 0),
  onCrash: reportCrash,
});

export const exactRun = new Solver({ chosenSets, spreadMs: () => 0, onCrash: reportCrash });

export function toggleRun(): void {
  followingDrag = false;
  if (run.playing.peek()) run.pause();
  else run.play();
}

export function chooseSet(side: Side, actions: number[]): void {
  chosen.value = side === 0 ? [actions, chosen.peek()[1]] : [chosen.peek()[0], actions];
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
  return !!report && report.job.game.players === rules.value && report.job.game.payoffs === payoffs.value;
}

/** The exact answer to mark the run's charts with. While a new one is on its way, the last of the same shape stands in. */
export const exactAnswer = computed((): Report | undefined => {
  const [exact, shown] = [exactRun.report.value, run.report.value];
  if (!exact || !shown || !exact.solution.stopped) return undefined;
  return String(sizeOf(exact.job.game)) === String(sizeOf(shown.job.game)) ? exact : undefined;
});

/** Set when nothing can be solved at all, as without WebAssembly. */
export const fatal = signal("");

export const pageState = computed(() => {
  if (fatal.value) return "error";
  if (!work.value) return "loading";
  if (pendingChanges.value > 0) return "running";
  const status = run.status.value;
  return status === "failed" || typingFault.value ? "error" : status;
});

/** The game to solve; an effect that calls this runs again whenever its answer could differ. */
export function solvableGame(): Game | undefined {
  return rules.value && payoffs.value && !typingFault.value ? game.peek() : undefined;
}

export function solveContinually(): void {
  effect(() => {
    if (!workId.value) return;
    batch(() => {
      chosen.value = [[], []];
      exactRun.report.value = undefined;
    });
  });
  effect(() => {
    const [current, options] = [workId.value && solvableGame(), settings.value];
    followingDrag = isGesture();
    untracked(() => run.begin(current && options ? { game: current, options, watch: true } : undefined, true));
  });
  effect(() => {
    const current = workId.value && !tooLargeForExact.value && solvableGame();
    const job = current ? { game: current, options: { method: "exact", seed: 1 } as const, watch: false } : undefined;
    untracked(() => exactRun.begin(job, true));
  });
}
