import type { VNode } from "preact";
import { type Game, SIDES, type Side } from "../model/game";
import { Segmented } from "../ui/Segmented";
import { playerLabel } from "./labels";

interface Props {
  game: Game;
  label: string;
  value: Side;
  onChange(side: Side): unknown;
}

/** Chooses one of the game's players. */
export function SideSwitch({ game, ...props }: Props): VNode {
  return (
    <div class={`side-switch side-${props.value}`}>
      <Segmented {...props} options={SIDES.map((side) => [side, playerLabel(game, side, 14)] as const)} />
    </div>
  );
}
