import { WorkerLost } from "../engine/client";
import { type Cell, spelling } from "../model/game";
import type { TableStyle } from "../model/tableStyle";
import { ioEngine } from "../state/engines";
import { sentence } from "../state/notices";
import { formatFixed, formatNumber, formatSpelling } from "../ui/numbers";

/** Reads what was typed over `old`. Text that is no number is kept, with the reason, beside the old value. */
export async function readCell(text: string, old: Cell, kind: "payoff" | "probability"): Promise<Cell> {
  try {
    return await ioEngine.call("number", { text, probability: kind === "probability" });
  } catch (error) {
    if (error instanceof WorkerLost) throw error;
    return { value: old.value, text, fault: sentence(error) };
  }
}

const BRIEF_LENGTH = 6;

/** A cell as it shows while not being edited: long decimals are rounded. */
export function briefSpelling(cell: Cell): string {
  const full = spelling(cell);
  if (cell.fault) return full;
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
export function styledSpelling(cell: Cell, { percent, decimals }: TableStyle): string {
  const value = percent ? 100 * cell.value : cell.value;
  const lost = Math.abs(Number(value.toFixed(decimals)) - value) > MOST_ROUNDING * Math.abs(value);
  if (cell.fault || cell.text.includes("/") || lost || Math.abs(value) >= LARGEST_STYLED) return briefSpelling(cell);
  return formatFixed(value, decimals) + (percent ? "%" : "");
}
