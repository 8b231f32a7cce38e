import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { actionBars, allNames, barsLie, shareOfCard } from "../../charts/actionBars";
import { Card } from "../../charts/Card";
import { curveColour } from "../../charts/colours";
import type { Table } from "../../charts/exports";
import { lines, withEndMarks } from "../../charts/lines";
import { Plot } from "../../charts/Plot";
import { withTags } from "../../charts/tags";
import type { Report } from "../../engine/solver";
import { SIDES, type Side } from "../../model/game";
import { palette } from "../../state/metrics";
import { shortName } from "../../ui/names";
import { Segmented } from "../../ui/Segmented";
import { playerLabel } from "../labels";
import { exactLegend, type Shown } from "./shown";
import { byRank, linear, places, staircase, withinTiers } from "./weightScales";

type Mode = "bars" | "tiers" | "path";
export const chosenMode = signal<Mode | undefined>(undefined);

const ABOUT: Record<Mode, string> = {
  bars: "The whole strategy as one number per action: from any set, play each action in proportion to its weight. A weight counts only in the sets that hold its action, so it is not how often that is played.",
  tiers:
    "The weights cut into tiers: play from the first tier that has an available action, in proportion to the shares within it. Paler bars are of later tiers.",
  path: "How the largest weights moved while they were fitted to the learner's play.",
};

function Bars({ report, exact, side, mode }: Shown & { side: Side; mode: Mode }): VNode {
  const { players } = report.solution;
  const [player, reference, lying] = [players[side], exact?.solution.players[side], barsLie(report.job.game)];
  const ranked = mode === "tiers" && !lying;
  const scale = mode === "bars" ? linear : withinTiers;
  const drawing = actionBars({
    ...(ranked ? byRank(staircase(player, reference)) : scale(player, reference, lying)),
    actions: report.job.game.players[side].actions,
    side,
    player: ranked ? `${player.name}, in order of preference` : player.name,
    lying,
    alignedNames: allNames(report.job.game),
  });
  return <Plot drawing={drawing} label={`The weights of ${player.name}`} grow={shareOfCard(report.job.game, side)} />;
}

function Paths({ report: { sides, fitSteps, job }, exact, side }: Shown & { side: Side }): VNode {
  const { name, actions } = job.game.players[side];
  const series = sides[side].paths.map(({ action, w }, k) => ({
    label: shortName(actions, action, 30),
    tag: shortName(actions, action, 10),
    colour: curveColour(side, k),
    points: fitSteps.map((x, at) => ({ x, y: w[at] ?? 0 })),
  }));
  const drawing = lines(
    series,
    { title: side === 1 ? "Step of the fit" : undefined, log: true, min: 1, max: fitSteps.at(-1) },
    { title: playerLabel(job.game, side, 12), min: 0 },
  );
  const ends = sides[side].paths.flatMap(({ action }) => exact?.solution.players[side].w?.[action] ?? []);
  const label = `The weights of ${name}, step by step of the fit`;
  return <Plot drawing={withTags(withEndMarks(drawing, ends), series)} label={label} grow={side === 1 ? 1.15 : 1} />;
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
  const modes: [Mode, string][] = [["bars", "Bars"]];
  if (ranked) modes.push(["tiers", "Tiers"]);
  if (hasPath) modes.push(["path", "Path"]);
  const mode = modes.find(([one]) => one === chosenMode.value)?.[0] ?? (ranked ? "tiers" : "bars");
  const own = { label: fit === "none" ? "No fit: see Settings" : "This run", colour: palette.value.muted };
  return (
    <Card
      class="weights"
      title="Weights"
      symbol="w"
      about={ABOUT[mode]}
      table={() => (mode === "path" ? pathTable(report) : weightTable({ report, exact }))}
      legend={[...(mode === "path" ? [] : [{ ...own, shape: "box" } as const]), ...exactLegend(exact)]}
      tools={
        modes.length > 1 && (
          <Segmented
            label="Show the weights as"
            value={mode}
            options={modes}
            onChange={(choice) => {
              chosenMode.value = choice;
            }}
          />
        )
      }
    >
      {SIDES.map((side) =>
        mode === "path" ? (
          <Paths key={side} report={report} exact={exact} side={side} />
        ) : (
          <Bars key={side} report={report} exact={exact} side={side} mode={mode} />
        ),
      )}
    </Card>
  );
}
