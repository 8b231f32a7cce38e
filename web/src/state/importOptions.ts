/** What the page calls the reader's options. */
import type { ReadingOptions } from "../model/wire";

export type Option = keyof ReadingOptions;

/** The labels of their controls, in the order in which those are shown. */
export const LABELS: Record<Option, string> = {
  sheet: "Sheet",
  encoding: "Text encoding",
  layout: "Layout",
  rows: "Rows from",
  columns: "Columns from",
  payoff: "Payoff from",
  columnPayoff: "Column player's payoff from",
  winner: "Winner from",
  sides: "Equal names are",
  decimal: "Decimal mark",
  fill: "Payoff where none is given",
  average: "Average a pair's rows",
  pairs: "Both players' payoffs, as in 3,3",
  symmetric: "Symmetric: both players have this table",
  costs: "These are costs, not winnings",
  range: "Cells",
};

export const SWITCHES: Option[] = ["average", "pairs", "symmetric", "costs"];

export const VALUE_NAMES: Partial<Record<Option, Record<string, string>>> = {
  layout: {
    matrix: "A matrix",
    long: "Pairs, one to a row",
    matches: "Matches, one to a row",
    targets: "A list of targets",
  },
  sides: { same: "One thing, like decks", different: "Different roles" },
  decimal: { point: "Point, as in 1,200.5", comma: "Comma, as in 1.200,5" },
  encoding: {
    "utf-8": "Unicode (UTF-8)",
    "windows-1252": "Western (Windows)",
    "windows-1250": "Central European",
    "windows-1251": "Cyrillic (Windows)",
    "windows-1253": "Greek",
    "windows-1254": "Turkish",
    "windows-1255": "Hebrew",
    "windows-1256": "Arabic",
    "windows-874": "Thai",
    "koi8-r": "Cyrillic (KOI8-R)",
    macintosh: "Western (Mac)",
    shift_jis: "Japanese (Shift JIS)",
    "euc-jp": "Japanese (EUC)",
    gbk: "Chinese (GBK)",
    big5: "Chinese (Big5)",
    "euc-kr": "Korean",
  },
};

/** The option behind a flag's name, if the preview has a control for it. */
export function optionOf(flag: string): Option | undefined {
  const option = flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return Object.hasOwn(LABELS, option) ? (option as Option) : undefined;
}

/** An option as its control shows it, or as one of its values does. */
export function controlName(flag: string, value = ""): string {
  const option = optionOf(flag);
  if (!option) return flag;
  return VALUE_NAMES[option]?.[value] ?? LABELS[option];
}
