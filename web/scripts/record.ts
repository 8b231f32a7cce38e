/** Runs the three experiments with bin/gsas, and writes the charts that Lab shows before a live run. Run it from web/. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import type { LabPoint, LabReport } from "../src/model/wire";

/** Scaling is timed, so it has one worker and needs an idle machine. */
const FLAGS = {
  scaling: ["--seeds", "5", "--budget", "10s", "--workers", "1"],
  convergence: [],
  "fit-step": [],
};
/** These keep the page's script small. */
const MOST_POINTS = 24;
const DIGITS = 3;

/** A long curve is over a logarithmic axis. It keeps its last point, and those that are half as far again as the one before. */
function thinned(points: LabPoint[]): LabPoint[] {
  let next = 0;
  return points.filter(({ x }, k) => {
    const kept = points.length <= MOST_POINTS || k === points.length - 1 || x >= next;
    if (kept) next = 1.5 * x;
    return kept;
  });
}

const records = Object.entries(FLAGS).map(([experiment, flags]) => {
  const words = ["experiment", experiment, ...flags];
  console.log(`gsas ${words.join(" ")}`);
  const output = execFileSync("../bin/gsas", [...words, "--json"], { stdio: ["ignore", "pipe", "ignore"] });
  const { title, charts, notes, plan }: LabReport = JSON.parse(String(output));
  for (const series of charts.flatMap((chart) => chart.series)) series.points = thinned(series.points);
  const [date] = new Date().toISOString().split("T");
  const busy =
    experiment === "scaling" && (loadavg()[0] ?? 0) > cpus().length ? ", which was busy with other work" : "";
  const origin = `Recorded on ${date} by “gsas ${words.join(" ")}”, natively on ${cpus()[0]?.model.trim()}${busy}.`;
  return [experiment, { title, charts, notes, plan, origin }];
});

const rounded = (key: string, value: unknown): unknown =>
  typeof value === "number" && ["y", "low", "high"].includes(key) ? Number(value.toPrecision(DIGITS)) : value;
writeFileSync("src/views/lab/recorded.json", `${JSON.stringify(Object.fromEntries(records), rounded)}\n`);
