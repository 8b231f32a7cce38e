/** What the Solve view's charts share. */
import type { LegendItem } from "../../charts/legend";
import type { Report } from "../../engine/solver";
import { type Side, sizeOf } from "../../model/game";

export interface Shown {
  report: Report;
  exact: Report | undefined;
}

/** Up to this many actions in all, bars lie down with their names beside them. */
const MOST_LYING = 10;

export function barsLie({ job }: Report): boolean {
  const [rows, columns] = sizeOf(job.game);
  return rows + columns <= MOST_LYING;
}

/** A player's share of a card's height: a line for the name, and one for each lying bar. */
export function shareOfCard(report: Report, side: Side): number {
  return barsLie(report) ? 0.8 + sizeOf(report.job.game)[side] : 1;
}

export function longest(texts: string[]): string {
  return texts.reduce((best, text) => (text.length > best.length ? text : best), "");
}

export function isSampled({ solution }: Report): boolean {
  return solution.method !== "exact";
}

/** How often each action has been played, or for the exact method would be. */
export function marginalOf({ solution }: Report, side: Side): number[] {
  const { empiricalMarginal, marginal, actions } = solution.players[side];
  return empiricalMarginal ?? marginal ?? actions.map(() => 0);
}

/** The least round share that is no less than `share`, for the end of an axis. */
export function roundUp(share: number): number {
  const unit = 10 ** Math.floor(Math.log10(share || 1));
  return Math.min(1, unit * ([1, 2, 3, 4, 5, 6, 8, 10].find((multiple) => multiple * unit >= share) ?? 10));
}

export function exactLegend(exact: Report | undefined): LegendItem[] {
  return exact ? [{ label: "Exact", shape: "diamond" }] : [];
}
