import type { VNode } from "preact";
import type { Options } from "../../engine/wire";
import { dialog } from "../../state/layout";
import { pace, problem, run, toggleRun } from "../../state/solving";
import { editSettings, work } from "../../state/work";
import { Button } from "../../ui/Button";
import { formatNumber } from "../../ui/numbers";
import { Segmented } from "../../ui/Segmented";
import { isSampled } from "./shown";

type Method = NonNullable<Options["method"]>;

const METHODS: Record<Method, string> = { "cat-ftpl": "CAT-FTPL", hedge: "Hedge", exact: "Exact" };
const PACES = [["watch", "Watch"], ["full", "Full speed"]] as const;

/** The exact method cannot work from draws alone. */
function chooseMethod(method: Method): Promise<void> {
  return editSettings((settings) => ({ ...settings, method, ...(method === "exact" && { access: undefined, fit: undefined }) }));
}

function Progress(): VNode {
  const report = run.report.value;
  const { round = 0, rounds = 0, fraction = 0 } = report?.progress ?? {};
  const sampled = !report || isSampled(report);
  // A watched run is on a logarithmic clock, and so is its bar.
  const share = sampled && pace.value === "watch" && rounds > 1 ? Math.log(Math.max(1, round)) / Math.log(rounds) : fraction;
  return (
    <div class="progress">
      <span>
        {sampled ? "Round" : "Step"}{" "}
        <b data-testid="round" data-value={round}>
          {formatNumber(round)}
        </b>
      </span>
      <progress aria-label="Progress of the run" value={share} max={1} />
    </div>
  );
}

export function Controls(): VNode {
  const playing = run.playing.value;
  const stuck = problem.value !== "" && run.status.value !== "failed";
  return (
    <div class="controls">
      <div class="button-row run-buttons">
        <Button icon={playing ? "pause" : "play"} look="primary" disabled={stuck} onClick={toggleRun}>
          {playing ? "Pause" : "Run"}
        </Button>
        <Button icon="step" disabled={stuck} onClick={() => run.step()}>
          Step
        </Button>
        <Button icon="reset" disabled={stuck} onClick={() => run.reset()}>
          Reset
        </Button>
      </div>
      <select
        class="field"
        aria-label="Method"
        value={work.value?.settings.method ?? "cat-ftpl"}
        onChange={(event) => chooseMethod(event.currentTarget.value as Method)}
      >
        {Object.entries(METHODS).map(([method, name]) => (
          <option key={method} value={method}>
            {name}
          </option>
        ))}
      </select>
      <Segmented
        label="Pace"
        value={pace.value}
        options={PACES}
        onChange={(choice) => {
          pace.value = choice;
        }}
      />
      <Button
        icon="settings"
        label="Settings"
        onClick={() => {
          dialog.value = "settings";
        }}
      />
      <Progress />
    </div>
  );
}
