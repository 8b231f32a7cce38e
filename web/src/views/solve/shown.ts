/** What the Solve view's charts share. */
import { computed, signal } from "@preact/signals";
import type { LegendItem } from "../../charts/legend";
import type { Report } from "../../engine/solver";
import { payoffRange, SIDES, type Side } from "../../model/game";
import { exactAnswer } from "../../state/solving";

export const exactHidden = signal(false);
export const shownExact = computed(() => (exactHidden.value ? undefined : exactAnswer.value));

export interface Shown {
  report: Report;
  exact: Report | undefined;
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

/** The wider of the players' ranges of payoffs. */
export function spanOf({ job: { game } }: Report): number {
  return Math.max(...SIDES.map((side) => payoffRange(game, side)).map(([low, high]) => high - low));
}
