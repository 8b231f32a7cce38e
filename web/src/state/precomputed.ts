/** The first example's answers, which the build works out with the real engine: see scripts/precompute.ts. */
import { computed } from "@preact/signals";
import type { Report } from "../answers/solver";
import { sameProblem } from "../model/game";
import { unpackGame } from "../model/packing";
import { firstExample, type Snapshot } from "../model/wire";
import { switches } from "./selection";
import { run, shownGame } from "./solving";
import { DEFAULT_SETTINGS, pendingChanges, work } from "./work";

export const firstGame = unpackGame(firstExample.game, new Uint8Array(Float64Array.from(firstExample.payoffs).buffer));

const stored = computed((): Record<"run" | "exact", Report> | undefined => {
  const text = document.getElementById("asset-precomputed.json")?.textContent;
  if (!text) return undefined;
  const snapshots: Record<"run" | "exact", Snapshot> = JSON.parse(text);
  const job = { game: firstGame, options: DEFAULT_SETTINGS, watch: true };
  return {
    run: { ...snapshots.run, job, warnings: [] },
    exact: { ...snapshots.exact, job: { ...job, options: { method: "exact", seed: 1 }, watch: false }, warnings: [] },
  };
});

/** Missing for any other game, and while an edit waits for the engine, since its cell already shows what was typed. */
export const precomputed = computed(() =>
  sameProblem(shownGame.value, firstGame) && pendingChanges.value === 0 ? stored.value : undefined,
);

/** The run that the first tab draws: the live one, and before its first report the precomputed one. */
export const runOnShow = computed((): Report | undefined => {
  if (run.report.value) return run.report.value;
  const isAsBuilt = work.value?.settings === DEFAULT_SETTINGS && !switches.value.exactHidden;
  return isAsBuilt ? precomputed.value?.run : undefined;
});

export function isPrecomputed(report: Report): boolean {
  return report === stored.peek()?.run;
}
