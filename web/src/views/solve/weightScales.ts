/** Weights as the lengths of bars: in proportion, or in tiers. */
import type { ActionBars } from "../../charts/actionBars";
import type { PlayerSolution } from "../../model/wire";
import { formatPercent, formatShare, ordinal } from "../../ui/numbers";
import { roundUp } from "./shown";

/** A tier's band on the axis spans this many powers of ten. */
const DECADES = 3;
const MOST_SHARED_TIERS = 8;
const FALLBACK = "The fallback has no weight: it is played when nothing else is left";

/** Each action's tier and share of it; an action that is never played has none. */
export function places({ tiers = [] }: PlayerSolution): Map<number, { tier: number; share: number }> {
  return new Map(
    tiers.flatMap(({ actions, shares }, tier) => actions.map((a, k) => [a, { tier, share: shares[k] ?? 0 }])),
  );
}

type Scale = Pick<ActionBars, "values" | "pale" | "marks" | "most" | "rules" | "figure" | "hover" | "longestFigure">;

export function linear(player: PlayerSolution, exact: PlayerSolution | undefined, lying: boolean): Scale {
  const values = player.w ?? player.actions.map(() => 0);
  const most = lying ? 1 : roundUp(Math.max(...values, ...(exact?.w ?? [])));
  return {
    values,
    marks: exact?.w,
    most,
    rules: [0, most].map((w) => [w, formatPercent(w)]),
    figure: (a) => (a === player.fallback ? "fallback" : player.w ? formatShare(values[a] ?? 0) : ""),
    hover: (a) =>
      a === player.fallback
        ? [FALLBACK]
        : [`Weight ${formatPercent(values[a] ?? 0)}`, ...(exact ? [`Exact ${formatPercent(exact.w?.[a] ?? 0)}`] : [])],
    longestFigure: ">99.9%",
  };
}

/** Each action's height, from 0 for never to 1 for the first choice: a band for each tier, and a log scale within it. */
function heights({ actions, tiers = [] }: PlayerSolution, bands: number): number[] {
  const all = actions.map(() => 0);
  for (const [tier, { actions: members, shares }] of tiers.entries()) {
    const top = Math.max(...shares);
    for (const [k, a] of members.entries()) {
      all[a] = 1 - (tier + Math.min(0.85, Math.log10(top / (shares[k] ?? top)) / DECADES)) / bands;
    }
  }
  return all;
}

function tierWords(player: PlayerSolution, exact: PlayerSolution | undefined): Pick<Scale, "hover"> {
  const [own, reference] = [places(player), exact && places(exact)];
  const words = (of: typeof own, a: number): string => {
    const place = of.get(a);
    if (!place) return "not played";
    return `${ordinal(place.tier + 1)} choice${place.share < 1 ? `, ${formatPercent(place.share)} among those` : ""}`;
  };
  return {
    hover: (a) =>
      a === player.fallback ? [FALLBACK] : [words(own, a), ...(reference ? [`Exact: ${words(reference, a)}`] : [])],
  };
}

/** For bars with figures: each is the action's share of its tier, as its figure says. */
export function withinTiers(player: PlayerSolution, exact: PlayerSolution | undefined): Scale {
  const [own, reference] = [places(player), exact && places(exact)];
  const tierOf = ({ tiers }: PlayerSolution, tier = -1): string => String(tiers?.[tier]?.actions.toSorted());
  // Shares of different tiers cannot be compared, so the exact one is marked only where the run has found its tier.
  const mark = (a: number): number =>
    exact && tierOf(player, own.get(a)?.tier) === tierOf(exact, reference?.get(a)?.tier)
      ? (reference?.get(a)?.share ?? 0)
      : Number.NaN;
  return {
    ...tierWords(player, exact),
    values: player.actions.map((_, a) => own.get(a)?.share ?? 0),
    pale: player.actions.map((_, a) => own.get(a)?.tier !== 0),
    marks: exact && player.actions.map((_, a) => mark(a)),
    most: 1,
    rules: [],
    figure(a) {
      if (a === player.fallback) return "fallback";
      const place = own.get(a);
      return place ? `${ordinal(place.tier + 1)}, ${formatShare(place.share)}` : player.tiers ? "left out" : "";
    },
    longestFigure: "2nd, >99.9%",
  };
}

/** For bars too many to have figures: a staircase from the first choice down. */
export function staircase(player: PlayerSolution, exact: PlayerSolution | undefined): Scale {
  const [ownCount, exactCount] = [player.tiers?.length ?? 1, exact?.tiers?.length ?? 1];
  const count = Math.max(ownCount, exactCount);
  // A learner never separates dozens of tiers, so there each answer spreads its own over the whole axis.
  const shared = count <= MOST_SHARED_TIERS;
  return {
    ...tierWords(player, exact),
    values: heights(player, shared ? count : ownCount),
    marks: exact && heights(exact, shared ? count : exactCount),
    most: 1,
    rules: [
      [0, shared ? "out" : "last"],
      [1, "first"],
    ],
    figure: () => "",
    longestFigure: "",
  };
}

/** Many tiers read as a staircase only when the actions are in order. */
export function byRank(scale: Scale): Scale & { order: number[] } {
  const keys = scale.marks ?? scale.values;
  const order = [...keys.keys()].sort((a, b) => (keys[b] ?? 0) - (keys[a] ?? 0));
  const sorted = <T>(items: T[]): T[] => order.flatMap((a) => items[a] ?? []);
  return {
    ...scale,
    order,
    values: sorted(scale.values),
    marks: scale.marks && sorted(scale.marks),
    hover: (place) => scale.hover(order[place] ?? 0),
  };
}
