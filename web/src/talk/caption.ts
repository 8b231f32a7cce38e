/** A caption's figures, such as {value}, are filled in from the engine's answers as they come. */

import { exact, wholeAnswer } from "../answers/exact";
import type { Report } from "../answers/solver";
import type { Game, Side } from "../model/game";
import { seenSituations } from "../model/hidden";
import type { Solution } from "../model/wire";
import { chartIsOverall } from "../shell/charts";
import { answerHidden } from "../state/exercise";
import { isCurrent, run } from "../state/solving";
import { game } from "../state/work";
import { formatBound, formatNumber } from "../ui/numbers";
import { scaleOf } from "../views/labels";
import { outcomeText } from "../views/outcome";

/** What stands for the answer during an exercise. */
const HIDDEN = "?";

function current(report: Report | undefined): Report | undefined {
  return isCurrent(report) ? report : undefined;
}

/** The answer behind the chart on show: of the whole game if the chart is, and otherwise of the situation on show. */
function answer(): { game: Game; solution?: Solution; sides?: Report["sides"] } | undefined {
  if (chartIsOverall.value && seenSituations(game.value)) return wholeAnswer("current");
  const finished = run.status.value === "done" && !exact.busy.value ? current(run.report.value) : undefined;
  return exact.current.value ?? (finished && { ...finished, game: finished.job.game });
}

function advice(side: Side): string | undefined {
  if (answerHidden.value) return HIDDEN;
  const { solution, sides } = answer() ?? {};
  return (
    sides?.[side].advice ??
    solution?.situations?.map(({ name, players }) => `${name}: ${players[side].answer}`).join(" ")
  );
}

const FIGURES: Record<string, () => string | undefined> = {
  value() {
    if (answerHidden.value) return HIDDEN;
    const found = answer();
    return found?.solution && outcomeText(found.solution, found.game);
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
  row: () => advice(0),
  column: () => advice(1),
};

export const FIGURE_NAMES = Object.keys(FIGURES).map((name) => `{${name}}`);

/** Braces around anything else are the speaker's own text. */
export function filledIn(caption: string): string {
  return caption.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(FIGURES, name) ? FIGURES[name]?.() || "…" : whole,
  );
}
