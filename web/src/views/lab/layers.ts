/** The project's own run of each experiment on the paper's games, which `make record` writes, and a live run over it. */
import type { LabChart, LabPlan, LabReport } from "../../model/wire";
import type { Experiment } from "./experiments";
import records from "./recorded.json";

interface Recorded extends Pick<LabReport, "title" | "charts" | "notes" | "plan"> {
  /** When, how and on what. */
  origin: string;
}

export const RECORDED = records as Record<Experiment, Recorded>;

export interface Layers {
  recorded?: LabChart;
  live?: LabChart;
  /** The experiment's title, for exports. */
  subject: string;
}

export function isOnPapersGames({ experiment, families }: LabPlan): boolean {
  return String(families) === String(RECORDED[experiment].plan.families);
}

/** The charts to show. Those of the paper's games leave out a live run on any others. */
export function layersOf(experiment: Experiment, report: LabReport | undefined, papersGames: boolean): Layers[] {
  if (!papersGames) return report?.charts.map((live) => ({ live, subject: report.title })) ?? [];
  const { charts, title } = RECORDED[experiment];
  const live = report && isOnPapersGames(report.plan) ? report.charts : [];
  return charts.map((recorded, k) => ({ recorded, live: live[k], subject: title }));
}
