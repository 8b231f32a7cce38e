/** The game to solve, and the run of the chosen method on it. */

import { computed, effect, signal, untracked } from "@preact/signals";
import { type Report, Solver } from "../answers/solver";
import { downloads } from "../engine/downloads";
import { shownIn } from "../model/edits";
import { firstFault } from "../model/faults";
import { type Game, type Pair, type Side, sameProblem, sizeOf } from "../model/game";
import { seenSituations } from "../model/hidden";
import { defaults, limits, type Options } from "../model/wire";
import { reducedMotion } from "./layout";
import { sentence } from "./notices";
import { note, notesIn, shownSituation } from "./selection";
import { game, isGesture, pendingChanges, work, workId } from "./work";

const WATCH_MS = 4000;
/** In a drag a short run starts this late, so that the exact answer has the machine and the next frame to itself. */
const EXACT_FIRST_MS = 35;
/** A longer one would be replaced before it had learned anything, so it starts once the hand has rested this long. */
const REST_MS = 100;
const SHORT_RUN_ROUNDS = 10_000;

export type Pace = "watch" | "full";
export const pace = signal<Pace>(reducedMotion.peek() ? "full" : "watch");

const typingFault = computed(() => (game.value ? firstFault(game.value) : ""));

let lastWhole: Game | undefined;

/** The game to solve. It changes only when its answer could, so typing a title does not restart a run. */
export const wholeGame = computed(() => {
  if (!sameProblem(lastWhole, game.value)) lastWhole = game.value;
  return typingFault.value ? undefined : lastWhole;
});

/** The game to solve, in the situation that the views show. */
export const shownGame = computed(() => {
  const whole = wholeGame.value;
  return whole && seenSituations(whole) ? shownIn(whole, shownSituation.value) : whole;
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

/** The set that the user has put together or been dealt, for each player. */
function handsIn(of: Game): Pair<number[]> {
  return [notesIn(of, 0).hand ?? [], notesIn(of, 1).hand ?? []];
}

export const run: Solver = new Solver({
  request: (of) => ({
    chosen: handsIn(of),
    inside: !run.playing.peek() || Math.max(...sizeOf(of)) <= MOST_OPENED,
    fitStep,
  }),
  spreadMs: () => (pace.peek() === "watch" && !followingDrag ? WATCH_MS : 0),
});

export function showFitStep(step: number): void {
  fitStep = step;
  if (step > 0) run.refresh();
}

export function toggleRun(): void {
  followingDrag = false;
  if (run.playing.peek()) run.pause();
  else run.play();
}

let deals = 0;

export async function dealHand(of: Game, side: Side): Promise<void> {
  const seed = settings.peek()?.seed ?? 1;
  // Dealing fails only while the game cannot be solved, which the page already says.
  note(of, side, { hand: await run.engine.call("deal", { side, seed, draw: ++deals }).catch(() => undefined) });
}

/** Why the game cannot be solved as it stands, or "". */
export const problem = computed(() => (typingFault.value ? sentence(typingFault.value) : run.failure.value));

/** Whether a report answers the game as it stands now. */
export function isCurrent(report: Report | undefined): report is Report {
  const shown = shownGame.value;
  return sameProblem(report?.job.game, shown) && report?.job.game.shown === shown?.shown;
}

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

let shortRunAt = 0;

/** When a run that a drag has asked for should start. */
function startInDrag({ method, rounds = defaults.rounds }: Options): number {
  const now = performance.now();
  if (method !== "exact" && rounds > SHORT_RUN_ROUNDS) return now + REST_MS;
  // Further moves do not put it off, even if its timer is late, so that its charts follow the hand.
  if (shortRunAt < now - EXACT_FIRST_MS) shortRunAt = now + EXACT_FIRST_MS;
  return shortRunAt;
}

/** Begins a run whenever the game or the settings change. */
export function startSolving(): void {
  effect(() => {
    const [current, options] = [workId.value && shownGame.value, settings.value];
    followingDrag = isGesture();
    const job = current && options ? { game: current, options, watch: true } : undefined;
    untracked(() => run.begin(job, true, job && followingDrag ? startInDrag(job.options) : 0));
  });
  const hands = computed(() => shownGame.value && JSON.stringify(handsIn(shownGame.value)));
  effect(() => {
    if (hands.value) untracked(() => run.refresh());
  });
}
