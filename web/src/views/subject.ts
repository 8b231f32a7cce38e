import type { Game } from "../model/game";
import { seenSituations } from "../model/hidden";
import { game as currentGame } from "../state/work";

/** What an export is of: the game, the situation that `solved` was solved in, and `more`, such as a player or a method. */
export function subjectOf(solved: Game, ...more: (string | undefined)[]): string {
  const [situations, { shown }] = [seenSituations(solved), solved];
  const situation = situations && (shown === undefined ? "All situations" : situations[shown]?.name);
  // Typing a title solves nothing again, so `solved` may have an older one.
  return [currentGame.peek()?.title, situation, ...more].filter(Boolean).join(" · ");
}
