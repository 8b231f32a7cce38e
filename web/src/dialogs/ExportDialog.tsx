import { Fragment, type VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { wholeAnswer } from "../answers/exact";
import type { Report } from "../answers/solver";
import { seenSituations } from "../model/hidden";
import type { Solution } from "../model/wire";
import { answerHidden } from "../state/exercise";
import { exportGame, exportSolution } from "../state/exporting";
import { readerSentence } from "../state/importNotices";
import { shownSituation } from "../state/selection";
import { isCurrent, run } from "../state/solving";
import { game } from "../state/work";
import { Button } from "../ui/Button";
import { Problem } from "../ui/Problem";
import { Dialog } from "./Dialog";

const FORMATS = [
  { format: "json", extension: "json", name: "Game file", holds: "Everything; opens here and in gsas" },
  { format: "csv", extension: "csv", name: "Spreadsheet", holds: "Payoffs and chances" },
  { format: "latex", extension: "tex", name: "LaTeX", holds: "The payoff table" },
  { format: "nfg", extension: "nfg", name: "Gambit table", holds: "The game with all available" },
  { format: "efg", extension: "efg", name: "Gambit tree", holds: "The whole game; chance deals the sets" },
  { format: "lp", extension: "lp", name: "Linear program", holds: "For HiGHS or Gurobi" },
];

/** What came of the last export, which goes by the name of its button. */
interface Outcome {
  name: string;
  busy?: boolean;
  refusal?: string;
  warnings?: string[];
}

function Remarks({ outcome }: { outcome: Outcome }): VNode | null {
  const { name, refusal, warnings = [] } = outcome;
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void box.current?.scrollIntoView({ block: "nearest" }), [outcome]);
  if (!refusal && warnings.length === 0) return null;
  return (
    <div ref={box} class="export-remarks">
      <Problem mild={!refusal}>
        <b>{refusal ? `${name}: nothing was saved.` : `${name}: saved, but take care.`}</b>
        {(refusal ? [refusal] : warnings).map((remark) => `\n${readerSentence(remark)}`)}
      </Problem>
    </div>
  );
}

export function ExportDialog(): VNode | null {
  const [outcome, setOutcome] = useState<Outcome>({ name: "" });
  const current = game.value;
  if (!current) return null;

  async function save(name: string, write: () => Promise<string[]>): Promise<void> {
    if (outcome.busy) return;
    setOutcome({ name, busy: true });
    setOutcome(
      await write().then(
        (warnings) => ({ name, warnings }),
        (error: unknown) => ({ name, refusal: readerSentence(error) }),
      ),
    );
  }
  const solutionOf = (report: Report | undefined): Solution | undefined =>
    isCurrent(report) ? report.solution : undefined;
  const situation = seenSituations(current)?.[shownSituation.value];
  const results: [name: string, solution: Solution | undefined, within?: string][] = [
    [situation ? `This run, of ${situation.name} alone` : "This run", solutionOf(run.report.value), situation?.name],
    ["Exact answer", wholeAnswer("current")?.solution],
  ];

  return (
    <Dialog title="Export">
      <h3>The game</h3>
      <div class="choices export-choices">
        {FORMATS.map(({ format, extension, name, holds }) => (
          <Fragment key={format}>
            <button
              type="button"
              class="choice"
              onClick={() => save(name, () => exportGame(current, format, extension))}
            >
              <b>
                {name} <span class="symbol">.{extension}</span>
              </b>
              <span class="hint">{outcome.busy && outcome.name === name ? "Writing…" : holds}</span>
            </button>
            {outcome.name === name && <Remarks outcome={outcome} />}
          </Fragment>
        ))}
      </div>
      <h3>The results</h3>
      {results.map(([name, solution, within = ""]) => (
        <Fragment key={name}>
          <div class="button-row">
            <span class="row-label">{name}</span>
            {(["json", "csv"] as const).map((format) => (
              <Button
                key={format}
                icon="export"
                label={`${name} as ${format.toUpperCase()}`}
                small
                disabled={!solution || answerHidden.value}
                onClick={() =>
                  solution && save(name, () => exportSolution(`${current.title} ${within}`, solution, format))
                }
              >
                {format.toUpperCase()}
              </Button>
            ))}
          </div>
          {outcome.name === name && <Remarks outcome={outcome} />}
        </Fragment>
      ))}
      <p class="hint">
        {answerHidden.value
          ? "The results are hidden until the exercise shows its answer."
          : "Each chart has its own PNG and CSV, behind the button in its corner."}
      </p>
    </Dialog>
  );
}
