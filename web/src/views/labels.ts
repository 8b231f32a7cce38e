import type { Game, Side } from "../model/game";
import { shortName } from "../ui/names";

/** A player's name, cut for a sentence so that it differs from the other's. */
export function playerLabel({ players }: Game, side: Side, length?: number): string {
  return shortName([players[0].name, players[1].name], side, length);
}
