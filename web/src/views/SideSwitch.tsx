import type { VNode } from "preact";
import { type Game, SIDES, type Side } from "../model/game";
import { Segmented } from "../ui/Segmented";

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
      <Segmented {...props} options={SIDES.map((side) => [side, game.players[side].name] as const)} />
    </div>
  );
}
