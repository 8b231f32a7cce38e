/** The visitor's match against the computed strategy. The engine replays the moves, so they are all there is to keep. */
import { computed, effect, signal, untracked } from "@preact/signals";
import { Study } from "../../engine/study";
import type { Game, Pair, Side } from "../../model/game";
import type { Move, Score } from "../../model/wire";
import { reportCrash } from "../../state/notices";
import { exactRun, isCurrent, run, tooLargeForExact } from "../../state/solving";
import { work } from "../../state/work";

export interface Standing {
  game: Game;
  score: Score;
  moves: Move[];
  more?: false;
}

export const match = new Study<Standing>(reportCrash);
export const visitor = signal<Side>(0);
/** Each new match is dealt from the next seed. */
const matchNumber = signal(0);
const firstSeed = computed(() => work.value?.settings.seed ?? 1);
export const matchSeed = computed(() => (firstSeed.value + matchNumber.value) % Number.MAX_SAFE_INTEGER);

/** The exact answer plays where there is one, and otherwise the run once it has ended. */
const source = computed(() => {
  const solver = tooLargeForExact.value || exactRun.failure.value ? run : exactRun;
  const report = solver.report.value;
  return isCurrent(report) && report.solution.stopped && report.solution.players[0].logW ? report : undefined;
});
const sourceJob = computed(() => source.value?.job);
/** A new report of the same job is the same strategy, unless another equilibrium was picked. */
const strategy = computed(() => String(source.value?.solution.players.map(({ logW }) => logW)));
export const opponent = computed(
  () => sourceJob.value && (sourceJob.value.options.method === "exact" ? "exact" : "learned"),
);

let moves: Move[] = [];
/** What the moves were made in. They survive a visit to another view, and nothing else. */
let setting: unknown[] = [];

function replay(): void {
  const report = source.peek();
  if (!report) {
    match.cancel();
    return;
  }
  const { game } = report.job;
  const [row, column] = report.solution.players;
  const logW: Pair<number[]> = [row.logW ?? [], column.logW ?? []];
  const request = { logW, visitor: visitor.peek(), seed: matchSeed.peek(), moves };
  match.ask({
    game,
    advance: async (engine) => ({ game, moves: request.moves, score: await engine.call("play", request) }),
  });
}

/** A move counts only against the hand on show, so a second press before the next deal does nothing. */
export function move(next: Move): void {
  const standing = match.answer.peek();
  const inHand = standing?.moves === moves && standing.score.hand.includes(next.action ?? 0);
  if (!source.peek() || !(next.auto || inHand)) return;
  moves = [...moves, next];
  replay();
}

export function newMatch(): void {
  matchNumber.value++;
}

/** Returns the function that ends it. */
export function dealContinually(): () => void {
  const stop = effect(() => {
    const now = [sourceJob.value, strategy.value, visitor.value, matchSeed.value];
    if (now.some((part, k) => part !== setting[k])) moves = [];
    setting = now;
    untracked(replay);
  });
  return () => {
    stop();
    match.close();
  };
}

/** Back to the first match's first round. */
export function resetMatch(): void {
  moves = [];
  visitor.value = 0;
  matchNumber.value = 0;
  if (match.answer.peek()?.moves.length) replay();
}
