/** What Answer asks about the exact answer on show. */

import { exact } from "../../answers/exact";
import { Lane } from "../../answers/lane";
import { Query } from "../../answers/query";
import type { Report } from "../../answers/solver";
import type { Result } from "../../engine/client";
import type { Bytes } from "../../gsas/messages";
import type { Game, Side } from "../../model/game";
import type { Consultation } from "../../model/wire";
import { notesIn, sideIn } from "../../state/selection";
import { canBeDealt, todaysCards, todaysSignal } from "./hidden/today";

/** An exact answer, and the player whom it is to advise. */
export interface Advised {
  report: Report;
  side: Side;
}

export const adviceLane = new Lane("full");

export function advise<Op extends "odds" | "draw" | "reply">(
  op: Op,
  { game, ...consultation }: Consultation & { game: Game },
): Promise<[Result<Op>, Bytes]> {
  return adviceLane.run(game, (engine) => engine.exchange(op, consultation));
}

/** The actions that the situation on show can deal to the player. A fallback is not dealt. */
export function possibleActions(advised: Advised): number[] {
  const { report, side } = advised;
  const { fallback, policies } = report.solution.players[side];
  const isDealt = (share: number, action: number): boolean => (policies ? canBeDealt(advised, action) : share > 0);
  return report.sides[side].presence.flatMap((share, action) =>
    isDealt(share, action) && action !== fallback ? [action] : [],
  );
}

/** The actions that are ticked. A hand from a shared deck starts with none, and any other deal with all. */
export function availableToday(advised: Advised): number[] {
  if (advised.report.job.game.oneDeck) return notesIn(advised.report.job.game, advised.side).hand ?? [];
  const missing = new Set(notesIn(advised.report.job.game, advised.side).missing);
  return possibleActions(advised).filter((action) => !missing.has(action));
}

/** How often the player's opponent has been seen to play each action. */
function opponentCounts({ report, side }: Advised): number[] {
  const [{ game }, other] = [report.job, side === 0 ? 1 : 0] as const;
  const counts = game.players[other].actions.map(() => 0);
  for (const { action, cell } of notesIn(game, other).counts ?? []) counts[action] = cell.value;
  return counts;
}

/** A question about the exact answer on show, with the details that its operation needs. */
function question<D>(details: (advised: Advised) => D): () => (Consultation & { game: Game } & D) | undefined {
  return () => {
    const report = exact.current.value;
    if (!report) return undefined;
    const side = sideIn(report.game);
    return { game: report.game, solution: report.solution, side, ...details({ report, side }) };
  };
}

export const todaysOdds = new Query(
  question((advised) => ({
    signal: todaysSignal(advised),
    available: advised.report.job.game.oneDeck ? todaysCards(advised) : availableToday(advised),
  })),
  async (inputs) => {
    const canPlay = inputs.available.length > 0 || inputs.game.players[inputs.side].fallback !== undefined;
    return { odds: canPlay ? (await advise("odds", inputs))[0] : [] };
  },
);

export const bestReply = new Query(
  question((advised) => ({ counts: opponentCounts(advised) })),
  async (inputs) => ({ reply: inputs.counts.some(Boolean) ? (await advise("reply", inputs))[0] : undefined }),
);
