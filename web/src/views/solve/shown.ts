/** What the Solve view's charts share. */

import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { exact } from "../../answers/exact";
import type { Report } from "../../answers/solver";
import type { LegendItem } from "../../charts/legend";
import { SIDES, type Side } from "../../model/game";
import { isHidden } from "../../model/hidden";
import { actionIds } from "../../model/ids";
import { wholeRange } from "../../model/payoffChanges";
import { precomputed, runOnShow } from "../../state/precomputed";
import { switches } from "../../state/selection";
import { tooLargeForExact } from "../../state/solving";
import { formatNumber } from "../../ui/numbers";
import { subjectOf } from "../subject";
import { methodLabel } from "./methods";

/** The exact answer to mark the run's charts with. While a new one is on its way, the last with the same actions stands in. */
export const exactBeside = computed((): Report | undefined => {
  if (tooLargeForExact.value) return undefined;
  const found = exact.latest.value ?? precomputed.value?.exact;
  const [solved, ran] = [found?.job.game, runOnShow.value?.job.game];
  if (!solved || !ran || solved.shown !== ran.shown || !solved.columnPayoffs !== !ran.columnPayoffs) return undefined;
  if (isHidden(solved) !== isHidden(ran)) return undefined;
  return SIDES.every((side) => actionIds(solved.players[side]) === actionIds(ran.players[side])) ? found : undefined;
});

export const shownExact = computed(() => (switches.value.exactHidden ? undefined : exactBeside.value));

/** A run, and the exact answer that its charts are marked with. */
export interface Shown {
  report: Report;
  exact: Report | undefined;
}

/** For a chart that shows one player in the whole view, and both when it stands alone. */
export interface OfSides extends Shown {
  sides: readonly Side[];
  /** Its part of the sentence that the three charts make. */
  heading?: string;
}

/** For a chart of one player, whose heading and switches depend on where it stands. */
export interface InPanel extends Shown {
  heading?: string;
  tools?: ComponentChildren;
}

/** Whether the player ever lacks an action. */
export function isLimited({ sides }: Report, side: Side): boolean {
  return sides[side].presence.some((share) => share < 1 - 1e-12);
}

/** What the bars of the three charts show. Learners cannot be sent to a picked equilibrium, so it takes the run's place. */
export function barsOf({ report, exact: marks }: Shown): Shown {
  return marks?.picked && !switches.value.barsOfRun ? { report: marks, exact: undefined } : { report, exact: marks };
}

export function barsLabel({ picked }: Report): string {
  return picked ? "The equilibrium that you picked" : "This run";
}

/** For exports: the game, the players on show, the method and how far it had come. */
export function subjectOfRun(report: Report, sides: readonly Side[] = SIDES): string {
  const { job, solution, progress, picked } = report;
  const players = sides.map((side) => job.game.players[side].name).join(" and ");
  const reached = `${isSampled(report) ? "round" : "step"} ${formatNumber(progress.round)}`;
  return subjectOf(job.game, players, picked ? "Picked equilibrium" : `${methodLabel(solution.method)}, ${reached}`);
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
  return Math.max(...SIDES.map((side) => wholeRange(game, side)).map(([low, high]) => high - low));
}
