import type { VNode } from "preact";
import { settled } from "../../answers/exact";
import type { Game, Side } from "../../model/game";
import type { PlayerSolution } from "../../model/wire";
import { listNames } from "../../ui/names";
import { isEstimated } from "./confidence";

const MOST_MOVABLE = 8;

function verdictOf({ actions, unique, movable, undecided }: PlayerSolution): string | undefined {
  if (undecided) return "Whether this play is unique is left open: a tie could not be told from rounding.";
  if (unique) return "This play is unique: every equilibrium has it.";
  return movable && `Other play does as well: the shares of ${listNames(actions, MOST_MOVABLE, movable)} can move.`;
}

/** Whether every equilibrium has a side play as the exact answer does. */
export function Uniqueness({ game, player, side }: { game: Game; player: PlayerSolution; side: Side }): VNode | null {
  let verdict = verdictOf(player);
  if (player.undecided) {
    const whole = settled.current.value?.solution;
    if (settled.busy.value) verdict = "Checking whether this play is unique…";
    else if (whole) verdict = verdictOf((whole.situations?.[game.shown ?? 0] ?? whole).players[side]);
  }
  // Of estimated payoffs, “unique” would be read as “certain”.
  if (player.unique && isEstimated(game)) return null;
  return verdict ? <p class="hint">{verdict}</p> : null;
}
