import { fitName } from "../../charts/paint";
import { type Game, matricesOf, type Pair, payoffAt, type Side, sizeOf } from "../../model/game";
import { shownStyle } from "../../model/tableStyle";
import { palette } from "../../state/metrics";
import { switches } from "../../state/selection";
import { shortNames } from "../../ui/names";
import { shownSpelling } from "../cells";

const LETTER_REM = 0.55;
const DIGIT_REM = 0.63;
const PADDING_REM = 1.1;
/** The corner of the matrix that stands for all its payoffs. */
const SAMPLED = 16;

function widthOf(texts: readonly string[], characterRem: number, mostRem: number, fewest = 3): number {
  return Math.min(mostRem, PADDING_REM + characterRem * Math.max(fewest, ...texts.map((text) => text.length)));
}

/** The rems that the row names, a column's name and a column's payoffs need. */
function needs(game: Game): { rowNames: number; columnNames: number; payoffs: number } {
  const [rows, columns] = sizeOf(game);
  const corner = (count: number): number[] => [...Array(Math.min(count, SAMPLED)).keys()];
  const layers = matricesOf(game).map((_, to) => {
    const style = shownStyle(game, to as Side);
    const texts = corner(rows).flatMap((i) =>
      corner(columns).map((j) => shownSpelling(payoffAt(game, i, j, to as Side), style, switches.peek().formulasShown)),
    );
    return widthOf(texts, DIGIT_REM, 9, game.columnPayoffs ? 2 : game.trials ? 4 : 3);
  });
  return {
    rowNames: 0.3 + widthOf(shortNames(game.players[0].actions, 28), LETTER_REM, 16),
    columnNames: widthOf(shortNames(game.players[1].actions, 11), LETTER_REM, 7.5),
    payoffs: layers.length * Math.max(...layers),
  };
}

/** Where columns are many, their names are cut to this, and the rows' names to the second. Numbers are never cut. */
const [SHORT_COLUMN_REM, SHORT_ROW_NAMES_REM] = [4, 9.5];
const FEW_COLUMNS = 5;

/** The rems in which the whole grid shows: with whole names if its columns are few. */
export function fullWidth(game: Game): number {
  const [{ rowNames, columnNames, payoffs }, columns] = [needs(game), sizeOf(game)[1]];
  const column = Math.min(columnNames, columns <= FEW_COLUMNS ? columnNames : 1.2 * SHORT_COLUMN_REM);
  return rowNames + columns * Math.max(payoffs, column);
}

/** The pixels for the row names, and for each column: an even share of `room`, or the least that can be read. */
export function columnWidths(game: Game, room: number, rem: number): Pair<number> {
  const [{ rowNames, columnNames, payoffs }, columns] = [needs(game), sizeOf(game)[1]];
  const least = Math.max(payoffs, Math.min(columnNames, SHORT_COLUMN_REM)) * rem;
  const spare = Math.max(SHORT_ROW_NAMES_REM * rem, room - columns * least);
  const names = Math.min(rowNames * rem, spare, room / 3 || Number.POSITIVE_INFINITY);
  return [Math.floor(names), Math.floor(Math.max(least, (room - names) / columns))];
}

/** A name's cell less its text is so many rems and pixels: see editor.css. */
const FRAME_REM = 0.5;
const FRAME_PX = 5;
const NAME_REM = 0.92;

let ruler: CanvasRenderingContext2D | null | undefined;

/** A name as it fits a cell of so many pixels. The browser's own cut would drop the end, which often tells names apart. */
export function nameWithin(names: readonly string[], index: number, width: number): string {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (!ruler) return names[index] ?? "";
  const { rem, fontFamily, leastFieldText } = palette.value;
  ruler.font = `500 ${Math.max(leastFieldText, NAME_REM * rem)}px ${fontFamily}`;
  return fitName(ruler, names, index, width - FRAME_REM * rem - FRAME_PX);
}
