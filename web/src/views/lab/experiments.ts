/** The experiments' latest reports, and the one under way, which goes on while another view is open. */
import { signal } from "@preact/signals";
import type { Bytes } from "../../engine/messages";
import type { Game } from "../../model/game";
import type { LabPlan, LabReport } from "../../model/wire";
import { reportCrash, sentence } from "../../state/notices";
import { run } from "../../state/solving";
import { Pool } from "./pool";

export type Experiment = LabPlan["experiment"];

export interface Outcome {
  report?: LabReport;
  csv?: Bytes;
  fault?: string;
  /** The user's own game, if the experiment was on that. */
  game?: Game;
}

export const outcomes = signal<Partial<Record<Experiment, Outcome>>>({});
export const running = signal<{ experiment: Experiment; pool: Pool } | undefined>(undefined);

export async function runExperiment(request: LabPlan, game: Game | undefined): Promise<void> {
  const { experiment } = request;
  const pool = new Pool(game, reportCrash);
  const show = (outcome: Outcome): void => {
    outcomes.value = { ...outcomes.peek(), [experiment]: { ...outcome, game } };
  };
  run.pause(); // It would take a core from the timings.
  show({});
  running.value = { experiment, pool };
  try {
    await pool.run(request, (report, csv) => show({ report, csv }));
  } catch (error) {
    show({ ...outcomes.peek()[experiment], fault: sentence(error) });
  }
  running.value = undefined;
}
