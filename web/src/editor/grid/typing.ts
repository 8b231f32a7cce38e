import { onCell, setPayoff } from "../../model/edits";
import { isFormula, pairIn } from "../../model/formulas";
import { type Cell, type Game, matricesOf, payoffAt, SIDES, type Side } from "../../model/game";
import { fillRange, type Range } from "../../model/ranges";
import { inStyleOf } from "../../model/revision";
import { isSymmetric, mirrored } from "../../model/symmetry";
import { trialsOf, withTrialsAt } from "../../model/trials";
import type { TypedRecord } from "../../model/wire";
import { renamedFormulas, SIDES_SWAPPED } from "../../state/binding";
import { fileEngine } from "../../state/engines";
import { switches } from "../../state/selection";
import { editGame } from "../../state/work";
import { readCell } from "../cells";
import type { Position } from "./gridKeys";

export async function readPayoff(game: Game, typed: string, at: Position, to: Side): Promise<Cell> {
  const read = await readCell(typed, payoffAt(game, ...at, to), "payoff");
  return onCell((lone) => inStyleOf(game, [lone], to)[0] ?? lone, read);
}

/** Writes the mirror of a cell that was typed into a symmetric game, which was `before`. */
async function withMirror(game: Game, before: Game, cell: Cell, [row, column]: Position, to: Side): Promise<Game> {
  if (cell.fault || (row === column && !game.columnPayoffs)) return game;
  const mirror = mirrored(before, cell);
  const [text = mirror.text] = await renamedFormulas([mirror.text].filter(isFormula), SIDES_SWAPPED);
  return setPayoff(game, column, row, { ...mirror, text }, game.columnPayoffs && to === 0 ? 1 : 0);
}

/**
 * Gives each formula to its mirror, where that is a plain number. The two are equal now, but would part
 * as soon as a parameter moved.
 */
export function mirrorFormulas(): Promise<void> {
  return editGame(async (game) => {
    let edited = game;
    for (const to of SIDES.slice(0, matricesOf(game).length)) {
      const other = game.columnPayoffs && to === 0 ? 1 : 0;
      for (const [row, { texts = [] }] of (matricesOf(game)[to] ?? []).entries()) {
        for (const [column, text] of texts.entries()) {
          if (!text || !isFormula(text) || isFormula(payoffAt(game, column, row, other).text)) continue;
          edited = await withMirror(edited, game, payoffAt(game, row, column, to), [row, column], to);
        }
      }
    }
    return edited;
  });
}

async function withTyped(game: Game, typed: string, at: Position, to: Side, range?: Range): Promise<Game> {
  const cell = await readPayoff(game, typed, at, to);
  if (range && !cell.fault) return fillRange(game, range, () => cell, [to]);
  const edited = setPayoff(game, ...at, cell, to);
  return switches.peek().mirrored && isSymmetric(game) ? withMirror(edited, game, cell, at, to) : edited;
}

/** A record such as 14-10 gives a cell its share and its count. In a match-up table it is the mirror's record too. */
function withRecord(game: Game, [row, column]: Position, { share, trials }: TypedRecord): Game {
  const write = (now: Game, at: Position, cell: Cell): Game =>
    withTrialsAt(setPayoff(now, ...at, cell), at, [[trials]]);
  const edited = write(game, [row, column], share);
  return row !== column && isSymmetric(game) ? write(edited, [column, row], mirrored(game, share)) : edited;
}

/** Enters what was typed in a payoff's cell, or in all of a range. Where cells hold two payoffs, a pair sets both. */
export function enterPayoff(typed: string, at: Position, to: Side, range?: Range): Promise<void> {
  return editGame(async (game) => {
    const record = !range && trialsOf(game) && (await fileEngine.call("record", typed));
    if (record) return withRecord(game, at, record);
    const pair = game.columnPayoffs && pairIn(typed);
    if (!pair) return withTyped(game, typed, at, to, range);
    let edited = game;
    for (const side of SIDES) edited = await withTyped(edited, pair[side] ?? "", at, side, range);
    return edited;
  });
}
