/** Names written at the ends of curves, in their colours, so that no legend has to be looked up. */
import type { Chart } from "chart.js";
import { palette } from "../state/metrics";
import type { Point, Series } from "./lines";
import type { Drawing } from "./Plot";
import { paintText, setFont } from "./paint";

/** Of the chart's width. */
const WIDEST = 0.3;

export interface Tag {
  x: number;
  y: number;
  width: number;
}

/** Moves tags up or down until none overlaps another, and keeps them between top and bottom if they fit. */
export function separate<T extends Tag>(tags: T[], height: number, top: number, bottom: number): T[] {
  const placed = tags.map((tag) => ({ ...tag, y: Math.max(top, tag.y) })).sort((a, b) => a.y - b.y);
  const inLine = (tag: T, others: T[]): number[] =>
    others.filter(({ x, width }) => x < tag.x + tag.width && tag.x < x + width).map(({ y }) => y);
  for (const [k, tag] of placed.entries()) {
    tag.y = Math.max(tag.y, Math.max(...inLine(tag, placed.slice(0, k))) + height);
  }
  for (const [k, tag] of [...placed.entries()].reverse()) {
    tag.y = Math.min(tag.y, bottom, Math.min(...inLine(tag, placed.slice(k + 1))) - height);
  }
  return placed;
}

/** Writes the `tag` of each series that has one beside its last point. */
export function withTags(drawing: Drawing, series: Series[]): Drawing {
  const { rem, textRem } = palette.value;
  const log = drawing.options.scales?.y?.type === "logarithmic";
  const ends = series.flatMap(({ tag, tagAt = "right", colour, points }) => {
    const end = points.findLast(({ y }) => (log ? y > 0 : Number.isFinite(y)));
    return tag && end ? [{ tag, tagAt, colour, end }] : [];
  });
  const widthOf = ({ ctx }: Chart, tag: string): number => {
    setFont(ctx, 500);
    return ctx.measureText(tag).width;
  };
  const atEdge = (end: Point): boolean => ends.every((other) => other.end.x <= end.x);
  return {
    ...drawing,
    fit(chart) {
      const widest = Math.max(
        0,
        ...ends.filter(({ end, tagAt }) => tagAt === "right" && atEdge(end)).map(({ tag }) => widthOf(chart, tag)),
      );
      chart.options.layout = { padding: { top: 0.7 * rem, right: Math.min(widest, WIDEST * chart.width) + 0.8 * rem } };
    },
    over(chart) {
      drawing.over?.(chart);
      const { ctx, scales, chartArea } = chart;
      const tags = ends.map(({ tag, tagAt, colour, end }) => {
        const [x, y] = [scales.x?.getPixelForValue(end.x) ?? 0, scales.y?.getPixelForValue(end.y) ?? 0];
        const width = widthOf(chart, tag);
        const left = { right: x + 0.6 * rem, above: Math.min(x - width / 2, chart.width - width - 1) }[tagAt];
        return { tag, colour, x: Math.max(chartArea.left, left), y: tagAt === "above" ? y - rem : y, width };
      });
      for (const { tag, colour, x, y } of separate(
        tags,
        1.2 * textRem * rem,
        0.5 * rem,
        chartArea.bottom - 0.2 * rem,
      )) {
        paintText(ctx, tag, x, y, { colour, weight: 500, width: chart.width - x });
      }
    },
  };
}
