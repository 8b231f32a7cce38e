import type { VNode } from "preact";
import { Card } from "../../charts/Card";
import type { Table } from "../../charts/exports";
import { lines, type Series } from "../../charts/lines";
import { Plot } from "../../charts/Plot";
import { withTags } from "../../charts/tags";
import { tolerance } from "../../model/wire";
import { run } from "../../state/solving";
import { formatNumber, headed } from "../../ui/numbers";
import { scaleOf } from "../labels";
import { subjectOf } from "../subject";
import { learnerStyle, methodLabel, methodRow } from "./methods";
import { race } from "./racing";
import { type InPanel, isSampled, spanOf } from "./shown";

const TITLE = "Race of the learners";

/** The learners of one game have the same checkpoints. */
function tableOf(series: Series[]): Table {
  const rounds = series[0]?.points.map(({ x }) => x) ?? [];
  return [
    ["Round", ...series.map(({ label }) => `Gap: ${label}`)],
    ...rounds.map((round, k) => [round, ...series.map(({ points }) => points[k]?.y ?? null)]),
  ];
}

/** It is drawn as far as the run has come, so Run, Pause and Step move all the curves. */
export function Race({ report, heading, tools }: InPanel): VNode {
  const found = race.latest.value;
  const rounds = found?.options.rounds ?? 10;
  const reached = isSampled(report) && run.status.value !== "done" ? Math.min(rounds, report.progress.round) : rounds;
  const whole = (found?.curves ?? []).map(({ method, points }): Series => {
    const label = methodLabel(method);
    return { label, tag: label, points, ...learnerStyle(method) };
  });
  const series = whole.map((one) => ({ ...one, points: one.points.filter(({ x }) => x <= reached) }));
  const span = spanOf(report) || 1;
  // Average play can dip below 0, and the last gaps above it would stretch the axis.
  const heights = whole.flatMap(({ points }) => points.map(({ y }) => y)).filter((y) => y > tolerance * span);
  const least = Math.max(Math.min(span / 100, ...heights), span / 100_000);
  const drawing = lines(
    series,
    { title: "Round", log: true, min: 1, max: Math.max(10, rounds) },
    {
      title: headed("Left to gain", scaleOf(report.job.game)),
      log: true,
      min: least / 1.5,
      max: 1.5 * Math.max(span / 10, ...heights),
    },
  );
  const learners = found?.learners ?? [];
  const about = [
    "Each learner plays against a copy of itself. A line is what the two players together could gain a round against its average play, and it breaks where that is 0 or less.",
    ...learners.map((method) => `${methodLabel(method)}: ${methodRow(method)?.about}`),
  ];
  const subject = [learners.map(methodLabel).join(", "), `round ${formatNumber(reached)}`];
  return (
    <Card
      class="how"
      {...{ heading, tools }}
      title={TITLE}
      subject={subjectOf(found?.game ?? report.job.game, ...subject)}
      about={about.join(" ")}
      table={() => tableOf(series)}
      footer={race.failure.value && <p class="hint">{race.failure.value}</p>}
    >
      <Plot drawing={withTags(drawing, series)} label={TITLE} />
    </Card>
  );
}
