import { isFormula } from "./formulas";
import { type Game, matricesOf, type PayoffRow, type Side } from "./game";
import { trialsOf } from "./trials";

/** How a table's numbers are written, so that all can be shown alike. */
export interface TableStyle {
  percent: boolean;
  decimals: number;
  /** Set if fractions too are written in this style. */
  noFractions?: boolean;
  /** The payoffs' range without any that are far greater in size than most, and the size past which one is. */
  ordinary?: { range: [number, number]; limit: number };
}

/** The corner of the matrix that stands for all its payoffs. */
const SAMPLED = 24;
const DIGITS = 3;
/** People write −1,000,000 for an outcome that is forbidden. Go's `OrdinaryRadius` leaves out the same payoffs. */
const OUTLIER_RATIO = 1000;

function ordinaryOf(payoffs: number[]): TableStyle["ordinary"] {
  const sizes = [...new Set(payoffs.map(Math.abs))].sort((x, y) => x - y);
  const limit = OUTLIER_RATIO * (sizes[(sizes.length - 1) >> 1] ?? 0);
  const ordinary = payoffs.filter((payoff) => Math.abs(payoff) <= limit);
  return limit > 0 ? { range: [Math.min(0, ...ordinary), Math.max(0, ...ordinary)], limit } : undefined;
}

function measure(matrix: PayoffRow[]): TableStyle {
  const cells = matrix
    .slice(0, SAMPLED)
    .flatMap(({ values, texts }) =>
      Array.from(values.slice(0, SAMPLED), (value, j) => ({ value, text: texts?.[j] ?? "" })),
    )
    .filter(({ value }) => value !== 0);
  const percent = 2 * cells.filter(({ text }) => text.endsWith("%") && !isFormula(text)).length > cells.length;
  const sizes = cells
    .filter(({ text }) => !text.includes("/") || isFormula(text))
    .map(({ value }) => Math.abs(value) * (percent ? 100 : 1));
  // Enough decimals to write them all, or else to give the largest its digits.
  const most = Math.max(0, Math.min(DIGITS + 1, DIGITS - 1 - Math.floor(Math.log10(Math.max(0, ...sizes)))));
  let decimals = 0;
  while (decimals < most && sizes.some((size) => Math.abs(Number(size.toFixed(decimals)) - size) > 1e-12 * size))
    decimals++;
  return { percent, decimals, ordinary: ordinaryOf(cells.map(({ value }) => value)) };
}

const styles = new WeakMap<PayoffRow[], TableStyle>();

export function styleOf(matrix: PayoffRow[]): TableStyle {
  const style = styles.get(matrix) ?? measure(matrix);
  styles.set(matrix, style);
  return style;
}

/** The style in which a player's payoffs are shown. Shares of counted games are percentages, however they are spelled. */
export function shownStyle(game: Game, to: Side = 0, counted = !!trialsOf(game)): TableStyle {
  const style = styleOf(matricesOf(game)[to] ?? game.payoffs);
  return counted ? { percent: true, decimals: style.percent ? style.decimals : 0, noFractions: true } : style;
}
