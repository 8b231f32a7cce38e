import type { VNode } from "preact";
import type { Report } from "../../answers/solver";
import { Card } from "../../charts/Card";
import { DASHED } from "../../charts/colours";
import type { Table } from "../../charts/exports";
import { legendOf, lines, type Series } from "../../charts/lines";
import { Plot } from "../../charts/Plot";
import { withTags } from "../../charts/tags";
import { SIDES, sizeOf } from "../../model/game";
import { type Checkpoint, tolerance } from "../../model/wire";
import { palette } from "../../state/metrics";
import { headed } from "../../ui/numbers";
import { playerLabel, scaleOf } from "../labels";
import { type InPanel, isSampled, spanOf, subjectOfRun } from "./shown";

const MOST_DOTS = 20;

function along({ trace }: Report, y: (checkpoint: Checkpoint) => number | undefined): Series["points"] {
  return trace.flatMap((checkpoint) => {
    const value = y(checkpoint);
    return value === undefined ? [] : [{ x: checkpoint.round, y: value }];
  });
}

function gapSeries(report: Report): Series[] {
  const { ink, muted } = palette.value;
  const { job, trace } = report;
  // An exact answer's gap is rounding, and is drawn at the tolerance.
  const floor = tolerance * spanOf(report);
  const weights = along(report, ({ gap }) => (gap === undefined ? undefined : Math.max(gap, floor)));
  const series: Series[] = [
    { label: "Playing by the weights", colour: ink, width: 1.7, points: weights, dots: weights.length <= MOST_DOTS },
  ];
  if (!isSampled(report)) return series;
  const marginals = along(report, ({ marginalGap }) => (marginalGap > floor ? marginalGap : 0));
  series.push({ label: "Average play so far", colour: muted, width: 1.2, points: marginals });
  const { target } = job.options;
  const ends = [1, trace.at(-1)?.round ?? 1];
  if (target)
    series.push({
      label: "Target",
      colour: muted,
      width: 1,
      dash: DASHED,
      points: ends.map((x) => ({ x, y: target })),
    });
  return series;
}

function regretSeries(report: Report): Series[] {
  const { muted, sides } = palette.value;
  const [rows, columns] = sizeOf(report.job.game);
  // The bounds depend on the number of actions alone, so equal players share them.
  const bounds = (rows === columns ? SIDES.slice(0, 1) : SIDES).flatMap((side) => {
    const bound = (label: string, of: "regretBound" | "regretBoundHigh"): Series => ({
      label,
      tag: side === 0 ? label : undefined,
      colour: rows === columns ? muted : sides[side],
      width: 1,
      points: along(report, (checkpoint) => checkpoint[of][side]),
    });
    return [bound("Mean bound", "regretBound"), bound("97.5% bound", "regretBoundHigh")];
  });
  const regrets = SIDES.map((side) => ({
    label: report.solution.players[side].name,
    tag: playerLabel(report.job.game, side, 14),
    colour: sides[side],
    points: along(report, ({ regret }) => regret[side]),
  }));
  return [...regrets, ...bounds];
}

function tableFor(report: Report): Table {
  if (!isSampled(report)) return [["Step", "Gap"], ...report.trace.map(({ round, gap }) => [round, gap ?? null])];
  const each = (what: string): string[] => report.solution.players.map(({ name }) => `${what}: ${name}`);
  return [
    ["Round", "Gap of the marginals", "Gap of the weights", ...["Regret", "Mean bound", "97.5% bound"].flatMap(each)],
    ...report.trace.map((at) => [
      at.round,
      at.marginalGap,
      at.gap ?? null,
      ...at.regret,
      ...at.regretBound,
      ...at.regretBoundHigh,
    ]),
  ];
}

export function Convergence({ report, heading, tools, ...asked }: InPanel & { regret?: boolean }): VNode {
  const sampled = isSampled(report);
  const regret = sampled && !!asked.regret;
  const series = regret ? regretSeries(report) : gapSeries(report);
  const heights = series.flatMap(({ points }) => points.map(({ y }) => y)).filter((y) => y > 0);
  const span = spanOf(report) || 1;
  const [least, most] = heights.length > 0 ? [Math.min(...heights), Math.max(...heights)] : [span / 100, span];
  const last = Math.max(10, report.progress.rounds, report.progress.round);
  const title = `${regret ? "Regret" : "Gap"} by ${sampled ? "round" : "step"}`;
  const drawing = lines(
    series,
    sampled
      ? { title: "Round", log: true, min: 1, max: last }
      : { title: "Newton step", min: 0, max: last, whole: true },
    {
      title: headed(regret ? "Could have won" : "Left to gain", scaleOf(report.job.game)),
      log: true,
      min: 10 ** Math.floor(Math.log10(least / 1.01)),
      max: 1.5 * most,
    },
  );
  const about = regret
    ? "How much more each player would have won in all with the best fixed ranking of actions, against the paper's bounds for CAT-FTPL; a line breaks where it is 0 or less."
    : "How much the two players together could still gain by changing strategy. The paper calls it the gap, and it is 0 at an equilibrium. A line breaks where it is 0 or less.";
  return (
    <Card
      class="how"
      {...{ heading, tools }}
      subject={subjectOfRun(report)}
      title={regret ? "Ranking regret" : "Distance from equilibrium"}
      about={about}
      table={() => tableFor(report)}
      legend={regret ? [] : legendOf(series)}
      footer={
        heights.length === 0 &&
        report.trace.length > 0 && <p class="hint">It has been 0 from the start, which a log scale cannot show.</p>
      }
    >
      <Plot drawing={regret ? withTags(drawing, series) : drawing} label={title} />
    </Card>
  );
}
