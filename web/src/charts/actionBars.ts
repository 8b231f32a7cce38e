/** One player's actions as bars: lying with their names beside them when few, and standing when many. */
import type { Chart, ChartOptions, Scale } from "chart.js";
import { type Game, type Side, sizeOf } from "../model/game";
import { palette } from "../state/metrics";
import { translucent } from "./colours";
import type { Drawing } from "./Plot";
import { fitName, paintDiamond, paintLine, paintRing, paintText, setFont } from "./paint";
import type { Pointing } from "./pointing";

export interface ActionBars {
  side: Side;
  player: string;
  actions: string[];
  /** By action. */
  colours: string[];
  pointing?: Pointing;
  /** The action that each bar stands for, where they are not in the game's order. */
  order?: number[];
  lying: boolean;
  values: number[];
  /** Where lying bars begin, if not at 0. */
  starts?: number[];
  /** The bars to draw paler, as those of lower tiers. */
  pale?: boolean[];
  /** The exact answer's marks; NaN for none. */
  marks?: number[];
  /** Where the bars ended in a pinned answer. */
  pinned?: number[];
  /** How far each bar could go, of 1: a pale track behind it or, where the axis is too short, a strip above. */
  tracks?: number[];
  /** The end of the value axis. */
  most: number;
  /** Where to rule the value axis, and what to write there. */
  rules: [value: number, text: string][];
  /** The text beside a lying bar. */
  figure(action: number): string;
  hover(action: number): string[];
  /** The names, and the longest figure, of all the bars that should line up with these. */
  alignedNames: string[];
  longestFigure: string;
}

const TRACK_ALPHA = 0.14;
const PALE_ALPHA = 0.45;
const LIT_ALPHA = 0.16;

const STRIP_REM = 1.9;

const MOST_STACKED = 7;
const MOST_LYING = 14;
/** Names longer than a standing bar is wide are worth a taller card. */
const MOST_LYING_IF_NAMED = 24;
const LONGEST_STANDING_NAME = 4;
const LONGEST_PAIRED_NAME = 10;

/** How the two players' bars share a card: lying one above the other, in a tall card if need be; lying side by side; or standing. */
export function arrangement(game: Game): "stacked" | "tall" | "paired" | "standing" {
  const [rows, columns] = sizeOf(game);
  if (rows + columns <= MOST_STACKED) return "stacked";
  const longest = Math.max(...allNames(game).map((name) => name.length));
  if (Math.max(rows, columns) > (longest > LONGEST_STANDING_NAME ? MOST_LYING_IF_NAMED : MOST_LYING)) return "standing";
  return longest > LONGEST_PAIRED_NAME ? "tall" : "paired";
}

export function allNames({ players }: Game): string[] {
  return players.flatMap(({ actions }) => actions);
}

export function barsLie(game: Game): boolean {
  return arrangement(game) !== "standing";
}

/** A player's share of a card's height: a line for the name, and one for each lying bar. */
export function shareOfCard(game: Game, side: Side): number {
  return ["stacked", "tall"].includes(arrangement(game)) ? 0.8 + sizeOf(game)[side] : 1;
}

function textWidth(chart: Chart, text: string): number {
  setFont(chart.ctx, 500);
  return chart.ctx.measureText(text).width;
}

/** Finds a bar's middle, across the value axis, and its thickness. */
function slots(chart: Chart, { lying, actions }: ActionBars): { middle(action: number): number; thickness: number } {
  const { left, top, width, height } = chart.chartArea;
  const pitch = (lying ? height : width) / actions.length;
  return { middle: (action) => (lying ? top : left) + (action + 0.5) * pitch, thickness: barThickness(pitch, lying) };
}

function barThickness(pitch: number, lying: boolean): number {
  return Math.min(pitch * (pitch < 4 ? 1 : 0.72), palette.peek().rem * (lying ? 1.9 : 3));
}

