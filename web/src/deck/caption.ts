/** A caption's figures, such as {value}, are filled in from the engine's answers as they come. */
import type { Report } from "../engine/solver";
import type { Side } from "../model/game";
import { exactAnswer, isCurrent, run } from "../state/solving";
import { game } from "../state/work";
import { formatBound, formatNumber } from "../ui/numbers";
import { scaleOf } from "../views/labels";
import { outcomeText } from "../views/outcome";

function current(report: Report | undefined): Report | undefined {
  return isCurrent(report) ? report : undefined;
}

function answer(): Report | undefined {
  return current(exactAnswer.value) ?? (run.status.value === "done" ? current(run.report.value) : undefined);
}

const advice = (side: Side) => () => answer()?.solution.players[side].answer;

const FIGURES: Record<string, () => string | undefined> = {
  value() {
    const report = answer();
    return report && outcomeText(report.solution, report.job.game);
  },
  round() {
    const report = current(run.report.value);
    return report && formatNumber(report.progress.round);
  },
  gap() {
    const report = current(run.report.value);
    return report?.solution.gap === undefined ? undefined : formatBound(report.solution.gap, scaleOf(report.job.game));
  },
  actions: () => game.value && formatNumber(game.value.players[0].actions.length),
  row: advice(0),
  column: advice(1),
};

export const FIGURE_NAMES = Object.keys(FIGURES).map((name) => `{${name}}`);

/** Braces around anything else are the speaker's own text. */
export function filledIn(caption: string): string {
  return caption.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(FIGURES, name) ? FIGURES[name]?.() || "…" : whole,
  );
}
