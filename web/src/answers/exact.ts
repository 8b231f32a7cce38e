/** The exact answer: in the situation on show, over all situations, and every equilibrium of a general-sum game. */

import { computed } from "@preact/signals";
import { cellCount, type Game } from "../model/game";
import { seenSituations } from "../model/hidden";
import { picksOf, withPick } from "../model/selection";
import {
  type Advance,
  limits,
  type Overall,
  type Picked,
  type Search,
  type Snapshot,
  type Solution,
} from "../model/wire";
import { shownGame, tooLargeForExact, wholeGame } from "../state/solving";
import { isGesture, select, selection } from "../state/work";
import { Lane } from "./lane";
import { BATCH_MS, Query, type Repeat } from "./query";
import type { Report } from "./solver";

/** The game to solve, in all its situations and in the one on show, unless it is too large for the exact method. */
export const solvableWhole = computed(() => (tooLargeForExact.value ? undefined : wholeGame.value));
export const solvableShown = computed(() => (tooLargeForExact.value ? undefined : shownGame.value));

const picks = computed(() => (selection.value && wholeGame.value ? picksOf(selection.value, wholeGame.value) : []));

export function pickEquilibrium(of: Game, { players: [row, column] }: Solution): void {
  const pick: Picked = { situation: of.shown ?? 0, logW: [row.logW ?? [], column.logW ?? []] };
  select((now) => ({ ...withPick(now, of, pick), switches: { ...now.switches, barsOfRun: false } }));
}

const [overallLane, exactLane, searchLane] = [
  new Lane("full"),
  new Lane("engine", { lasting: true }),
  new Lane("full"),
];

/** Needed only where one run does not tell all: with situations, or with a pick to check. */
export const overall = new Query(
  () => {
    const game = solvableWhole.value;
    return game && (seenSituations(game) || picks.value.length > 0) ? { game, picks: picks.value } : undefined;
  },
  ({ game, picks: picked }, repeat: Repeat<Overall>) =>
    overallLane.run(game, (engine) => repeat(() => engine.call("overall", { milliseconds: BATCH_MS, picks: picked }))),
);

/** The picks that are still equilibria. It is missing while that is being checked. */
export const picksInForce = computed((): Picked[] | undefined => {
  if (picks.value.length === 0 || overall.failure.value) return [];
  const checked = overall.current.value;
  return checked?.picks.filter(({ situation }) => !checked.ended.includes(situation));
});

/** Short, so that the exact answer keeps up with a drag. */
const EXACT_BATCH_MS = 12;
/** A game this small is usually solved in one batch. */
const ONE_BATCH_CELLS = 100;

const EXACT_OPTIONS = { method: "exact", seed: 1 } as const;

const WARM_UP_SOLVES = 30;
let warmUpsLeft = WARM_UP_SOLVES;

/**
 * A browser optimises a function of WebAssembly only once it has been used for a while, and doing so takes most of a core
 * for the first second of a drag. So the first small game with sliders is solved some more times before they are moved.
 */
async function warmUp(game: Game): Promise<void> {
  while (warmUpsLeft > 0 && solvableShown.peek() === game) {
    warmUpsLeft--;
    await exactLane.run(game, (engine) =>
      Promise.all([
        engine.call("start", { options: EXACT_OPTIONS, watch: false }),
        engine.call("advance", { upTo: Number.MAX_SAFE_INTEGER, milliseconds: EXACT_BATCH_MS }),
        engine.call("report", { chosen: [[], []] }),
      ]),
    );
  }
}

export const exact = new Query(
  () => {
    const [game, inForce] = [solvableShown.value, picksInForce.value];
    if (!game || !inForce) return undefined;
    const shown = game.shown ?? 0;
    const whole = inForce.some(({ situation }) => situation === shown) ? overall.current.value?.solution : undefined;
    return { game, picked: whole?.situations?.[shown] ?? whole };
  },
  ({ game, picked }, repeat): Promise<Report> =>
    exactLane.run(game, async (engine, warnings) => {
      const job = { game, options: EXACT_OPTIONS, watch: false };
      const advance = (): Promise<Advance> =>
        engine.call("advance", { upTo: Number.MAX_SAFE_INTEGER, milliseconds: EXACT_BATCH_MS });
      const report = (): Promise<Snapshot> => engine.call("report", { chosen: [[], []], solution: picked });
      // These go together, since each reply would otherwise wait for the page to draw a frame.
      const [, first, early] = await Promise.all([
        engine.call("start", { options: job.options, watch: job.watch }),
        advance(),
        cellCount(game) <= ONE_BATCH_CELLS ? report() : undefined,
      ]);
      if (first.more) await repeat(advance);
      // It queues behind this task, and nothing depends on it.
      if (game.parameters && early && !isGesture()) warmUp(game).catch(() => {});
      return { ...((!first.more && early) || (await report())), job, warnings: await warnings };
    }),
);

/** The first module has no exact arithmetic. Where it leaves a small game's verdict open, the full one is asked. */
export const settled = new Query(
  () => {
    const { game, solution } = exact.latest.value ?? {};
    const isSmall = game?.players.every(({ actions }) => actions.length <= limits.settledActions);
    return game && isSmall && solution?.players.some(({ undecided }) => undecided) ? { game } : undefined;
  },
  ({ game }, repeat: Repeat<Overall>) =>
    searchLane.run(game, (engine) => repeat(() => engine.call("overall", { milliseconds: BATCH_MS, picks: [] }))),
);

/** The exact answer to the whole game, weighted over its situations if it has them: as it stands, or the last one. */
export function wholeAnswer(which: "current" | "latest"): { game: Game; solution?: Solution } | undefined {
  return (seenSituations(wholeGame.value) ? overall : exact)[which].value;
}

export const equilibria = new Query(
  () => {
    const game = solvableShown.value;
    return game?.columnPayoffs && { game };
  },
  ({ game }, repeat: Repeat<Search>) =>
    searchLane.run(game, (engine) =>
      repeat(
        () => engine.call("search", BATCH_MS),
        (found) => found,
      ),
    ),
);
