/** Pasting into the grid: a block of payoffs, a line of names, or else something to import. */
import { bytesOf } from "../engine/files";
import { negated, pasteBlock, renameActions } from "../model/edits";
import { type Game, matricesOf, type Pair, type PayoffRow, SIDES, type Side } from "../model/game";
import { unpackMatrices } from "../model/packing";
import { hasSignsOf, inStyleOf } from "../model/revision";
import { withTrialsAt } from "../model/trials";
import type { Block } from "../model/wire";
import { listNames } from "../ui/names";
import { formatNumber } from "../ui/numbers";
import { dropTyping } from "../ui/TextField";
import { fileEngine } from "./engines";
import { importGame } from "./importing";
import { announce, refuse } from "./importNotices";
import { fitAsLog, onlyMarks } from "./logs";
import { dismiss } from "./notices";
import { withPastedFormulas } from "./pastedFormulas";
import { editWork } from "./work";

export type Cells = Block & { matrices: PayoffRow[][] };

/** Pairs are both players' payoffs, and single numbers are those of `to`. */
function withCells(now: Game, at: Pair<number>, { matrices, labelled, actions, trials }: Cells, to: Side): Game {
  const owners = matrices.length > 1 ? SIDES : [to];
  const filled = owners.reduce((pasted, side, k) => pasteBlock(pasted, at, matrices[k] ?? [], side), now);
  return SIDES.reduce(
    (named, side) => (labelled[side] ? renameActions(named, side, at[side], actions[side]) : named),
    withTrialsAt(filled, at, trials),
  );
}

/** What the grid last copied, which is payoffs whatever its signs. */
let copied = "";

export function noteCopied(text: string): string {
  copied = text;
  return text;
}

/** A paste's numbers as the game's own were read: as losses, or as percentages. The remarks say so. */
export function asInGame(
  now: Game,
  at: Pair<number>,
  cells: Cells,
  to: Side,
  text: string,
): [Cells, remarks: string[]] {
  const areOwn = text === copied;
  const first = cells.matrices.length > 1 ? 0 : to;
  const from = (side: Side): number[] => cells.actions[side].map((_, k) => at[side] + k);
  const old = matricesOf(now)[first] ?? now.payoffs;
  const areLosses = !!now.reading?.costs && !areOwn && !hasSignsOf(old, cells.matrices[0] ?? [], [from(0), from(1)]);
  const signed = areLosses ? cells.matrices.map(negated) : cells.matrices;
  const matrices = areOwn ? signed : inStyleOf(now, signed, first);
  const inPercent = matrices.some((matrix, k) => matrix !== signed[k]);
  const remarks = [
    areLosses && "The numbers were read as costs.",
    inPercent && "The numbers were read as percentages.",
  ];
  return [{ ...cells, matrices }, remarks.filter((remark) => remark !== false)];
}

/** The cells to write at a place, or undefined for a paste that is a table or a log to import. */
export async function cellsIn(source: Blob, now: Game, at: Pair<number>): Promise<Cells | undefined> {
  const isLog = async (): Promise<boolean> => (await fitAsLog(source, now)).sides.length > 0;
  const [block, data] = await fileEngine
    .exchange("block", !!now.columnPayoffs, await bytesOf(source))
    .catch(async (error) => {
      if (await isLog()) return [];
      throw error;
    });
  if (!block || !data) return undefined;
  const { labelled, actions } = block;
  const cells = { ...block, matrices: unpackMatrices(data, [actions[0].length, actions[1].length], block.spellings) };
  const around = (side: Side): string[] => now.players[side].actions;
  const inPlace = (side: Side): boolean => actions[side].every((name, k) => around(side)[at[side] + k] === name);
  const takenElsewhere = (side: Side): boolean => {
    const names = new Set(actions[side]);
    return around(side).some((name, a) => names.has(name) && (a < at[side] || a >= at[side] + names.size));
  };
  if (labelled.every(Boolean)) {
    if (SIDES.every(inPlace)) return cells;
    if (at[0] + at[1] > 0 && actions.flat().every((name) => /^[-−+$\d.,/%\s]+$/.test(name))) {
      throw new Error("its first cell is empty, so its first row and column would become names; give it a number");
    }
    if (at[0] + at[1] === 0 || SIDES.some(takenElsewhere)) return undefined;
  }
  return labelled[1] && cells.matrices.every(onlyMarks) && (await isLog()) ? undefined : cells;
}

export async function pasteCells(text: string, active: Pair<number>, to: Side = 0): Promise<void> {
  const [source, at]: [Blob, Pair<number>] = [new Blob([text]), [Math.max(0, active[0]), Math.max(0, active[1])]];
  let block: Cells | undefined;
  let formulas: [Game, size: Pair<number>] | undefined;
  let remarks: string[] = [];
  await editWork(async (now) => {
    formulas = await withPastedFormulas(now, text.replace(/^sep=\t\n/, ""), at, to);
    if (formulas) return formulas[0];
    block = await cellsIn(source, now, at);
    if (!block) return now;
    [block, remarks] = asInGame(now, at, block, to, text);
    const pasted = withCells(now, at, block, to);
    const renamed = SIDES.flatMap((side) => {
      const [{ name, actions }, after] = [now.players[side], pasted.players[side].actions];
      const changed = [...actions.keys()].filter((a) => actions[a] !== after[a]);
      return changed.length > 0 ? [`It renamed ${name}'s ${listNames(actions, 3, changed)}.`] : [];
    });
    remarks.push(...renamed);
    return pasted;
  });
  const counts = formulas?.[1] ?? block?.actions.map(({ length }) => length);
  if (!counts) return importGame(source);
  const [size, warnings] = [counts.map((count) => formatNumber(count)).join(" × "), block?.warnings ?? []];
  if (size === "1 × 1" && warnings.length + remarks.length === 0) dismiss("import");
  else announce(`Pasted ${size} payoffs.`, remarks, warnings);
}

/** One line of cells over the column names, or one column of them over the row names. */
function namesIn(text: string, [row, column]: Pair<number>): string[] | undefined {
  const [separator, other] = row < 0 ? ["\t", "\n"] : ["\n", "\t"];
  if ((row >= 0 && column >= 0) || text.includes(other)) return undefined;
  return text.split(separator).map((name) => name.trim());
}

/** The clipboard's text. One column from a spreadsheet has no tab to show that its commas are in its numbers, so that is declared. */
export function pastedTable(text: string, clipboard: DataTransfer | null): string {
  const column =
    text.trim().includes("\n") && !text.includes("\t") && /<table/i.test(clipboard?.getData("text/html") ?? "");
  return column ? `sep=\t\n${text}` : text;
}

export function pasteIntoGrid(event: ClipboardEvent, active: Pair<number>, to: Side): void {
  const text = event.clipboardData?.getData("text/plain").replace(/[\r\n]+$/, "") ?? "";
  const names = namesIn(text, active);
  const input = event.target as HTMLInputElement;
  const typing = input.hasAttribute("data-typing");
  if (text === "" || (!/[\t\r\n]/.test(text) && (names || typing))) return;
  event.preventDefault();
  event.stopPropagation();
  dropTyping(input);
  const side: Side = active[0] < 0 ? 1 : 0;
  const pasted = names
    ? editWork((game) => renameActions(game, side, active[side], names))
    : pasteCells(pastedTable(text, event.clipboardData), active, to);
  pasted.catch(refuse("The paste"));
}
