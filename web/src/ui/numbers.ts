/** Numbers as people read them: a true minus sign, no −0, no rounding noise. */

const MINUS = "−";
/** Below this share of the payoff range, a difference is rounding and not information. */
const NOISE = 1e-12;

const LARGEST_IN_FULL = 1e15;

const formats = new Map<number, Intl.NumberFormat>();

/** Rounds to significant digits, but never drops the digits of a whole number. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return "–";
  if (value === 0) return "0";
  const size = Math.abs(value);
  const sign = value < 0 ? MINUS : "";
  if (size < 1e-6 || size >= LARGEST_IN_FULL) {
    const rounded = Number(size.toPrecision(digits)).toExponential();
    return sign + rounded.replace("e+", "e").replace("-", MINUS);
  }
  const shown = Math.max(digits, Math.floor(Math.log10(size)) + 1);
  const format = formats.get(shown) ?? new Intl.NumberFormat("en", { maximumSignificantDigits: shown });
  formats.set(shown, format);
  return sign + format.format(size);
}

/** With just so many decimals, for a column of numbers. */
export function formatFixed(value: number, decimals: number): string {
  const [whole = "", part] = Math.abs(value).toFixed(decimals).split(".");
  const digits = formatNumber(Number(whole)) + (part ? `.${part}` : "");
  return value < 0 && /[1-9]/.test(digits) ? MINUS + digits : digits;
}

const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

/** Short enough for an axis: 10K, 1.5M. */
export function formatCompact(value: number): string {
  const size = Math.abs(value);
  return size >= 1000 && size < LARGEST_IN_FULL ? compact.format(value).replace("-", MINUS) : formatNumber(value);
}

/** The least and the greatest of a table's ordinary payoffs, whether it is one of percentages, and the game's unit. */
export type PayoffScale = readonly [low: number, high: number, percent?: boolean, unit?: string];

/** For an axis or a cell, whose title has the unit. */
export function unitless([low, high, percent]: PayoffScale): PayoffScale {
  return [low, high, percent];
}

/** A currency's sign, perhaps after its country's letters, and then no digits, which would read as the figure's. */
const MONEY = /^((?![KM]\$)[A-Z]{1,3}\$|\p{Sc})((?:[\p{L} /].*)?)$/u;

/** Writes a figure in a unit: "£k" gives £86k, "%" 86% and "points" 86 points. Go's `display.WithUnit` does the same. */
export function withUnit(figure: string, typed = ""): string {
  const unit = typed.trim();
  if (!unit) return figure;
  if (unit.startsWith("%")) return figure.replace(/%$/, "") + unit;
  const [, symbol, rest] = (!figure.endsWith("%") && MONEY.exec(unit)) || [];
  if (!symbol) return `${figure} ${unit}`;
  return figure.startsWith(MINUS) ? MINUS + symbol + figure.slice(1) + rest : symbol + figure + rest;
}

/** The title of an axis or a column of payoffs. In a table of shares, "%" would be untrue of an export's 0.55. */
export function headed(title: string, [, , percent, unit]: PayoffScale): string {
  return unit && !(percent && unit.startsWith("%")) ? `${title} (${unit})` : title;
}

/** How far apart two payoffs are. Between percentages that is in points. */
export function formatDifference(value: number, scale: PayoffScale, error = 0): string {
  if (!scale[2] && !scale[3]?.startsWith("%")) return formatPayoff(value, scale, error);
  return `${formatPayoff(value, unitless(scale), error).replace("%", "")} points`;
}

