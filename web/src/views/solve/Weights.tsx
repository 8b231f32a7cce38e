import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { actionBars, allNames, barsLie, shareOfCard } from "../../charts/actionBars";
import { Card } from "../../charts/Card";
import { DASHES } from "../../charts/colours";
import type { Table } from "../../charts/exports";
import { legendOf, lines, type Series, withEndMarks } from "../../charts/lines";
import { Plot } from "../../charts/Plot";
import type { Report } from "../../engine/solver";
import { SIDES, type Side } from "../../model/game";
import { palette } from "../../state/metrics";
import { shortName } from "../../ui/names";
import { Segmented } from "../../ui/Segmented";
import { exactLegend, type Shown } from "./shown";
import { byRank, linear, places, tiered } from "./weightScales";

type Mode = "bars" | "tiers" | "path";
const chosenMode = signal<Mode | undefined>(undefined);

const ABOUT: Record<Mode, string> = {
  bars: "The whole strategy as one number per action: from any set, play each action in proportion to its weight.",
  tiers:
    "The weights on a log scale, cut into tiers: play from the first tier that has an available action, in proportion to the weights within it.",
  path: "How the largest weights moved while they were fitted to the learner's play.",
};

function Bars({ report, exact, side, mode }: Shown & { side: Side; mode: Mode }): VNode {
  const { players } = report.solution;
  const [player, reference, lying] = [players[side], exact?.solution.players[side], barsLie(report.job.game)];
  const scale = mode === "tiers" ? tiered(player, reference) : linear(player, reference, lying);
  const ranked = mode === "tiers" && !lying;
  const drawing = actionBars({
    ...(ranked ? byRank(scale) : scale),
    actions: report.job.game.players[side].actions,
    side,
    player: ranked ? `${player.name}, in order of preference` : player.name,
    lying,
    alignedNames: allNames(report.job.game),
  });
  return <Plot drawing={drawing} label={`The weights of ${player.name}`} grow={shareOfCard(report.job.game, side)} />;
}

function pathSeries({ sides, fitSteps, job }: Report): Series[] {
  return SIDES.flatMap((side) =>
    sides[side].paths.map(({ action, w }, k) => ({
      label: shortName(job.game.players[side].actions, action, 30),
      colour: palette.value.sides[side],
      dash: DASHES[k],
      points: fitSteps.map((x, at) => ({ x, y: w[at] ?? 0 })),
    })),
  );
}

function Paths({ report, exact, series }: Shown & { series: Series[] }): VNode {
  const drawing = lines(
    series,
    { title: "Step of the fit", log: true, min: 1, max: report.fitSteps.at(-1) },
    { min: 0 },
  );
  const ends = SIDES.flatMap((side) =>
    report.sides[side].paths.flatMap(({ action }) => exact?.solution.players[side].w?.[action] ?? []),
  );
  return <Plot drawing={withEndMarks(drawing, ends)} label="The weights, step by step of the fit" />;
}

function weightTable({ report, exact }: Shown): Table {
  return [
    ["Player", "Action", "Weight", "Log-weight", "Tier", "Exact weight"],
    ...SIDES.flatMap((side) => {
      const player = report.solution.players[side];
      const tiers = places(player);
      return player.actions.map((action, a) => {
        const tier = tiers.get(a)?.tier;
        const figures = [
          player.w?.[a],
          player.logW?.[a],
          tier === undefined ? null : tier + 1,
          exact?.solution.players[side].w?.[a],
        ];
        return [player.name, action, ...figures.map((figure) => figure ?? null)];
      });
    }),
  ];
}

function pathTable({ sides, fitSteps, solution }: Report): Table {
  const paths = SIDES.flatMap((side) => {
    const { name, actions } = solution.players[side];
    return sides[side].paths.map(({ action, w }) => ({ heading: `${name}: ${actions[action]}`, w }));
  });
  return [
    ["Step", ...paths.map(({ heading }) => heading)],
    ...fitSteps.map((step, at) => [step, ...paths.map(({ w }) => w[at] ?? null)]),
  ];
}

export function Weights({ report, exact }: Shown): VNode {
  const { fit, method } = report.solution;
  const hasPath = method !== "exact" && fit !== "none";
  const ranked = (exact ?? report).solution.players.some(({ tiers = [] }) => tiers.length > 1);
  const wanted = chosenMode.value === "path" && !hasPath ? undefined : chosenMode.value;
  const mode = wanted ?? (ranked ? "tiers" : "bars");
  const series = mode === "path" ? pathSeries(report) : [];
  const modes: [Mode, string][] = [
    ["bars", "Bars"],
    ["tiers", "Tiers"],
    ["path", "Path"],
  ];
  return (
    <Card
      class="weights"
      title="Weights"
      symbol="w"
      about={ABOUT[mode]}
      table={() => (mode === "path" ? pathTable(report) : weightTable({ report, exact }))}
      legend={[
        ...(mode === "path"
          ? legendOf(series)
          : [
              {
                label: fit === "none" ? "No fit: see Settings" : "This run",
                shape: "box",
                colour: palette.value.muted,
              } as const,
            ]),
        ...exactLegend(exact),
      ]}
      tools={
        <Segmented
          label="Show the weights as"
          value={mode}
          options={hasPath ? modes : modes.slice(0, -1)}
          onChange={(choice) => {
            chosenMode.value = choice;
          }}
        />
      }
    >
      {mode === "path" ? (
        <Paths report={report} exact={exact} series={series} />
      ) : (
        SIDES.map((side) => <Bars key={side} report={report} exact={exact} side={side} mode={mode} />)
      )}
    </Card>
  );
}
