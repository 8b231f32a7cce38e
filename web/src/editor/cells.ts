import { WorkerLost } from "../engine/client";
import { isFormula } from "../model/formulas";
import { type Cell, spelling } from "../model/game";
import type { TableStyle } from "../model/tableStyle";
import { readNumberOrFormula } from "../state/binding";
import { ioEngine } from "../state/engines";
import { sentence } from "../state/notices";
import { game } from "../state/work";
import { formatFixed, formatNumber, formatSpelling } from "../ui/numbers";

/** A signed decimal, a percentage or a fraction of whole numbers. */
const PLAIN_NUMBER = /^[-+−]?([\d.,' ]*%?|\d+\/\d+)$/;

/** Reads what was typed over `old`. Text that is no number or formula is kept, with the reason, beside the old value. */
export async function readCell(text: string, old: Cell, kind: "payoff" | "probability"): Promise<Cell> {
  const probability = kind === "probability";
  try {
    // A plain number does not wait for the module that has formulas.
    if (PLAIN_NUMBER.test(text.trim())) return await ioEngine.call("number", { text, probability });
    return await readNumberOrFormula(game.peek(), text, probability);
  } catch (error) {
    if (error instanceof WorkerLost) throw error;
    return { value: old.value, text, fault: sentence(error) };
  }
}

const BRIEF_LENGTH = 6;

/** A cell as it shows while not being edited: long decimals are rounded. */
export function briefSpelling(cell: Cell): string {
  if (cell.fault) return spelling(cell);
  const full = isFormula(cell.text) ? String(Number(cell.value.toPrecision(12))) : spelling(cell);
  if (full.length <= BRIEF_LENGTH) return formatSpelling(full);
  const rounded = formatNumber(cell.value);
  const brief = rounded.length <= BRIEF_LENGTH ? rounded : formatNumber(cell.value, 2);
  // 0.99999 must not pass for certainty.
  return brief.includes(".") || Number.isInteger(cell.value) || brief.includes("e") ? brief : `≈${brief}`;
}

/** Rounding that changes a number by more than this share would misstate it. */
const MOST_ROUNDING = 0.05;
const LARGEST_STYLED = 1e9;

/** A payoff in its table's style, unless it is a fraction or the style would lose it. */
export function styledSpelling(cell: Cell, { percent, decimals, noFractions }: TableStyle): string {
  const value = percent ? 100 * cell.value : cell.value;
  const lost = Math.abs(Number(value.toFixed(decimals)) - value) > MOST_ROUNDING * Math.abs(value);
  const fraction = !noFractions && cell.text.includes("/") && !isFormula(cell.text);
  if (cell.fault || fraction || lost || Math.abs(value) >= LARGEST_STYLED) return briefSpelling(cell);
  return formatFixed(value, decimals) + (percent ? "%" : "");
}

/** A payoff as the grid shows it while it is not being edited. */
export function shownSpelling(cell: Cell, style: TableStyle, formulasShown: boolean): string {
  if (!formulasShown) return styledSpelling(cell, style);
  return isFormula(cell.text) ? cell.text : briefSpelling(cell);
}
