/** Pasting a block into a situation's own payoffs. It shares the game's actions, so a block may not add or rename any. */
import { type Game, matricesOf, type Pair, type PayoffChange, SIDES, type Side, sizeOf } from "../model/game";
import { type Place, withChanges } from "../model/payoffChanges";
import { formatNumber } from "../ui/numbers";
import { dropTyping } from "../ui/TextField";
import { announce, refuse } from "./importNotices";
import { asInGame, type Cells, cellsIn, pastedTable } from "./pasting";
import { editWork } from "./work";

function sizeInWords({ actions }: Cells): string {
  return actions.map(({ length }) => formatNumber(length)).join(" × ");
}

async function fittingCells(text: string, game: Game, at: Pair<number>): Promise<Cells> {
  const block = await cellsIn(new Blob([text]), game, at);
  const isRenamed = (side: Side): boolean =>
    !!block?.labelled[side] && block.actions[side].some((name, k) => game.players[side].actions[at[side] + k] !== name);
  if (!block || SIDES.some(isRenamed)) throw new Error("its names are not those of the actions from this cell on");
  if (SIDES.some((side) => at[side] + block.actions[side].length > sizeOf(game)[side])) {
    throw new Error(`${sizeInWords(block)} payoffs do not fit from this cell on; add actions to the game first`);
  }
  if (block.matrices.length > matricesOf(game).length) throw new Error("it has pairs, but the game is zero-sum");
  return block;
}

/** Pairs are both players' payoffs, and single numbers are those of the place's owner. */
function changesOf({ matrices }: Cells, { row, column, to }: Place): PayoffChange[] {
  return (matrices.length > 1 ? SIDES : [to]).flatMap((owner, k) =>
    (matrices[k] ?? []).flatMap(({ values, texts }, i) =>
      Array.from(values, (value, j) => ({
        to: owner,
        row: row + i,
        column: column + j,
        cell: { value, text: texts?.[j] ?? "" },
      })),
    ),
  );
}

export async function pasteOwnPayoffs(text: string, situation: number, place: Place): Promise<void> {
  const at: Pair<number> = [place.row, place.column];
  let block: Cells | undefined;
  let remarks: string[] = [];
  await editWork(async (now) => {
    [block, remarks] = asInGame(now, at, await fittingCells(text, now, at), place.to, text);
    return withChanges(now, situation, changesOf(block, place));
  });
  if (block) announce(`Pasted ${sizeInWords(block)} payoffs.`, remarks, block.warnings ?? []);
}

export function pasteIntoSituation(event: ClipboardEvent, situation: number, place: Place): void {
  const text = event.clipboardData?.getData("text/plain").replace(/[\r\n]+$/, "") ?? "";
  if (!/[\t\r\n]/.test(text)) return;
  event.preventDefault();
  event.stopPropagation();
  dropTyping(event.target as HTMLInputElement);
  pasteOwnPayoffs(pastedTable(text, event.clipboardData), situation, place).catch(refuse("The paste"));
}
