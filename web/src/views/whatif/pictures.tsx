import type { ReadonlySignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Query } from "../../answers/query";
import { type Game, sizeOf } from "../../model/game";
import { limitsAvailability } from "../../model/rules";
import { limits } from "../../model/wire";
import { problem } from "../../state/solving";
import type { Entry } from "../picture";
import { MarginalCurves, ValueCurve } from "./Curves";
import { MapPicker } from "./MapPicker";
import { mapAxes, mapStands, regionMap } from "./mapping";
import { neglect, type Sweep, sweep, sweepStands, worths } from "./questions";
import { RegionMap } from "./RegionMap";
import { VariablePicker } from "./VariablePicker";
import { Neglect, Worths } from "./Worths";

function solvable(of: Game): boolean {
  return Math.max(...sizeOf(of)) <= (of.columnPayoffs ? limits.generalActions : limits.exactActions);
}

function answered<I extends object, R extends object>(
  title: string,
  query: Query<I, R>,
  draw: (result: I & R) => VNode,
  /** Whether the result holds even though the game, as it stands, cannot be solved. */
  stands?: ReadonlySignal<boolean>,
): Entry {
  function Component(): VNode {
    const [result, fault] = [query.latest.value, (!stands?.value && problem.value) || query.failure.value];
    return result && !fault ? draw(result) : <p class="waiting">{fault || "Solving…"}</p>;
  }
  return { view: "whatif", title, fits: solvable, overall: true, Component };
}

function swept(title: string, draw: (result: Sweep) => VNode): Entry {
  return answered(
    title,
    sweep,
    (result) => (
      <>
        {draw(result)}
        <div class="controls">
          <VariablePicker sweep={result} />
        </div>
      </>
    ),
    sweepStands,
  );
}

const MAP = answered(
  "Map of two parameters",
  regionMap,
  (result) => (
    <>
      <RegionMap mapped={result} />
      <div class="controls">
        <MapPicker />
      </div>
    </>
  ),
  mapStands,
);

export const WHAT_IF_PICTURES = {
  value: swept("The value as it varies", (result) => <ValueCurve sweep={result} />),
  "row-play": swept("The row player's play", (result) => <MarginalCurves sweep={result} side={0} />),
  "column-play": swept("The column player's play", (result) => <MarginalCurves sweep={result} side={1} />),
  map: {
    ...MAP,
    fits: (of: Game) => solvable(of) && (of.parameters?.length ?? 0) > 1,
    Component: () => (mapAxes.value ? <MAP.Component /> : <p class="waiting">A map needs two parameters.</p>),
  },
  worths: {
    ...answered("Worth of each action", worths, (result) => <Worths {...result} />),
    fits: (of: Game) => solvable(of) && limitsAvailability(of) && !of.oneDeck,
  },
  neglect: {
    ...answered("Cost of ignoring availability", neglect, (result) => <Neglect {...result} />),
    fits: (of: Game) => solvable(of) && limitsAvailability(of) && !of.columnPayoffs,
    overall: false,
  },
};
