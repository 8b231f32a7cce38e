/**
 * The number of games behind each payoff. A count stays when its payoff is edited. While the payoffs are not all
 * shares from 0 to 1 the counts are set aside: the page keeps them, but files, links and the engine do not see them.
 */
import { type Game, type Pair, payoffRange, sizeOf } from "./game";

/** The counts, unless they are set aside. */
export function trialsOf(game: Game): number[][] | undefined {
  if (!game.trials || game.columnPayoffs) return undefined;
  const [low, high] = payoffRange(game);
  return low >= 0 && high <= 1 ? game.trials : undefined;
}

/** Writes a pasted block's counts. A game without counts takes them only from a block that covers all of it. */
export function withTrialsAt(game: Game, [top, left]: Pair<number>, block: number[][] | undefined): Game {
  if (!block) return game;
  const [rows, columns] = sizeOf(game);
  if (block.length === rows && block[0]?.length === columns) return { ...game, trials: block };
  return { ...game, trials: game.trials?.map((row, i) => row.map((count, j) => block[i - top]?.[j - left] ?? count)) };
}
