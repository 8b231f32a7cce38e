import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { type ActionBars, actionBars, barsLie, longest, shareOfCard } from "../../charts/actionBars";
import { Card } from "../../charts/Card";
import { DASHES } from "../../charts/colours";
import type { Table } from "../../charts/exports";
import { legendOf, lines, type Series, withEndMarks } from "../../charts/lines";
import { Plot } from "../../charts/Plot";
import type { Report } from "../../engine/solver";
import type { PlayerSolution } from "../../engine/wire";
import { SIDES, type Side } from "../../model/game";
import { palette } from "../../state/metrics";
import { formatNumber, formatPercent } from "../../ui/numbers";
import { Segmented } from "../../ui/Segmented";
import { exactLegend, roundUp, type Shown } from "./shown";

type Mode = "bars" | "tiers" | "path";
const chosenMode = signal<Mode | undefined>(undefined);

/** A tier's band on the axis spans this many powers of ten. */
const DECADES = 3;

const ABOUT: Record<Mode, string> = {
  bars: "The whole strategy as one number per action: from any set, play each action in proportion to its weight.",
  tiers:
    "The weights on a log scale, cut into tiers: play from the first tier that has an available action, in proportion to the weights within it.",
  path: "How the largest weights moved while they were fitted to the learner's play.",
};

function ordinal(tier: number): string {
  const suffixes: Record<string, string> = { one: "st", two: "nd", few: "rd" };
  return `${tier + 1}${suffixes[new Intl.PluralRules("en", { type: "ordinal" }).select(tier + 1)] ?? "th"}`;
}

/** Each action's tier and share of it; an action that is never played has none. */
function places({ tiers = [] }: PlayerSolution): Map<number, { tier: number; share: number }> {
  return new Map(
    tiers.flatMap(({ actions, shares }, tier) => actions.map((a, k) => [a, { tier, share: shares[k] ?? 0 }])),
  );
}

function formatWeight(w = 0): string {
  return w < 1e-9 ? "0" : w < 0.0005 ? "<0.001" : formatNumber(Math.round(w * 1000) / 1000);
}

type Scale = Pick<ActionBars, "values" | "marks" | "most" | "rules" | "figure" | "hover" | "longestFigure">;

function linear(player: PlayerSolution, exact: PlayerSolution | undefined, lying: boolean): Scale {
  const values = player.w ?? player.actions.map(() => 0);
  const most = lying ? 1 : roundUp(Math.max(...values, ...(exact?.w ?? [])));
  return {
    values,
    marks: exact?.w,
    most,
    rules: [0, most].map((w) => [w, formatNumber(w)]),
    figure: (a) => (player.w ? formatWeight(values[a]) : ""),
    hover: (a) => [`Weight ${formatWeight(values[a])}`, ...(exact ? [`Exact ${formatWeight(exact.w?.[a])}`] : [])],
    longestFigure: "<0.001",
  };
}

function tiered(player: PlayerSolution, exact: PlayerSolution | undefined): Scale {
  const count = Math.max(1, player.tiers?.length ?? 0, exact?.tiers?.length ?? 0);
  const [own, reference] = [places(player), exact && places(exact)];
  const heights = (of: typeof own): number[] =>
    player.actions.map((_, a) => {
      const place = of.get(a);
      return place ? count - place.tier - Math.min(0.85, -Math.log10(place.share) / DECADES) : 0;
    });
  const words = (of: typeof own, a: number): string => {
    const place = of.get(a);
    if (!place) return "never played";
    return `${ordinal(place.tier)} choice${place.share < 1 ? `, ${formatPercent(place.share)} of that tier` : ""}`;
  };
  const figure = (a: number): string => {
    const place = own.get(a);
    if (!place) return player.tiers ? "never" : "";
    return place.share < 1 ? `${ordinal(place.tier)} · ${Math.round(100 * place.share)}%` : ordinal(place.tier);
  };
  return {
    values: heights(own),
    marks: reference && heights(reference),
    most: count,
    rules: [
      [0, "never"],
      ...(count > 3 ? [Math.floor(count / 2)] : [])
        .concat(0)
        .map((tier): [number, string] => [count - tier, ordinal(tier)]),
    ],
    figure,
    hover: (a) => [`This run: ${words(own, a)}`, ...(reference ? [`Exact: ${words(reference, a)}`] : [])],
    longestFigure: "2nd · 88%",
  };
}

function Bars({ report, exact, side, mode }: Shown & { side: Side; mode: Mode }): VNode {
  const { players } = report.solution;
  const [player, reference, lying] = [players[side], exact?.solution.players[side], barsLie(report.job.game)];
  const drawing = actionBars({
    ...(mode === "tiers" ? tiered(player, reference) : linear(player, reference, lying)),
    side,
    player: player.name,
    actions: player.actions,
    lying,
    longestName: longest(players.flatMap(({ actions }) => actions)),
  });
  return <Plot drawing={drawing} label={`The weights of ${player.name}`} grow={shareOfCard(report.job.game, side)} />;
}

function pathSeries({ sides, fitSteps, solution }: Report): Series[] {
  return SIDES.flatMap((side) =>
    sides[side].paths.map(({ action, w }, k) => ({
      label: solution.players[side].actions[action] ?? "",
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
