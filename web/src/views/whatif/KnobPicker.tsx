import type { VNode } from "preact";
import { SIDES } from "../../model/game";
import type { Knob, KnobGroup } from "../../model/wire";
import { shortNames } from "../../ui/names";
import { Select } from "../../ui/Select";
import { chooseKnob, groupOf, type Sweep } from "./studies";

/** A menu of more names than this is of no use, and slow. */
const MOST_OPTIONS = 500;

function numbered(names: readonly string[]): [number, string][] {
  return shortNames(names)
    .slice(0, MOST_OPTIONS)
    .map((name, index) => [index, name]);
}

/** The knobs are the engine's: a group of them, and then one of the group or a cell of the grid. */
export function KnobPicker({ sweep }: { sweep: Sweep }): VNode {
  const { game, groups, swept } = sweep;
  const group = groupOf(sweep);
  const pick = (from: KnobGroup | undefined, index: number): void => chooseKnob(from?.knobs[index]?.knob);
  const inGrid = (change: Partial<Knob>): void => chooseKnob({ ...swept.knob, ...change });
  const [rows = [], columns = []] = SIDES.map((side) => numbered(game.players[side].actions));
  const names = group?.knobs.map(({ name }) => name) ?? [];
  return (
    <div class="knob-picker">
      <span>Vary</span>
      <Select
        label="What to vary"
        value={sweep.at[0]}
        options={groups.map(({ label }, k) => [k, label] as const)}
        onChange={(k) => pick(groups[k], 0)}
      />
      {group?.grid ? (
        <>
          <Select label="Row to vary" value={swept.knob.index} options={rows} onChange={(index) => inGrid({ index })} />
          <span>against</span>
          <Select
            label="Column to vary"
            value={swept.knob.column}
            options={columns}
            onChange={(column) => inGrid({ column })}
          />
        </>
      ) : (
        names.some(Boolean) && (
          <Select
            label="Which to vary"
            value={sweep.at[1]}
            options={numbered(names)}
            onChange={(k) => pick(group, k)}
          />
        )
      )}
    </div>
  );
}
