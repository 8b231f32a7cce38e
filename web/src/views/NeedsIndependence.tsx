import type { VNode } from "preact";

/** Stands in for a part that has one set of weights for each player, in a game with hidden information. */
export function NeedsIndependence({ what }: { what: string }): VNode {
  return (
    <p class="waiting">
      {what} takes one set of weights for each player. With hidden information a player has one for each thing that they
      can see or hold, and Answer lists them.
    </p>
  );
}
