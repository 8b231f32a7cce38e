import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { type Game, SIDES } from "../../model/game";
import { isHidden } from "../../model/hidden";
import { limitsAvailability } from "../../model/rules";
import { sameVariable } from "../../model/variable";
import { exactLimit, problem, tooLargeForExact } from "../../state/solving";
import { game } from "../../state/work";
import { Button } from "../../ui/Button";
import { Problem } from "../../ui/Problem";
import { Progress } from "../../ui/Progress";
import { MarginalCurves, ValueCurve } from "./Curves";
import { isMapped, mapStands, regionMap } from "./mapping";
import { awaitsRange, neglect, sweep, sweepStands, worths } from "./questions";
import { RegionMap } from "./RegionMap";
import { UNSOLVED } from "./regions";
import { VariablePicker } from "./VariablePicker";
import { Neglect, Worths } from "./Worths";

/** A query works while it is read, so the map's is left alone until a map is chosen, and the worths' until their turn. */
const queries = computed(() => [
  sweep,
  ...(awaitsRange.value ? [] : [worths, neglect]),
  ...(isMapped.value ? [regionMap] : []),
]);

function Status(): VNode {
  const [curve, found] = [sweep.current.value?.curve, awaitsRange.value ? undefined : worths.current.value?.worths];
  const cells = (isMapped.value && regionMap.current.value?.map.cells) || [];
  const mapped = cells.filter((cell) => cell !== UNSOLVED).length;
  const done = (curve?.points.length ?? 0) + (found?.actions.length ?? 0) + mapped;
  const total = (curve?.total ?? 0) + (found?.total ?? 0) + cells.length;
  const busy = queries.value.some((query) => query.busy.value);
  const unfinished = busy || queries.value.some((query) => query.halted.value);
  function toggle(): void {
    for (const query of queries.value) {
      if (busy) query.cancel();
      else query.resume();
    }
  }
  return (
    <>
      <Progress label="Progress of the sweep" share={total && done / total}>
        <b data-testid="solved" data-value={done} data-busy={String(busy)}>
          {done}
        </b>{" "}
        of {total} games solved
      </Progress>
      {unfinished && <Button onClick={toggle}>{busy ? "Cancel" : "Finish"}</Button>}
    </>
  );
}

function Charts({ current }: { current: Game }): VNode {
  const swept = sweep.latest.value;
  const [found, cost] = awaitsRange.value ? [] : [worths.latest.value, neglect.latest.value];
  if (!swept)
    return <p class="waiting">{sweep.halted.value || problem.value ? "There is no answer yet." : "Solving…"}</p>;
  // After Cancel, the curves of an earlier question must not pass for the answer to this one.
  const stale = (problem.value !== "" && !sweepStands.value) || (sweep.halted.value && !sweep.current.value);
  const limited = limitsAvailability(current) && !current.oneDeck;
  return (
    <div class={`charts whatif${limited ? "" : " plain"}${stale ? " stale" : ""}`} inert={stale}>
      <ValueCurve sweep={swept} />
      {SIDES.map((side) => (
        <MarginalCurves key={side} sweep={swept} side={side} />
      ))}
      {limited && (
        <div class={problem.value && !stale ? "worth-cards stale" : "worth-cards"}>
          {found && <Worths {...found} />}
          {cost && !current.columnPayoffs && !isHidden(current) && <Neglect {...cost} />}
        </div>
      )}
    </div>
  );
}

function MapCard(): VNode | null {
  const mapped = regionMap.latest.value;
  if (!mapped) return null;
  const stale = !mapStands.value && (problem.value !== "" || regionMap.halted.value);
  return (
    <div class={`charts whatif-map${stale ? " stale" : ""}`} inert={stale}>
      <RegionMap mapped={mapped} />
    </div>
  );
}

export function WhatIfView(): VNode | null {
  const current = game.value;
  if (!current) return null;
  if (tooLargeForExact.value) {
    return (
      <Problem mild>
        What if solves many games exactly, and the exact method takes up to {exactLimit.value} actions a player.
      </Problem>
    );
  }
  // A chart that goes on through a failing setting says so itself, and nothing moves under the hand.
  const explained = sweepStands.value || (isMapped.value && mapStands.value);
  const fault = (!explained && problem.value) || queries.value.map((query) => query.failure.value).find(Boolean);
  const swept = sweep.latest.value;
  const replaced = swept?.variable && !sameVariable(swept.variable, swept.swept.variable);
  return (
    <>
      <div class="controls">
        {swept && <VariablePicker sweep={swept} withMap />}
        {(explained || !problem.value) && <Status />}
      </div>
      {fault && <Problem>{fault}</Problem>}
      {replaced && (
        <Problem mild>The number that you chose cannot be varied as the game now stands, so this is another.</Problem>
      )}
      {isMapped.value && <MapCard />}
      <Charts current={current} />
      {isHidden(current) && limitsAvailability(current) && (
        <p class="hint">
          {current.oneDeck
            ? "The worth of a card and the cost of ignoring availability need"
            : "The cost of ignoring availability needs"}{" "}
          independent deals. Answer says what knowing is worth.
        </p>
      )}
    </>
  );
}
