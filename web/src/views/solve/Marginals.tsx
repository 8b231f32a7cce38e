import type { VNode } from "preact";
import { actionBars, allNames, barsLie, shareOfCard } from "../../charts/actionBars";
import { Card } from "../../charts/Card";
import { translucent } from "../../charts/colours";
import type { Table } from "../../charts/exports";
import { Plot } from "../../charts/Plot";
import { SIDES, type Side } from "../../model/game";
import { palette } from "../../state/metrics";
import { formatPayoff, formatPercent } from "../../ui/numbers";
import { scaleOf } from "../labels";
import { exactLegend, marginalOf, roundUp, type Shown } from "./shown";

function Bars({ report, exact, side }: Shown & { side: Side }): VNode {
  const { players } = report.solution;
  const { payoffIfPlayed } = players[side];
  const { name, actions } = report.job.game.players[side];
  const values = marginalOf(report, side);
  const marks = exact?.solution.players[side].marginal;
  const tracks = (exact ?? report).sides[side].presence;
  const lying = barsLie(report.job.game);
  const ceilings = (exact ?? report).sides.flatMap(({ presence }) => presence);
  const most = roundUp(Math.max(...values, ...(lying ? ceilings : (marks ?? []))));
  const hover = (action: number): string[] => [
    `Played ${formatPercent(values[action] ?? 0)}`,
    ...(marks ? [`Exact ${formatPercent(marks[action] ?? 0)}`] : []),
    `Available ${formatPercent(tracks[action] ?? 0)}`,
    ...(payoffIfPlayed
      ? [`Payoff if played ${formatPayoff(payoffIfPlayed[action] ?? 0, scaleOf(report.job.game, side))}`]
      : []),
  ];
  const drawing = actionBars({
    side,
    player: name,
    actions,
    lying,
    values,
    marks,
    tracks,
    most,
    rules: [0, most].map((share) => [share, formatPercent(share)]),
    figure: (action) => formatPercent(values[action] ?? 0),
    hover,
    alignedNames: allNames(report.job.game),
    longestFigure: "88.8%",
  });
  return (
    <Plot drawing={drawing} label={`How often ${name} plays each action`} grow={shareOfCard(report.job.game, side)} />
  );
}

export function Marginals({ report, exact }: Shown): VNode {
  const { muted } = palette.value;
  const table = (): Table => [
    ["Player", "Action", "Played", "Exact", "Available", "Payoff if played"],
    ...SIDES.flatMap((side) => {
      const { name, actions, payoffIfPlayed } = report.solution.players[side];
      const columns = [
        marginalOf(report, side),
        exact?.solution.players[side].marginal,
        report.sides[side].presence,
        payoffIfPlayed,
      ];
      return actions.map((action, a) => [name, action, ...columns.map((column) => column?.[a] ?? null)]);
    }),
  ];
  return (
    <Card
      class="marginals"
      title="How often played"
      symbol="μ"
      about="The share of all rounds in which each action is played, which cannot exceed how often it is available; for the learner, its mean probability of playing it so far."
      table={table}
      legend={[
        { label: "This run", shape: "box", colour: muted },
        ...exactLegend(exact),
        { label: "Available", shape: "box", colour: translucent(muted, 0.25) },
      ]}
    >
      {SIDES.map((side) => (
        <Bars key={side} report={report} exact={exact} side={side} />
      ))}
    </Card>
  );
}
