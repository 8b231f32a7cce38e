import type { VNode } from "preact";
import { Card } from "../../charts/Card";
import { DASHED, DOTTED } from "../../charts/colours";
import type { Table } from "../../charts/exports";
import { legendOf, lines, type Series } from "../../charts/lines";
import { Plot } from "../../charts/Plot";
import { paintCross } from "../../charts/paint";
import type { LabChart as Chart, LabSeries } from "../../model/wire";
import { palette } from "../../state/metrics";

/** Up to this many points are marked each. */
const MOST_DOTS = 25;

/** The players keep their colours, and nothing else borrows them. */
function colourOf(key: string, keys: string[]): string {
  const { sides, others, ink, muted } = palette.value;
  if (key === "row" || key === "column") return sides[key === "row" ? 0 : 1];
  return [ink, ...others, muted][keys.indexOf(key)] ?? muted;
}

function drawn({ series }: Chart): { line: Series; band?: Series; from: LabSeries }[] {
  const keys = [...new Set(series.map(({ key }) => key))];
  let bounds = 0;
  return series.map((from) => {
    const { label, key, source, band, points } = from;
    const colour = colourOf(key, keys);
    const along = (part: "y" | "low" | "high"): Series["points"] =>
      points.map((point) => ({ x: point.x, y: point[part] }));
    const line = { label, colour, points: along("y") };
    if (source === "bound") return { from, line: { ...line, width: 1.2, dash: [DASHED, DOTTED][bounds++] } };
    if (source === "published")
      return { from, line: { ...line, width: 1.2, dash: points.length > 1 ? DOTTED : undefined, hollow: true } };
    return {
      from,
      line: { ...line, dots: points.length <= MOST_DOTS },
      band: band ? { label: `${from.label}, ${band}`, colour, points: along("high"), floor: along("low") } : undefined,
    };
  });
}

function tableOf({ x, y, series }: Chart): Table {
  const rows = series.flatMap(({ label, points }) =>
    points.map((at) => [label, at.x, at.y, at.low, at.high, at.runs ?? null]),
  );
  return [["Series", x.label, y.label, "Low", "High", "Runs"], ...rows];
}

export function LabChart({ chart }: { chart: Chart }): VNode {
  const { title, explain, x, y } = chart;
  const parts = drawn(chart);
  const places = chart.series.flatMap(({ points }) => points.map((point) => point.x));
  const heights = chart.series.flatMap(({ points }) => points.map((point) => point.y)).filter((height) => height > 0);
  const [least, most] = places.length > 1 ? [Math.min(...places), Math.max(...places)] : [];
  const drawing = lines(
    parts.flatMap(({ line, band }) => (band ? [line, band] : [line])),
    { title: x.label, log: x.log, min: least, max: most },
    { title: y.label, log: y.log, min: y.log ? (heights.length > 0 ? Math.min(...heights) / 2 : undefined) : 0 },
  );
  drawing.options.layout = { padding: { top: 10, right: 10 } };
  drawing.over = ({ ctx, scales }) => {
    for (const { from, line } of parts) {
      const last = from.ends && from.points.at(-1);
      if (!last) continue;
      const at = [scales.x?.getPixelForValue(last.x) ?? 0, scales.y?.getPixelForValue(last.y) ?? 0] as const;
      paintCross(ctx, ...at, line.colour);
    }
  };
  const bands = new Set(parts.flatMap(({ from, band }) => (band && from.band ? [from.band] : [])));
  const shades = [...bands].map((band) => ({
    label: `Shaded: ${band}`,
    colour: palette.value.muted,
    points: [],
    floor: [],
  }));
  const legend = legendOf([...parts.map(({ line }) => line), ...shades]);
  if (chart.series.some(({ ends }) => ends))
    legend.push({ label: "Out of budget or too large past here", shape: "cross" });
  return (
    <Card title={title} about={explain} table={() => tableOf(chart)} legend={legend}>
      <Plot drawing={drawing} label={title} />
    </Card>
  );
}
