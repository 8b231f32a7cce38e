import { computed, signal } from "@preact/signals";
import type { VNode } from "preact";
import type { LabReport } from "../../model/wire";
import { gallery } from "../../state/opening";
import { problem, shownGame } from "../../state/solving";
import { Button } from "../../ui/Button";
import { download } from "../../ui/download";
import { Problem } from "../../ui/Problem";
import { Progress } from "../../ui/Progress";
import { Segmented } from "../../ui/Segmented";
import { Select } from "../../ui/Select";
import { type Experiment, outcomes, runExperiment, running } from "./experiments";
import { LabChart } from "./LabChart";
import { isOnPapersGames, layersOf, RECORDED } from "./layers";

const EXPERIMENTS: Record<Experiment, { name: string; question: string; method: string }> = {
  scaling: {
    name: "Scaling",
    question: "How does the time to solve grow with the game?",
    method:
      "CAT-FTPL, Hedge and the exact method race the paper's two baselines, a linear program and multi-scale MWU, on ever larger games. Each has a time budget.",
  },
  convergence: {
    name: "Convergence",
    question: "Does CAT-FTPL learn as fast as the theory promises?",
    method:
      "Many seeded runs on one game show each player's ranking regret against the paper's two bounds, and how the gap closes.",
  },
  "fit-step": {
    name: "Fit step",
    question: "How large should the steps of the fit be?",
    method:
      "The paper's table of the final gap by the step size K of its Algorithm 2 is measured again, and set beside the published figures.",
  },
};

const NAMES = Object.entries(EXPERIMENTS).map(([key, { name }]) => [key as Experiment, name] as const);
const SIZES = [
  [true, "Quick"],
  [false, "Full size"],
] as const;
const PAPERS_GAMES = "";
const OWN_GAME = "own";

const choices = signal({ experiment: "scaling" as Experiment, subject: PAPERS_GAMES, quick: true });

/** Only then has the game on screen anything to do with Lab. */
export const labUsesGame = computed(() => choices.value.subject === OWN_GAME);

function choose(change: Partial<typeof choices.value>): void {
  choices.value = { ...choices.peek(), ...change };
}

function start(): Promise<void> {
  const { experiment, subject, quick } = choices.peek();
  const families = subject === PAPERS_GAMES || subject === OWN_GAME ? undefined : [subject];
  return runExperiment({ experiment, quick, families }, subject === OWN_GAME ? shownGame.value : undefined);
}

function Controls(): VNode {
  const { experiment, subject, quick } = choices.value;
  const { report, csv } = outcomes.value[experiment] ?? {};
  const active = running.value;
  const subjects: [string, string][] = [
    [PAPERS_GAMES, "As in the paper"],
    ...(experiment === "convergence" ? [[OWN_GAME, "The current game"] as [string, string]] : []),
    ...gallery.value.families.map(({ name, title }): [string, string] => [name, title]),
  ];
  return (
    <div class="controls">
      <Segmented
        label="Experiment"
        value={experiment}
        options={NAMES}
        onChange={(chosen) => choose({ experiment: chosen, subject: PAPERS_GAMES })}
      />
      <Select label="Games" value={subject} options={subjects} onChange={(chosen) => choose({ subject: chosen })} />
      <Segmented label="Size" value={quick} options={SIZES} onChange={(chosen) => choose({ quick: chosen })} />
      <Button
        icon={active ? "close" : "play"}
        look="primary"
        disabled={!active && subject === OWN_GAME && problem.value !== ""}
        onClick={() => (active ? active.pool.stop() : start())}
      >
        {active ? "Cancel" : "Run"}
      </Button>
      {report && (
        <Progress label="Progress of the experiment" share={report.done / report.total}>
          <b data-testid="lab-done" data-value={report.done} data-total={report.total}>
            {report.done}
          </b>{" "}
          of {report.total} runs
        </Progress>
      )}
      {report && csv && (
        <Button icon="export" label="Save all results as CSV" onClick={() => download(report.title, "csv", csv)} />
      )}
    </div>
  );
}

function Invitation({ experiment }: { experiment: Experiment }): VNode {
  const { question, method } = EXPERIMENTS[experiment];
  const active = running.value?.experiment;
  const next = !active
    ? "Press Run to try these games on this computer. Quick takes under a minute; full size takes many times as long."
    : active === experiment
      ? "Starting the workers…"
      : `${EXPERIMENTS[active].name} is still running.`;
  return (
    <section class="card invitation">
      <h3>{question}</h3>
      <p>{method}</p>
      <p class="hint">{next}</p>
    </section>
  );
}

export function LabView(): VNode {
  const { experiment, subject } = choices.value;
  const { report: latest, fault, game } = outcomes.value[experiment] ?? {};
  const papersGames = subject === PAPERS_GAMES;
  const fits = ({ plan }: LabReport): boolean =>
    papersGames ? isOnPapersGames(plan) : subject === (plan.game ? OWN_GAME : String(plan.families));
  const report = latest && fits(latest) ? latest : undefined;
  const recorded = papersGames ? RECORDED[experiment] : undefined;
  const [shown, charts] = [report ?? recorded, layersOf(experiment, report, papersGames)];
  const now = shownGame.value;
  const outdated = report && game && (game.payoffs !== now?.payoffs || game.players !== now.players);
  return (
    <>
      <Controls />
      {fault && <Problem>{fault}</Problem>}
      {outdated && <Problem mild>The game has changed since these runs. Press Run to repeat them.</Problem>}
      {shown ? (
        <>
          <p class="lab-title">
            <b>{shown.title}</b> <span class="hint">{EXPERIMENTS[experiment].question}</span>
          </p>
          <div class={`charts lab of-${charts.length}`}>
            {charts.map((layers, k) => (
              <LabChart key={k} {...layers} />
            ))}
          </div>
          <details class="lab-notes hint">
            <summary>{recorded ? `${recorded.origin} Run repeats it here.` : "Notes on these runs"}</summary>
            <ul>
              {[EXPERIMENTS[experiment].method, ...shown.notes].map((note) => (
                <li key={note}>{note}</li>
              ))}
            </ul>
          </details>
        </>
      ) : (
        <Invitation experiment={experiment} />
      )}
    </>
  );
}
