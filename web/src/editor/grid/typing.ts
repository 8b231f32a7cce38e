import { setPayoff } from "../../model/edits";
import { type Game, matricesOf, payoffAt, plainCell, SIDES, type Side } from "../../model/game";
import { fillRange, type Range } from "../../model/ranges";
import { styleOf } from "../../model/tableStyle";
import { editGame } from "../../state/work";
import { readCell } from "../cells";
import type { Position } from "./gridKeys";

/** Two numbers, as "(3,1)", "3, 1" or "3; 1". A bare "3,1" is a decimal. */
const PAIR = /^\(([^,;]+)[,;]([^,;]+)\)$|^([^,;]+)(?:, |;)([^,;]+)$/;

async function withTyped(game: Game, typed: string, at: Position, to: Side, range?: Range): Promise<Game> {
  let cell = await readCell(typed, payoffAt(game, ...at, to), "payoff");
  // Among percentages 55 means 55%, as in a spreadsheet.
  const bare = !cell.fault && !cell.text && Math.abs(cell.value) > 1;
  if (bare && styleOf(matricesOf(game)[to] ?? []).percent)
    cell = await readCell(`${cell.value}%`, plainCell(0), "payoff");
  return range && !cell.fault ? fillRange(game, range, () => cell, [to]) : setPayoff(game, ...at, cell, to);
}

/** Enters what was typed in a payoff's cell, or in all of a range. Where cells hold two payoffs, a pair sets both. */
export function enterPayoff(typed: string, at: Position, to: Side, range?: Range): Promise<void> {
  return editGame(async (game) => {
    const pair = game.columnPayoffs && PAIR.exec(typed.trim())?.slice(1).filter(Boolean);
    if (!pair) return withTyped(game, typed, at, to, range);
    let edited = game;
    for (const side of SIDES) edited = await withTyped(edited, pair[side] ?? "", at, side, range);
    return edited;
  });
}
