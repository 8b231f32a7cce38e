import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { type Game, SIDES, type Side } from "../model/game";

interface Props<T> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, text: string])[];
  onChange(value: T): unknown;
}

/** A row of radio buttons that looks like one control. */
export function Segmented<T>({ label, value, options, onChange }: Props<T>): VNode {
  const group = useId();
  return (
    <div class="segmented" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={option} title={text}>
          <input type="radio" name={group} checked={option === value} onChange={() => onChange(option)} />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}

/** Chooses one of the game's players. */
export function SideSwitch({ game, ...props }: Omit<Props<Side>, "options"> & { game: Game }): VNode {
  return (
    <div class={`side-switch side-${props.value}`}>
      <Segmented {...props} options={SIDES.map((side) => [side, game.players[side].name] as const)} />
    </div>
  );
}
