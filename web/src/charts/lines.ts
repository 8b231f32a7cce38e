/** Curves and bands over two numeric axes. */
import type { CartesianScaleOptions, ChartDataset, ChartOptions, Scale } from "chart.js";
import { palette } from "../state/metrics";
import { formatCompact, formatNumber } from "../ui/numbers";
import { translucent } from "./colours";
import type { LegendItem } from "./legend";
import type { Drawing } from "./Plot";
import { paintDiamond, setFont } from "./paint";

export interface Point {
  x: number;
  y: number;
}

export interface Series {
  label: string;
  /** What `withTags` writes at its end. */
  tag?: string;
  tagAt?: "right" | "above";
  colour: string;
  points: Point[];
  dash?: number[];
  width?: number;
  dots?: boolean;
  /** Draws the dots as rings, for figures that were not measured here. */
  hollow?: boolean;
  /** The lower edge of a band whose upper edge is `points`. */
  floor?: Point[];
}

export interface Axis {
  title?: string;
  log?: boolean;
  min?: number;
  max?: number;
  /** Values that the axis reaches at least. */
  around?: number[];
  /** Rule at whole numbers only. */
  whole?: boolean;
  format?(value: number): string;
}

const BAND_ALPHA = 0.18;

/** Rules a logarithmic axis at powers of ten, and at 2 and 5 too when it is short. */
function ruleDecades(scale: Scale): void {
  const [first, last] = [Math.floor(Math.log10(scale.min)), Math.ceil(Math.log10(scale.max))];
  const multiples = scale.max / scale.min < 150 ? [1, 2, 5] : [1];
  const values = Array.from({ length: last - first + 1 }, (_, k) => multiples.map((m) => Number(`${m}e${first + k}`)));
  const within = values.flat().filter((value) => value >= scale.min && value <= scale.max);
  if (within.length > 0) scale.ticks = within.map((value) => ({ value }));
}

/** Chart.js squeezes a title that is wider than its axis, so such a one gets two lines. */
function wrapTitle(scale: Scale, title: string): void {
  setFont(scale.ctx);
  const cut = title.indexOf(" ", title.length / 2 - 3);
  const wraps = scale.isHorizontal() && cut > 0 && scale.ctx.measureText(title).width > scale.maxWidth;
  (scale.options as CartesianScaleOptions).title.text = wraps ? [title.slice(0, cut), title.slice(cut + 1)] : title;
}

function scaleFor({
  title,
  log,
  min,
  max,
  around,
  whole,
  format = formatCompact,
}: Axis): NonNullable<ChartOptions["scales"]>[string] {
  const shared = {
    min,
    max,
    suggestedMin: around && Math.min(...around),
    suggestedMax: around && Math.max(...around),
    border: { display: false },
    grid: { drawTicks: false },
    title: { display: !!title, text: title, padding: 0 },
    beforeFit: (scale: Scale) => title && wrapTitle(scale, title),
    ticks: {
      maxRotation: 0,
      precision: whole ? 0 : undefined,
      maxTicksLimit: log ? 9 : 6,
      padding: 5,
      callback: (value: number | string) => format(Number(value)),
    },
  };
  return log ? { ...shared, type: "logarithmic", afterBuildTicks: ruleDecades } : { ...shared, type: "linear" };
}

function datasetsFor(
  { label, colour, points, dash, width = 2, dots, hollow, floor }: Series,
  log: boolean,
): ChartDataset<"line">[] {
  // A logarithmic axis has no place for 0 or less; the line breaks there.
  const drawable = (all: Point[]): Point[] => all.map(({ x, y }) => ({ x, y: log && y <= 0 ? Number.NaN : y }));
  const { rem } = palette.peek();
  const line: ChartDataset<"line"> = {
    label,
    data: drawable(points),
    borderColor: colour,
    backgroundColor: colour,
    borderDash: dash,
    borderWidth: (width * rem) / 15,
    borderJoinStyle: "round",
    pointRadius: hollow ? rem / 3 : dots || points.length === 1 ? rem / 6 : 0,
    pointBackgroundColor: hollow ? "transparent" : colour,
    pointBorderWidth: hollow ? rem / 8 : undefined,
    // A dot on the edge of the chart is drawn whole.
    clip: hollow || dots ? rem / 2 : undefined,
  };
  if (!floor) return [line];
  const edge = { ...line, borderWidth: 0, pointRadius: 0, order: 1 };
  return [
    { ...edge, label: `${label}, high`, fill: "+1", backgroundColor: translucent(colour, BAND_ALPHA) },
    { ...edge, label: `${label}, low`, data: drawable(floor) },
  ];
}

export function lines(series: Series[], x: Axis, y: Axis): Drawing {
  const exactly = (axis: Axis, value: number | null | undefined): string => (axis.format ?? formatNumber)(value ?? 0);
  return {
    type: "line",
    data: { datasets: series.flatMap((one) => datasetsFor(one, !!y.log)) as ChartDataset[] },
    options: {
      scales: { x: scaleFor(x), y: scaleFor(y) },
      layout: { padding: { top: 4, right: 4 } },
      interaction: { mode: "nearest", axis: "x", intersect: false },
      plugins: {
        tooltip: {
          filter: (_, index) => index < 10,
          callbacks: {
            title: ([item]) => `${x.title ?? ""} ${exactly(x, item?.parsed.x)}`.trim(),
            label: ({ dataset, parsed }) => `${dataset.label}: ${exactly(y, parsed.y)}`,
          },
        },
      },
    },
  };
}

export function legendOf(series: Series[]): LegendItem[] {
  return series.map(({ label, colour, dash, hollow, floor }) => {
    if (floor) return { label, shape: "box", colour: translucent(colour, 2 * BAND_ALPHA) };
    return hollow ? { label, shape: "ring", colour } : { label, shape: "line", colour, dash };
  });
}

/** Adds the exact answer's marks at the right edge, where the curves should end. */
export function withEndMarks(drawing: Drawing, heights: number[]): Drawing {
  Object.assign(drawing.options.scales?.y ?? {}, { suggestedMax: Math.max(0, ...heights) });
  return {
    ...drawing,
    over({ ctx, chartArea, scales }) {
      for (const height of heights) paintDiamond(ctx, chartArea.right, scales.y?.getPixelForValue(height) ?? 0);
    },
  };
}
