/** Each action's range of play over the drawn games, as a chart and as a table. */
import { actionBars } from "../../charts/actionBars";
import { actionColour } from "../../charts/colours";
import type { Table } from "../../charts/exports";
import type { Drawing } from "../../charts/Plot";
import { paintText } from "../../charts/paint";
import { pointingAt } from "../../charts/pointing";
import type { Game, Side } from "../../model/game";
import type { Confidence } from "../../model/wire";
import { phone } from "../../state/layout";
import { palette } from "../../state/metrics";
import { shortNames } from "../../ui/names";
import { formatShare, formatWholePercent } from "../../ui/numbers";

export const MOST_RANGES = 16;
const ROW_REM = 1.6;
const PHONE_LETTERS = 15;
const NO_RANGE = { low: 0, median: 0, high: 0 };

export function rangeBars(game: Game, found: Confidence, side: Side): Drawing {
  const { name, actions, stated, played, marginal } = found.players[side];
  const order = [...actions.keys()]
    .sort((a, b) => (stated[b] ?? 0) - (stated[a] ?? 0) || (played[b] ?? 0) - (played[a] ?? 0))
    .slice(0, MOST_RANGES);
  const rows = order.map((a) => ({ ...(marginal[a] ?? NO_RANGE), stated: stated[a] ?? 0, played: played[a] ?? 0 }));
  const range = (bar: number): string => {
    const [low, high] = [rows[bar]?.low ?? 0, rows[bar]?.high ?? 0].map(formatWholePercent);
    return low === high ? `${high}` : `${low?.replace("%", "")}–${high}`;
  };
  const [names, { lit, point }] = [order.map((a) => actions[a] ?? ""), pointingAt(game, side)];
  const drawing = actionBars({
    side,
    player: name,
    actions: names,
    colours: order.map((a) => actionColour(game, side, a)),
    pointing: {
      lit: order.includes(lit ?? -1) ? order.indexOf(lit ?? -1) : undefined,
      point: (bar) => point(order[bar ?? -1]),
    },
    lying: true,
    starts: rows.map(({ low }) => low),
    values: rows.map(({ high }) => high),
    pale: rows.map(() => true),
    marks: rows.map((row) => row.stated),
    most: Math.max(...rows.flatMap((row) => [row.high, row.stated])) || 1,
    rules: [],
    figure: (bar) => `${range(bar)} · ${formatWholePercent(rows[bar]?.played ?? 0)}`,
    hover: (bar) => [
      `The advice: ${formatShare(rows[bar]?.stated ?? 0)}`,
      `Range: ${range(bar)}, with a median of ${formatShare(rows[bar]?.median ?? 0)}`,
      `Played in ${formatWholePercent(rows[bar]?.played ?? 0)} of the tables`,
    ],
    alignedNames: phone.value ? [...shortNames(names, PHONE_LETTERS)] : names,
    longestFigure: "88–100% · 100%",
  });
  return {
    ...drawing,
    leastRem: 1.2 + ROW_REM * rows.length,
    over(chart) {
      drawing.over?.(chart);
      paintText(chart.ctx, "range · played in", chart.width - 1, 0.55 * palette.peek().rem, { align: "right" });
    },
  };
}

/** The last row has the guarantee, which is the first player's payoff. */
export function confidenceTable(found: Confidence, side: Side): Table {
  const { actions, stated, played, marginal, guarantee } = found.players[side];
  return [
    ["Action", "Advice", "Low", "Median", "High", "Played in"],
    ...marginal.map(({ low, median, high }, a) => [
      actions[a] ?? "",
      stated[a] ?? 0,
      low,
      median,
      high,
      played[a] ?? 0,
    ]),
    ["What the advice guarantees", found.statedValue, guarantee.low, guarantee.median, guarantee.high, ""],
  ];
}
