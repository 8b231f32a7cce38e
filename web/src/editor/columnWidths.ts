import { type Game, type Pair, payoffAt, sizeOf } from "../model/game";
import { briefSpelling } from "./cells";

const LETTER_REM = 0.52;
const DIGIT_REM = 0.63;
const PADDING_REM = 1.1;
/** The corner of the matrix that stands for all its payoffs. */
const SAMPLED = 16;

function widthOf(texts: string[], characterRem: number, mostRem: number): number {
  return Math.min(mostRem, PADDING_REM + characterRem * Math.max(3, ...texts.map((text) => text.length)));
}

/** The pixels for the row names, and for each column: an even share of `room`, or what the contents need. */
export function columnWidths(game: Game, room: number, rem: number): Pair<number> {
  const [rows, columns] = sizeOf(game);
  const corner = (count: number): number[] => [...Array(Math.min(count, SAMPLED)).keys()];
  const payoffs = corner(rows).flatMap((i) => corner(columns).map((j) => briefSpelling(payoffAt(game, i, j))));
  const forPayoffs = widthOf(payoffs, DIGIT_REM, 9) * rem;
  const forNames = widthOf(game.players[1].actions, LETTER_REM, 7) * rem;
  const names = Math.min(
    (0.3 + widthOf(game.players[0].actions, LETTER_REM, 8.5)) * rem,
    room / 3 || Number.POSITIVE_INFINITY,
  );
  const share = (room - names) / columns;
  // Names may lose a little to save the grid from scrolling; numbers may not.
  const fits = share >= Math.max(forPayoffs, 0.8 * forNames);
  return [Math.floor(names), Math.floor(fits ? share : Math.max(forPayoffs, forNames))];
}

/** About how many letters of a name fit in so many pixels. */
export function lettersIn(width: number, rem: number): number {
  return Math.max(3, Math.round((width / rem - PADDING_REM) / LETTER_REM));
}
