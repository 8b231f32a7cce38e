import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { problem } from "../../state/solving";
import { game, workId } from "../../state/work";
import { Button } from "../../ui/Button";
import { Problem } from "../../ui/Problem";
import { Segmented } from "../../ui/Segmented";
import { Select } from "../../ui/Select";
import { SideSwitch } from "../SideSwitch";
import { equilibrium, matchSeed, newMatch, visitor } from "./equilibrium";
import { Hand } from "./Hand";
import { counterexample } from "./habit";
import { learns } from "./match";
import { Punished } from "./Punished";
import { AutoPlay, Counterexample, InMatch, OnTrial } from "./parts";
import { History, RunningMean } from "./Record";
import { Strategy } from "./Strategy";

type Mode = "habit" | "match" | "strategy";

const MODES: [Mode, string][] = [
  ["habit", "The habit"],
  ["match", "A match"],
  ["strategy", "Your strategy"],
];

const chosen = signal<{ mode: Mode; work?: string }>({ mode: "match" });

/** A counterexample opens on its habit, which no other game has. */
function modeNow(): Mode {
  const { mode, work } = chosen.value;
  if (counterexample.value) return work === workId.value ? mode : "habit";
  return mode === "habit" ? "match" : mode;
}

function MatchControls(): VNode {
  const computed = equilibrium.value?.exact === false ? "the run’s strategy" : "the equilibrium";
  return (
    <>
      <Select
        label="Opponent"
        value={learns.value}
        options={[
          [false, `Against ${computed}`],
          [true, "Against a learner"],
        ]}
        onChange={(choice) => {
          learns.value = choice;
        }}
      />
      <AutoPlay />
      <Button icon="reset" onClick={newMatch}>
        New match
      </Button>
      <span class="hint at-end">Seed {matchSeed.value}</span>
    </>
  );
}

function Body({ mode }: { mode: Mode }): VNode {
  if (mode === "habit") return <Counterexample />;
  if (mode === "strategy")
    return (
      <OnTrial class="trial">
        {(tried) => (
          <>
            <Strategy {...tried} judged />
            <Punished {...tried} />
          </>
        )}
      </OnTrial>
    );
  return (
    <InMatch class="play">
      {(standing) => (
        <>
          <Hand {...standing} />
          <RunningMean {...standing} />
          <History {...standing} />
        </>
      )}
    </InMatch>
  );
}

export function PlayView(): VNode | null {
  if (!game.value) return null;
  const mode = modeNow();
  return (
    <>
      <div class="controls">
        <Segmented
          label="What to play"
          value={mode}
          options={MODES.slice(counterexample.value ? 0 : 1)}
          onChange={(choice) => {
            chosen.value = { mode: choice, work: workId.peek() };
          }}
        />
        {mode !== "habit" && (
          <span class="you-are">
            as
            <SideSwitch
              game={game.value}
              label="Your side"
              value={visitor.value}
              onChange={(side) => {
                visitor.value = side;
              }}
            />
          </span>
        )}
        {mode === "match" && <MatchControls />}
      </div>
      {problem.value && <Problem>{problem.value}</Problem>}
      <Body mode={mode} />
    </>
  );
}
