/** The visitor's match. The engine replays the moves, so they are all there is to keep. */
import { effect, signal, untracked } from "@preact/signals";
import { Study } from "../../engine/study";
import type { Game } from "../../model/game";
import type { Move, Score } from "../../model/wire";
import { reportCrash } from "../../state/notices";
import { equilibrium, matchSeed, visitor } from "./equilibrium";

export interface Standing {
  game: Game;
  score: Score;
  moves: Move[];
  more?: false;
}

export const match = new Study<Standing>(reportCrash);
/** Whether the opponent learns the visitor's habits, or keeps to the equilibrium. */
export const learns = signal(false);

let moves: Move[] = [];
/** What the moves were made in. They survive a visit to another view, and nothing else. */
let setting: unknown[] = [];
/** How many parts on screen show the match. */
let dealing = 0;

function replay(): void {
  const { game, logW } = equilibrium.peek() ?? {};
  if (!game || !logW) {
    match.cancel();
    return;
  }
  const request = { logW, visitor: visitor.peek(), seed: matchSeed.peek(), learns: learns.peek(), moves };
  match.ask({
    game,
    advance: async (engine) => ({ game, moves: request.moves, score: await engine.call("play", request) }),
  });
}

/** A move counts only against the hand on show, so a second press before the next deal does nothing. */
export function move(next: Move): void {
  const standing = match.answer.peek();
  const inHand = standing?.moves === moves && standing.score.hand.includes(next.action ?? 0);
  if (!equilibrium.peek() || !(next.auto || inHand)) return;
  moves = [...moves, next];
  replay();
}

export function forgetMoves(): void {
  const played = moves.length > 0;
  moves = [];
  if (played && dealing) replay();
}

/** Returns the function that ends it. */
export function dealContinually(): () => void {
  dealing++;
  const stop = effect(() => {
    const now = [equilibrium.value, visitor.value, matchSeed.value, learns.value];
    if (now.some((part, k) => part !== setting[k])) moves = [];
    setting = now;
    untracked(replay);
  });
  return () => {
    stop();
    if (--dealing === 0) match.close();
  };
}
