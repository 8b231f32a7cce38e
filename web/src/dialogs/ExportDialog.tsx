import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Report } from "../engine/solver";
import { exportGame, exportSolution } from "../state/exporting";
import { sentence } from "../state/notices";
import { exactAnswer, isCurrent, run } from "../state/solving";
import { game } from "../state/work";
import { Button } from "../ui/Button";
import { Problem } from "../ui/Problem";
import { Dialog } from "./Dialog";
import { useAttempt } from "./useAttempt";

const FORMATS = [
  { format: "json", extension: "json", name: "Game file", holds: "Everything; opens here and in gsas" },
  { format: "csv", extension: "csv", name: "Spreadsheet", holds: "Payoffs and chances" },
  { format: "latex", extension: "tex", name: "LaTeX", holds: "The payoff table" },
  { format: "nfg", extension: "nfg", name: "Gambit table", holds: "The game with all available" },
  { format: "efg", extension: "efg", name: "Gambit tree", holds: "The whole game; chance deals the sets" },
  { format: "lp", extension: "lp", name: "Linear program", holds: "For HiGHS or Gurobi" },
];

export function ExportDialog(): VNode | null {
  const { busy, fault, attempt } = useAttempt();
  const [warnings, setWarnings] = useState<string[]>([]);
  const current = game.value;
  if (!current) return null;

  function save(write: () => Promise<string[]>): Promise<void> {
    setWarnings([]);
    return attempt(() => write().then(setWarnings));
  }
  const results: [string, Report | undefined][] = [
    ["This run", run.report.value],
    ["Exact answer", exactAnswer.value],
  ];

  return (
    <Dialog title="Export">
      <h3>The game</h3>
      <div class="choices">
        {FORMATS.map(({ format, extension, name, holds }) => (
          <button
            key={format}
            type="button"
            class="choice"
            onClick={() => busy || save(() => exportGame(current, format, extension))}
          >
            <b>
              {name} <span class="symbol">.{extension}</span>
            </b>
            <span class="hint">{holds}</span>
          </button>
        ))}
      </div>
      <h3>The results</h3>
      {results.map(([name, report]) => (
        <div key={name} class="button-row">
          <span class="row-label">{name}</span>
          {(["json", "csv"] as const).map((format) => (
            <Button
              key={format}
              icon="export"
              label={`${name} as ${format.toUpperCase()}`}
              small
              disabled={!isCurrent(report)}
              onClick={() => report && save(() => exportSolution(current.title, report, format))}
            >
              {format.toUpperCase()}
            </Button>
          ))}
        </div>
      ))}
      <p class="hint">Each chart has its own PNG and CSV, behind the button in its corner.</p>
      {fault && <Problem>{fault}</Problem>}
      {warnings.length > 0 && <Problem mild>Saved. {warnings.map(sentence).join(" ")}</Problem>}
    </Dialog>
  );
}
