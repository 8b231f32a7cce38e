import { Chart } from "chart.js";
import { fileEngine } from "../state/engines";
import { palette } from "../state/metrics";
import { complain } from "../state/notices";
import { download } from "../ui/download";
import { type LegendItem, paintSwatch, swatchWidth } from "./legend";
import { paintText, setFont } from "./paint";

/** A chart's numbers: a row of headings, then the data. Null is an empty cell. */
export type Table = (string | number | null)[][];

export async function saveTable(title: string, table: Table): Promise<void> {
  try {
    download(title, "csv", (await fileEngine.exchange("writeTable", table))[1]);
  } catch (error) {
    complain("export", "The table was not exported.", error);
  }
}

/** Pixels of the picture for each of the page's, so that it stays sharp on a slide. */
const DENSITY = 3;

function wrapLegend(
  context: CanvasRenderingContext2D,
  items: LegendItem[],
  width: number,
): [LegendItem, number, number][] {
  const { rem } = palette.peek();
  let [x, line] = [0, 0];
  setFont(context);
  return items.map((item) => {
    const length = swatchWidth(item) + context.measureText(item.label).width + 1.2 * rem;
    if (x > 0 && x + length > width + rem) [x, line] = [0, line + 1];
    x += length;
    return [item, x - length, line];
  });
}

function paintChart(context: CanvasRenderingContext2D, canvas: HTMLCanvasElement, x: number, y: number): void {
  const chart = Chart.getChart(canvas);
  if (!chart) return;
  const redraw = (density: number | undefined): void => {
    chart.options.devicePixelRatio = density;
    chart.resize();
    chart.draw();
  };
  redraw(DENSITY);
  context.drawImage(canvas, x, y, chart.width, chart.height);
  redraw(devicePixelRatio);
}

/** Saves the charts in `plots`, laid out as they are on the page, with a title and a legend. */
export function savePicture(title: string, plots: HTMLElement, legend: LegendItem[]): void {
  const { rem, surface, ink } = palette.peek();
  const box = plots.getBoundingClientRect();
  const picture = document.createElement("canvas");
  const context = picture.getContext("2d");
  if (!context) return;
  const placed = wrapLegend(context, legend, box.width);
  const [top, lineHeight] = [2.8 * rem, 1.3 * rem];
  picture.width = DENSITY * (box.width + 2 * rem);
  picture.height = DENSITY * (top + box.height + rem + ((placed.at(-1)?.[2] ?? -1) + 1) * lineHeight);
  context.scale(DENSITY, DENSITY);
  context.fillStyle = surface;
  context.fillRect(0, 0, picture.width, picture.height);
  paintText(context, title, rem, 1.5 * rem, { colour: ink, weight: 600, sizeRem: 1, width: box.width });
  for (const canvas of plots.querySelectorAll("canvas")) {
    const { left, top: canvasTop } = canvas.getBoundingClientRect();
    paintChart(context, canvas, rem + left - box.left, top + canvasTop - box.top);
  }
  for (const [item, x, line] of placed) {
    const y = top + box.height + (line + 0.8) * lineHeight;
    paintSwatch(context, item, rem + x, y);
    paintText(context, item.label, 1.3 * rem + x + swatchWidth(item), y, { width: box.width - x - rem });
  }
  picture.toBlob((blob) => blob && download(title, "png", blob));
}