/** A payoff, with as many digits as tell it apart within the game's range, and none finer than `error`. */
export function formatPayoff(value: number, [low, high, percent, named]: PayoffScale, error = 0): string {
  if (named) return withUnit(formatPayoff(value, [low, high, percent], error), named);
  if (percent) return `${formatPayoff(100 * value, [100 * low, 100 * high], 100 * error)}%`;
  const span = high - low || Math.abs(value);
  const unit =
    10 ** Math.floor(Math.log10(Math.max(error, Math.min(span, Math.abs(value)) / 1e4, (span * NOISE) / 10)));
  if (!(unit > 0 && Number.isFinite(unit))) return formatNumber(value, 5);
  const rounded = Math.round(value / unit) * unit;
  // Zeros that only hold a place would pass for digits.
  const padded = unit > 1 && rounded !== 0 && Math.abs(value) < LARGEST_IN_FULL;
  return formatNumber(padded ? Math.round(value) : rounded, 14);
}

export function isNoise(difference: number, [low, high]: PayoffScale): boolean {
  return Math.abs(difference) <= (high - low) * NOISE;
}

/** Two digits, or all those before the point, rounded up, so that a claim of "no more than" stays true. */
export function formatBound(value: number, scale?: PayoffScale): string {
  if (scale?.[3]) return withUnit(formatBound(value, unitless(scale)), scale[3]);
  if (scale?.[2]) return `${formatBound(100 * value)}%`;
  if (value <= 0) return "0";
  const unit = Math.min(10 ** (Math.floor(Math.log10(value)) - 1), value < LARGEST_IN_FULL ? 1 : value);
  return formatNumber(Math.ceil(value / unit - 1e-9) * unit, 2);
}

/** Never "0%" or "100%" for a share that is only near them. */
function percent(share: number, unit: number): string {
  const [hundredths, rounding] = [100 * share, 1e-7];
  if (hundredths < rounding) return "0%";
  if (hundredths > 100 - rounding) return "100%";
  if (hundredths < unit / 2) return `<${unit}%`;
  if (hundredths >= 100 - unit / 2) return `>${100 - unit}%`;
  return `${formatNumber(Math.round(hundredths / unit) * unit)}%`;
}

export const formatPercent = (share: number): string => percent(share, 0.1);
export const formatWholePercent = (share: number): string => percent(share, 1);

/** Every share but 0% and 100% has a decimal, so that a column lines up, and reads as the advice in words does. */
export function formatShare(share: number): string {
  return formatPercent(share).replace(/^([1-9]\d?)%/, "$1.0%");
}

/** A spelling from Go, such as "-1/5", for display. */
export function formatSpelling(text: string): string {
  return text.replace(/^-/, MINUS);
}

export function countOf(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Reads a typed count, such as 100,000 or 1e6, in which a comma can only group thousands. */
export function wholeNumber(typed: string, what: string, least: number): number {
  const value = typed.trim() === "" ? Number.NaN : Number(typed.replace(/[, ](?=\d{3}\b)/g, ""));
  if (!Number.isSafeInteger(value) || value < least) throw new Error(`${what} must be a whole number from ${least} up`);
  return value;
}

export function ordinal(place: number): string {
  const suffixes: Record<string, string> = { one: "st", two: "nd", few: "rd" };
  return `${place}${suffixes[new Intl.PluralRules("en", { type: "ordinal" }).select(place)] ?? "th"}`;
}

/** Writes payoffs of one column with the same decimals: enough for all of them, or for a thousandth of their table's range. */
export function formatColumn(values: number[], [low, high, percent]: PayoffScale): (value: number) => string {
  const factor = percent ? 100 : 1;
  const span = factor * (high - low || Math.abs(high) || 1);
  if (span < 1e-4 || span >= LARGEST_IN_FULL) return (value) => formatPayoff(value, [low, high, percent]);
  const most = Math.max(0, 3 - Math.floor(Math.log10(span)));
  const writes = (places: number): boolean =>
    values.every((value) => Math.abs(Number((factor * value).toFixed(places)) - factor * value) < span * 1e-9);
  const decimals = [...Array(most).keys()].find(writes) ?? most;
  return (value) => formatFixed(factor * value, decimals) + (percent ? "%" : "");
}