/** `alpha` gives each bar's strength. Bars of one colour are painted as one path, which is what keeps thousands quick. */
function paintBars(chart: Chart, bars: ActionBars, values: number[], alpha: (bar: number) => number): void {
  const { ctx, chartArea, scales } = chart;
  const { middle, thickness } = slots(chart, bars);
  const radius = thickness > 6 ? 3 : 0;
  let style = "";
  ctx.beginPath();
  for (const [action, value] of values.entries()) {
    const colour = bars.colours[bars.order?.[action] ?? action] ?? palette.peek().ink;
    if (style !== colour + alpha(action)) {
      if (style) ctx.fill();
      style = colour + alpha(action);
      ctx.fillStyle = translucent(colour, alpha(action));
      ctx.beginPath();
    }
    const end = scales[bars.lying ? "x" : "y"]?.getPixelForValue(Math.min(value, bars.most)) ?? 0;
    const across = middle(action) - thickness / 2;
    const start = (bars.starts && scales.x?.getPixelForValue(bars.starts[action] ?? 0)) ?? chartArea.left;
    if (bars.lying) ctx.roundRect(start, across, end - start, thickness, radius);
    else ctx.roundRect(across, end, Math.max(1, thickness), chartArea.bottom - end, [radius, radius, 0, 0]);
  }
  ctx.fill();
}

/** A band behind the bar of the action that is being pointed at. */
function paintLit(chart: Chart, bars: ActionBars, action: number): void {
  const { ctx, chartArea } = chart;
  const across = slots(chart, bars).middle(bars.order?.indexOf(action) ?? action);
  const pitch = Math.max(3, (bars.lying ? chartArea.height : chartArea.width) / bars.actions.length);
  const band = Math.min(pitch, 2.8 * palette.peek().rem);
  ctx.fillStyle = translucent(bars.colours[action] ?? palette.peek().ink, LIT_ALPHA);
  if (bars.lying) ctx.fillRect(0, across - band / 2, chart.width, band);
  else ctx.fillRect(across - band / 2, chartArea.top, band, chartArea.height);
}

/** Tracks on a scale of their own, from 0 to 100%, above standing bars. */
function paintStrip(chart: Chart, bars: ActionBars, tracks: number[]): void {
  const { ctx, chartArea } = chart;
  const { rem, sides, line } = palette.peek();
  const { middle, thickness } = slots(chart, bars);
  const [top, height] = [1.3 * rem, STRIP_REM * rem];
  paintLine(
    ctx,
    [
      [chartArea.left, top],
      [chartArea.right, top],
    ],
    line,
  );
  ctx.fillStyle = translucent(sides[bars.side], 2 * TRACK_ALPHA);
  ctx.beginPath();
  for (const [action, share] of tracks.entries()) {
    ctx.rect(middle(action) - thickness / 2, top + height, Math.max(1, thickness), -share * height);
  }
  ctx.fill();
  paintText(ctx, "available, 0 to 100%", chartArea.right, 0.55 * rem, { align: "right" });
}

/** Lines that lead the eye from each name to its figure. */
function paintLeaders(chart: Chart, bars: ActionBars): void {
  const { left, right } = chart.chartArea;
  for (const action of bars.actions.keys()) {
    const y = slots(chart, bars).middle(action);
    paintLine(
      chart.ctx,
      [
        [left, y],
        [right, y],
      ],
      palette.peek().line,
    );
  }
}

function paintMarksAndFigures(chart: Chart, bars: ActionBars): void {
  const { ctx, chartArea, scales } = chart;
  const { rem, ink, sides } = palette.peek();
  const { middle, thickness } = slots(chart, bars);
  const radius = Math.max(1.7, Math.min(0.36 * rem, thickness * 0.6));
  for (const [action, share] of bars.pinned?.entries() ?? []) {
    const along = scales[bars.lying ? "x" : "y"]?.getPixelForValue(share) ?? 0;
    if (bars.lying) paintRing(ctx, along, middle(action), 1.4 * radius);
    else if (share > bars.most / 500 || thickness > 6) paintRing(ctx, middle(action), along, 1.4 * radius);
  }
  for (const [action, mark] of bars.marks?.entries() ?? []) {
    if (Number.isNaN(mark)) continue;
    const along = scales[bars.lying ? "x" : "y"]?.getPixelForValue(mark) ?? 0;
    if (bars.lying) paintDiamond(ctx, along, middle(action), radius);
    else if (mark > bars.most / 500 || thickness > 6) paintDiamond(ctx, middle(action), along, radius);
  }
  const width = chart.width * (bars.tracks && !bars.lying ? 0.6 : 1);
  paintText(ctx, bars.player, 0, 0.55 * rem, { colour: sides[bars.side], weight: 600, width });
  if (!bars.lying) return;
  for (const action of bars.actions.keys()) {
    setFont(ctx);
    paintText(ctx, fitName(ctx, bars.actions, action, chartArea.left - 0.5 * rem), 0, middle(action), { colour: ink });
    paintText(ctx, bars.figure(action), chart.width - 1, middle(action), { colour: ink, align: "right", weight: 500 });
  }
}

