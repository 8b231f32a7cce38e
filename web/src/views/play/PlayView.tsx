import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { sentence } from "../../state/notices";
import { problem, tooLargeForExact } from "../../state/solving";
import { game } from "../../state/work";
import { Button } from "../../ui/Button";
import { Problem } from "../../ui/Problem";
import { SideSwitch } from "../SideSwitch";
import { Hand } from "./Hand";
import { dealContinually, match, matchSeed, move, newMatch, opponent, visitor } from "./match";
import { History, RunningMean } from "./Record";

const AUTO_ROUNDS = 100;

function Table(): VNode {
  const standing = match.answer.value;
  const waitingFor = tooLargeForExact.value ? "Waiting for the run under Solve to finish, with a fit…" : "Solving…";
  if (!standing || (!opponent.value && tooLargeForExact.value))
    return <p class="waiting">{problem.value ? "There is no answer yet." : waitingFor}</p>;
  return (
    <div class={opponent.value ? "charts play" : "charts play stale"} inert={!opponent.value}>
      <Hand {...standing} />
      <RunningMean {...standing} />
      <History {...standing} />
    </div>
  );
}

export function PlayView(): VNode | null {
  useLayoutEffect(dealContinually, []);
  if (!game.value) return null;
  const fault = problem.value || (match.failure.value && sentence(match.failure.value));
  return (
    <>
      <div class="controls">
        <span>You are</span>
        <SideSwitch
          game={game.value}
          label="Your side"
          value={visitor.value}
          onChange={(side) => {
            visitor.value = side;
          }}
        />
        <Button icon="step" look="primary" disabled={!opponent.value} onClick={() => move({ auto: AUTO_ROUNDS })}>
          Play {AUTO_ROUNDS} for me
        </Button>
        <Button icon="reset" onClick={newMatch}>
          New match
        </Button>
        <span class="hint at-end">
          {opponent.value && `Against the ${opponent.value} strategy · seed ${matchSeed.value}`}
        </span>
      </div>
      {fault && <Problem>{fault}</Problem>}
      <Table />
    </>
  );
}
