import type { VNode } from "preact";
import { type Game, SIDES, type Side } from "../../model/game";
import { Select } from "../../ui/Select";
import { availabilityKnob, FIRST_PAYOFF, knobNames } from "./knobs";
import { chooseKnob, currentKnob } from "./studies";

/** A menu of more sets than this is of no use, and slow. */
const MOST_OPTIONS = 500;

function numbered(names: readonly string[]): [number, string][] {
  return names.slice(0, MOST_OPTIONS).map((name, index) => [index, name]);
}

export function KnobPicker({ game }: { game: Game }): VNode {
  const knob = currentKnob(game);
  const [rows, columns] = game.players;
  const owners = SIDES.filter((side) => knobNames(game.players[side]).length > 0).map(
    (side): [Side | "payoff", string] => {
      const { name, kind } = game.players[side];
      return [side, `${name}'s chance of${kind === "sets" ? " the set" : ""}`];
    },
  );
  return (
    <div class="knob-picker">
      <span>Vary</span>
      <Select<Side | "payoff">
        label="What to vary"
        value={knob.kind === "payoff" ? "payoff" : knob.side}
        options={[...owners, ["payoff", "the payoff of"]]}
        onChange={(owner) => chooseKnob(owner === "payoff" ? FIRST_PAYOFF : availabilityKnob(game, owner, 0))}
      />
      <Select
        label={{ payoff: "Row to vary", set: "Set to vary", chance: "Action to vary" }[knob.kind]}
        value={knob.index}
        options={numbered(knob.kind === "payoff" ? rows.actions : knobNames(game.players[knob.side]))}
        onChange={(index) => chooseKnob({ ...knob, index })}
      />
      {knob.kind === "payoff" && (
        <>
          <span>against</span>
          <Select
            label="Column to vary"
            value={knob.column}
            options={numbered(columns.actions)}
            onChange={(column) => chooseKnob({ ...knob, column })}
          />
        </>
      )}
    </div>
  );
}