function standingScales(bars: ActionBars): ChartOptions["scales"] {
  const { rem } = palette.peek();
  const rules = new Map(bars.rules);
  return {
    x: {
      type: "category",
      grid: { display: false },
      ticks: {
        maxRotation: 0,
        padding: 0,
        autoSkipPadding: 0.5 * rem,
        sampleSize: 12,
        callback(this: Scale, bar) {
          const action = bars.order?.[Number(bar)] ?? Number(bar);
          const name = bars.actions[action] ?? "";
          if (name.length < 7) return name;
          setFont(this.ctx);
          return fitName(
            this.ctx,
            bars.actions,
            action,
            Math.max(4 * rem, this.chart.width / bars.actions.length - rem),
          );
        },
      },
    },
    y: {
      type: "linear",
      min: 0,
      max: bars.most,
      border: { display: false },
      grid: { drawTicks: false },
      afterBuildTicks: (scale) => Object.assign(scale, { ticks: bars.rules.map(([value]) => ({ value })) }),
      afterFit: (scale) => Object.assign(scale, { width: 2.7 * rem }),
      ticks: { autoSkip: false, callback: (value) => rules.get(Number(value)) },
    },
  };
}

/** Chart.js supplies the axes and the hover, and the bars are painted here. */
export function actionBars(bars: ActionBars): Drawing {
  const { rem } = palette.value;
  const beyondAxis = !bars.lying && !!bars.tracks?.some((share) => share > bars.most);
  // Where all are always available, a full strip would say nothing.
  const strip = beyondAxis && bars.tracks?.some((share) => share < 1) ? bars.tracks : undefined;
  const stripRem = strip ? STRIP_REM + 0.4 : 0;
  const lyingScales: ChartOptions["scales"] = {
    x: { type: "linear", display: false, min: 0, max: bars.most },
    y: { type: "category", display: false },
  };
  return {
    type: "bar",
    data: {
      labels: bars.order?.map((action) => bars.actions[action]) ?? bars.actions,
      datasets: [{ data: bars.values, backgroundColor: "transparent", hoverBackgroundColor: "transparent" }],
    },
    options: {
      indexAxis: bars.lying ? "y" : "x",
      scales: bars.lying ? lyingScales : standingScales(bars),
      interaction: { mode: "nearest", axis: bars.lying ? "y" : "x", intersect: false },
      plugins: { tooltip: { callbacks: { label: ({ dataIndex }) => bars.hover(dataIndex) } } },
    },
    leastRem: bars.lying ? 1.2 + 1.1 * bars.actions.length : 8.5 + stripRem / 2,
    layout: JSON.stringify([
      bars.most,
      bars.actions,
      bars.lying ? [bars.alignedNames, bars.longestFigure] : [bars.order, bars.rules, stripRem],
    ]),
    fit(chart) {
      const widest = bars.lying ? Math.max(...bars.alignedNames.map((name) => textWidth(chart, name))) : 0;
      const left = Math.min(widest + 0.7 * rem, chart.width * 0.5);
      const right = textWidth(chart, bars.longestFigure) + 0.7 * rem;
      chart.options.layout = {
        autoPadding: false,
        padding: bars.lying ? { top: 1.2 * rem, left, right } : { top: (1.6 + stripRem) * rem },
      };
    },
    under(chart) {
      if (bars.pointing?.lit !== undefined) paintLit(chart, bars, bars.pointing.lit);
      if (strip) paintStrip(chart, bars, strip);
      else if (bars.tracks && !beyondAxis) paintBars(chart, bars, bars.tracks, () => TRACK_ALPHA);
      else if (bars.lying) paintLeaders(chart, bars);
      paintBars(chart, bars, bars.values, (bar) => (bars.pale?.[bar] ? PALE_ALPHA : 1));
    },
    onPoint({ chartArea: { left, top, width, height } }, at) {
      const bar =
        at && Math.floor(bars.actions.length * (bars.lying ? (at[1] - top) / height : (at[0] - left) / width));
      bars.pointing?.point(bars.order ? bars.order[bar ?? -1] : bar);
    },
    over: (chart) => paintMarksAndFigures(chart, bars),
  };
}
