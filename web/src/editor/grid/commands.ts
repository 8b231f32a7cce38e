/** What can be done to the grid's selection and to the whole table, by menu and by key. */

import { firstFault } from "../../model/faults";
import { type Game, matricesOf, type Pair, SIDES, type Side, sizeOf, withMatrices } from "../../model/game";
import { packGame, unpackGame } from "../../model/packing";
import {
  actionsIn,
  asCosts,
  clearRange,
  fillAlong,
  insertActions,
  moveActions,
  type Range,
  rangeAsText,
  removeActions,
  swapPlayers,
  withRowNamesForColumns,
} from "../../model/ranges";
import { trialsOf } from "../../model/trials";
import { renamedInFormulas, SIDES_SWAPPED } from "../../state/binding";
import { fileEngine } from "../../state/engines";
import { openDialog } from "../../state/layout";
import { complain, notify, sentence } from "../../state/notices";
import { noteCopied } from "../../state/pasting";
import { editGame } from "../../state/work";
import type { MenuItem } from "../../ui/Menu";
import { countOf } from "../../ui/numbers";
import { askForUnit } from "../Unit";
import type { Position } from "./gridKeys";
import type { Selection } from "./useSelection";

export const NOUNS = ["row", "column"] as const;
const BEFORE = ["above", "to the left"] as const;
const WAYS = [
  ["up", "down"],
  ["left", "right"],
] as const;

function along(side: Side, index: number, other: number): Position {
  return side === 0 ? [index, other] : [other, index];
}

function move(
  { range, active, select }: Selection,
  game: Game,
  side: Side,
  by: number,
): (() => Promise<void>) | undefined {
  const moved = range ? actionsIn(range, side) : [];
  const [first] = moved;
  if (!range || first === undefined || first + by < 0 || first + by + moved.length > sizeOf(game)[side])
    return undefined;
  const shifted = (at: Position): Position => (at[side] < 0 ? at : along(side, at[side] + by, at[side === 0 ? 1 : 0]));
  const anchor = SIDES.map((axis) => range[axis][0] + range[axis][1] - active[axis]) as Pair<number>;
  return async () => {
    await editGame((now) => moveActions(now, side, first, moved.length, first + by));
    select(shifted(active), shifted(anchor));
  };
}

function actionItems(selection: Selection, game: Game, side: Side): MenuItem[] {
  const chosen = selection.range ? actionsIn(selection.range, side) : [];
  const [first = 0, count, noun] = [chosen[0], chosen.length, NOUNS[side]];
  const them = count > 1 ? countOf(count, noun) : noun;
  async function insert(): Promise<void> {
    await editGame((now) => insertActions(now, side, first, count));
    selection.select(along(side, first, -1));
  }
  async function remove(): Promise<void> {
    await editGame((now) => removeActions(now, side, first, count));
    selection.select(along(side, first, selection.active[side === 0 ? 1 : 0]));
  }
  return [
    { text: `Insert ${them} ${BEFORE[side]}`, run: count > 0 ? insert : undefined, apart: true },
    ...WAYS[side].map((way, k) => ({ text: `Move ${them} ${way}`, run: move(selection, game, side, 2 * k - 1) })),
    { text: `Delete ${them}`, run: count > 0 && count < sizeOf(game)[side] ? remove : undefined },
  ];
}

async function makeConsistent(game: Game): Promise<Game> {
  const fault = firstFault(game);
  if (fault) throw new Error(fault);
  const [header, payoffs] = packGame(game, "spelled");
  const [{ game: made, note }, data] = await fileEngine.exchange("consistent", header, payoffs);
  notify({ topic: "table", tone: "info", text: sentence(note) });
  return withMatrices(game, matricesOf(unpackGame(made, data)));
}

function markAsCosts(game: Game): Game {
  const text = game.reading?.costs
    ? "The signs are changed back."
    : "The signs are changed, so that a cost of 5 is now a payoff of −5.";
  notify({ topic: "table", tone: "info", text });
  return asCosts(game);
}

function swap(game: Game): Promise<Game> {
  const change = trialsOf(game) ? "each share is the rest of 100%" : "their signs have changed";
  const text = `The payoffs are now what ${game.players[1].name} wins, so ${change}.`;
  if (!game.columnPayoffs) notify({ topic: "table", tone: "info", text });
  return renamedInFormulas(swapPlayers(game), SIDES_SWAPPED);
}

export function selectAll({ select }: Selection, game: Game, withNames: boolean): void {
  const [rows, columns] = sizeOf(game);
  select([0, 0], [rows - 1, columns - 1]);
  if (withNames) select([rows - 1, columns - 1], [-1, -1]);
}

export function menuFor(selection: Selection, game: Game): MenuItem[] {
  const { range } = selection;
  const onRange = (edit: (now: Game, of: Range) => Game, wanted = true): MenuItem["run"] =>
    range && wanted ? () => editGame((now) => edit(now, range)) : undefined;
  const spans = (side: Side): number => (range ? actionsIn(range, side).length : 0);
  const copy = (of: Range): Promise<void> =>
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(noteCopied(rangeAsText(game, of))))
      .catch(() => complain("edit", "This browser keeps the menu from copying.", "Press Ctrl+C or ⌘C in the grid"));
  const [rows, columns] = sizeOf(game);
  const ifSquare = (edit: (now: Game) => Game | Promise<Game>): MenuItem["run"] =>
    rows === columns ? () => editGame(edit) : undefined;
  return [
    { text: "Select all, with the names", run: () => selectAll(selection, game, true) },
    { text: "Copy", run: range && (() => copy(range)) },
    { text: "Clear", run: onRange(clearRange, spans(0) * spans(1) > 0) },
    { text: "Fill down", run: onRange((now, of) => fillAlong(now, of, 0), spans(0) > 1 && spans(1) > 0) },
    { text: "Fill right", run: onRange((now, of) => fillAlong(now, of, 1), spans(1) > 1 && spans(0) > 0) },
    { text: "Fill from a formula…", run: () => openDialog("fill") },
    ...SIDES.flatMap((side) => actionItems(selection, game, side)),
    {
      text: game.reading?.costs ? "These are not costs" : "These are costs",
      run: () => editGame(markAsCosts),
      apart: true,
    },
    { text: "Set the unit…", run: askForUnit },
    { text: "Swap the players", run: () => editGame(swap) },
    { text: "Make the match-ups consistent", run: game.columnPayoffs ? undefined : ifSquare(makeConsistent) },
    { text: "Use the row names for the columns", run: ifSquare(withRowNamesForColumns) },
  ];
}

const ARROWS: Record<string, [Side, number]> = {
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ArrowLeft: [1, -1],
  ArrowRight: [1, 1],
};

/** The command of a key that is pressed outside a cell's text, if it has one. */
export function commandFor(event: KeyboardEvent, selection: Selection, game: Game): (() => unknown) | undefined {
  const { range, wide } = selection;
  const arrow = ARROWS[event.key];
  if (event.altKey) return arrow && event.shiftKey ? (move(selection, game, ...arrow) ?? (() => {})) : undefined;
  const held = event.ctrlKey || event.metaKey;
  if (held && event.key === "a") return () => selectAll(selection, game, false);
  if (!range || !wide) return undefined;
  if (event.key === "Delete" || event.key === "Backspace") return () => editGame((now) => clearRange(now, range));
  const side = held ? (["d", "r"] as const).indexOf(event.key as "d") : -1;
  return side < 0 ? undefined : () => editGame((now) => fillAlong(now, range, side as Side));
}
