/** The columns of the table of actions. */
import type { Action, Domination } from "../../model/wire";
import { shortName } from "../../ui/names";
import { formatColumn, formatShare, headed, isNoise } from "../../ui/numbers";
import { scaleOf } from "../labels";
import type { Advised } from "./advice";

export interface Column {
  title: string;
  /** The title with the unit, where it has one. Sorting goes by `title`. */
  heading?: string;
  about: string;
  /** What it is sorted by and exported as. Null is an empty cell, and comes last. */
  key(action: number): string | number | null;
  text(action: number): string;
  /** The length of the cell's bar, of 1. */
  bar?(action: number): number;
  /** Whether it is first sorted from the greatest. */
  falling?: boolean;
  look: string;
}

export const DOMINATED_BY = "Dominated by";
const WHEN_HELD = "Played when held";

const [NAME_LETTERS, WEAK_NAME_LETTERS] = [20, 12];
/** The exact method leaves traces such as 1.9e-22 for a share of 0. */
const SMALLEST_SHARE = 1e-12;
const SMALL_SHARE = 0.25;
/** Less would not show in a percentage with one decimal. */
const VISIBLE_SHARE = 5e-4;

/** `dominated` adds what the solution does not name: weak dominance, and any in a general-sum game. */
export function columnsFor({ report, side }: Advised, dominated: Domination[] = []): Column[] {
  const { game } = report.job;
  const { actions } = game.players[side];
  const rows = report.sides[side].table ?? [];
  const scale = scaleOf(game, side);

  function figures(
    title: string,
    about: string,
    pick: (row: Action, action: number) => number | null,
    style: "share" | "payoff" | "count",
    look: string,
  ): Column {
    const values = rows.map(pick).map((value) => (style === "share" && value && value < SMALLEST_SHARE ? 0 : value));
    const given = values.filter((value) => value !== null);
    const [least, most] = [style === "payoff" ? Math.min(...given) : 0, Math.max(0, ...given)];
    const write = { share: formatShare, payoff: formatColumn(given, scale), count: String }[style];
    const key = (action: number): number | null => values[action] ?? null;
    // Shares are drawn out of 100%, unless all are too small to see so.
    const span =
      style === "payoff" ? Math.max(most - least, (scale[1] - scale[0]) / 1e6) : most > SMALL_SHARE ? 1 : most;
    return {
      ...{ title, about, key, look: `numeric ${look}` },
      heading: style === "payoff" ? headed(title, scale) : title,
      text: (action) => (key(action) === null ? "–" : write(key(action) ?? 0)),
      bar: look.includes("barred") ? (action) => ((key(action) ?? least) - least) / span || 0 : undefined,
      falling: style !== "count",
    };
  }

  const found = new Map(dominated.filter((one) => one.side === side).map((one) => [one.action, one]));
  const better = (action: number): number | undefined => rows[action]?.dominatedBy ?? found.get(action)?.by[0];
  const manner = (action: number): string => (found.get(action)?.strict === false ? " (weakly)" : "");
  const dominance: Column = {
    title: DOMINATED_BY,
    about:
      "An action that is better against everything, or “weakly” if it is never worse and sometimes better. A strictly dominated action is a last resort, played when nothing better is there",
    key: (action) => actions[better(action) ?? -1]?.concat(manner(action)) ?? null,
    text: (action) =>
      shortName(actions, better(action) ?? -1, manner(action) ? WEAK_NAME_LETTERS : NAME_LETTERS) + manner(action),
    look: "names",
  };
  const name = (action: number): string => actions[action] ?? "";
  const paid =
    game.columnPayoffs || side === 0 ? "What it gets" : `What ${game.players[0].name} gets when it is played`;
  const isHeld = (row: Action, action: number): boolean => row.available > 0 && action !== game.players[side].fallback;
  const all: Column[] = [
    { title: "Action", about: "Its name", key: name, text: name, look: "names" },
    figures("Available", "The share of rounds in which it is dealt", (row) => row.available, "share", "barred pale"),
    figures("Played", "The share of all rounds in which it is played", (row) => row.played, "share", "barred"),
    figures(
      WHEN_HELD,
      "The share of the rounds in which it is dealt that it is played",
      (row, action) => (isHeld(row, action) ? row.whenHeld : null),
      "share",
      "barred",
    ),
    figures(
      "Choice",
      "Play among your 1st choices if any is dealt, or else your 2nd, and so on. The paper calls these tiers",
      (row) => row.tier || null,
      "count",
      "narrow",
    ),
    figures(
      "Weight",
      "Its share among the actions of the same choice, when all of them are dealt",
      (row) => (row.tier ? row.weight : null),
      "share",
      "barred",
    ),
    figures("Payoff", `${paid}, against the other's equilibrium play`, (row) => row.payoff, "payoff", ""),
    figures(
      "Behind best",
      "How much worse it does than the best action: its shortfall",
      (row) => row.shortfall,
      "payoff",
      "barred pale",
    ),
    ...(rows.some((_, action) => better(action) !== undefined) ? [dominance] : []),
  ];
  // With every action always there, the weights are the shares of play, and there is one tier.
  const plain = rows.every(({ available }) => available === 1);
  const level = rows.every(({ shortfall }) => isNoise(shortfall / 1000, scale));
  const heldDiffers = rows.some((row, action) => isHeld(row, action) && row.whenHeld - row.played > VISIBLE_SHARE);
  return all
    .filter(({ title }) => heldDiffers || title !== WHEN_HELD)
    .filter(({ title }) => !level || title !== "Behind best")
    .filter(({ title }) => !plain || !["Available", "Choice", "Weight"].includes(title));
}
