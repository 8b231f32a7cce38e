import type { VNode } from "preact";
import type { Options } from "../../model/wire";
import { openDialog, presenting } from "../../state/layout";
import { pace, problem, run, toggleRun } from "../../state/solving";
import { DEFAULT_SETTINGS, editSettings, work } from "../../state/work";
import { Button } from "../../ui/Button";
import { formatNumber } from "../../ui/numbers";
import { Progress } from "../../ui/Progress";
import { Segmented } from "../../ui/Segmented";
import { Select } from "../../ui/Select";
import { isSampled } from "./shown";

type Method = NonNullable<Options["method"]>;

const METHODS: [Method, string][] = [
  ["cat-ftpl", "CAT-FTPL"],
  ["hedge", "Hedge"],
  ["exact", "Exact"],
];
const PACES = [
  ["watch", "Watch"],
  ["full", "Full speed"],
] as const;

/** From here on a fit holds the round count still for long enough to need a word. */
const SLOW_FIT_ROUNDS = 50_000;

/** The exact method cannot work from draws alone. */
export function chooseMethod(method: Method): Promise<void> {
  return editSettings((settings) => ({
    ...settings,
    method,
    ...(method === "exact" && { access: undefined, fit: undefined }),
  }));
}

export function RunProgress(): VNode {
  const report = run.report.value;
  const { round = 0, rounds = 0, fraction = 0 } = report?.progress ?? {};
  const sampled = !report || isSampled(report);
  // A watched run is on a logarithmic clock, and so is its bar.
  const share =
    sampled && pace.value === "watch" && rounds > 1 ? Math.log(Math.max(1, round)) / Math.log(rounds) : fraction;
  return (
    <Progress label="Progress of the run" share={share}>
      {sampled ? "Round" : "Step"}{" "}
      <b data-testid="round" data-value={round}>
        {formatNumber(round)}
      </b>
      {report?.progress.phase === "fit" && round >= SLOW_FIT_ROUNDS && " · fitting"}
    </Progress>
  );
}

export function RunButtons(): VNode {
  const playing = run.playing.value;
  const stuck = problem.value !== "" && run.status.value !== "failed";
  const key = (name: string): string | undefined => (presenting.value ? name : undefined);
  return (
    <div class="button-row run-buttons">
      <Button
        icon={playing ? "pause" : "play"}
        look="primary"
        shortcut={key("Space")}
        disabled={stuck}
        onClick={toggleRun}
      >
        {playing ? "Pause" : "Run"}
      </Button>
      <Button icon="step" shortcut={key("S")} disabled={stuck} onClick={() => run.step()}>
        Step
      </Button>
      <Button icon="reset" shortcut={key("R")} disabled={stuck} onClick={() => run.reset()}>
        Reset
      </Button>
    </div>
  );
}

export function Controls(): VNode {
  const { method = "cat-ftpl", seed, ...others } = work.value?.settings ?? DEFAULT_SETTINGS;
  const adjusted = seed !== DEFAULT_SETTINGS.seed || Object.values(others).some(Boolean);
  return (
    <div class="controls">
      <RunButtons />
      <Select label="Method" value={method} options={METHODS} onChange={chooseMethod} />
      <Segmented
        label="Pace"
        value={pace.value}
        options={PACES}
        onChange={(choice) => {
          pace.value = choice;
        }}
      />
      <span class={adjusted ? "adjusted" : undefined}>
        <Button icon="settings" label="Settings" onClick={() => openDialog("settings")} />
      </span>
      <RunProgress />
    </div>
  );
}
