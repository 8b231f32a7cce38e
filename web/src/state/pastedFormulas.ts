/** Tells a paste of formulas from a table with labels, and writes it into the game. */
import { addActions, setPayoff } from "../model/edits";
import { isFormula, pairIn } from "../model/formulas";
import { type Cell, type Game, type Pair, SIDES, type Side, sizeOf } from "../model/game";
import { limits } from "../model/wire";
import { readNumberOrFormula } from "./binding";

/** Each cell is a request to the engine and an edit. A larger game is filled from one formula. */
const MOST_CELLS = 10_000;
/** Text with a name in it, or a leading "=". "3 -1" is two payoffs, and 1e3 is a number. */
const LIKE_FORMULA = /^(=|.*(?!e[-+]?\d)\p{L})/iu;
/** The sign of -5k is none. */
const HAS_OPERATOR = /^[-−]\p{L}|.[-−+*/^(]/u;
/** A name that is not a function's, nor a number's exponent. */
const NAME = /(?<![\d.])\p{L}[\p{L}\d_]*(?![\p{L}\d_(])|(?<=[\d.])(?!e[-+]?\d)\p{L}+/giu;

/**
 * A label such as Rock or A-B would parse as a formula too. So in a block, a cell without "=" may name only
 * parameters, `row`, `column` and small single letters, and some cell must have "=", an operator or a known name.
 */
function areFormulas(texts: string[], { parameters = [] }: Game): boolean {
  if (texts.length === 1) return LIKE_FORMULA.test(texts[0] ?? "");
  const known = new Set(["row", "column", ...parameters.map(({ name }) => name)]);
  const fits = (text: string): boolean =>
    text !== "n/a" && (text.match(NAME) ?? []).every((name) => known.has(name) || /^\p{Ll}$/u.test(name));
  const isPlainly = (text: string): boolean =>
    known.has(text) || text.startsWith("=") || (LIKE_FORMULA.test(text) && HAS_OPERATOR.test(text));
  return texts.some(isPlainly) && texts.every((text) => text.startsWith("=") || (text !== "" && fits(text)));
}

/** The game with the pasted formulas, and their rows and columns; or undefined if the paste is something else. */
export async function withPastedFormulas(
  game: Game,
  pasted: string,
  [top, left]: Pair<number>,
  to: Side,
): Promise<[Game, Pair<number>] | undefined> {
  if (!/[=\p{L}]/u.test(pasted)) return undefined;
  const lines = pasted.split(/\r?\n/, MOST_CELLS + 1).map((line) => line.split("\t", MOST_CELLS + 1));
  const size: Pair<number> = [lines.length, lines[0]?.length ?? 0];
  if (size[0] * size[1] > MOST_CELLS || lines.some(({ length }) => length !== size[1])) return undefined;
  const entries = lines.flatMap((line, i) =>
    line.flatMap((text, j) => {
      const pair = game.columnPayoffs && pairIn(text);
      const owners = pair ? SIDES : [to];
      return owners.map((side) => ({ row: top + i, column: left + j, side, text: (pair?.[side] ?? text).trim() }));
    }),
  );
  const texts = entries.map(({ text }) => text);
  if (texts.some(({ length }) => length > limits.textLength) || !areFormulas(texts, game)) return undefined;
  // What does not parse is then read as a table, which says what is wrong.
  const cells = await Promise.all(texts.map((text) => readNumberOrFormula(game, text, false))).catch((): Cell[] => []);
  if (!cells.some(({ text }) => isFormula(text))) return undefined;
  const [rows, columns] = sizeOf(game);
  let filled = addActions(addActions(game, 0, top + size[0] - rows), 1, left + size[1] - columns);
  for (const [k, { row, column, side }] of entries.entries()) {
    const cell = cells[k];
    if (cell) filled = setPayoff(filled, row, column, cell, side);
  }
  return [filled, size];
}
