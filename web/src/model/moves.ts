/** Where an edit took a game's actions and situations, so that what was chosen among them can follow. */
import type { Game, Pair, Side } from "./game";
import type { Knob } from "./wire";

export interface Moves {
  /** Where each player went. */
  sides: Pair<Side>;
  /** By the earlier side and place: the new place, or −1 if it has gone. */
  actions: Pair<number[]>;
  situations: number[];
}

/** A name keeps its thing. One that has gone was renamed if a new one stands in its place, in a list as long. */
function placesIn(after: string[], before: string[]): number[] {
  const [places, old] = [new Map(after.map((name, at) => [name, at])), new Set(before)];
  const renamed = (at: number): boolean => after.length === before.length && !old.has(after[at] ?? "");
  return before.map((name, at) => (after[at] === name ? at : (places.get(name) ?? (renamed(at) ? at : -1))));
}

export function movesBetween(before: Game, after: Game): Moves {
  const swapped = after.players[0] === before.players[1] && after.players[1] === before.players[0];
  const sides: Pair<Side> = swapped ? [1, 0] : [0, 1];
  const actionsOf = (side: Side): number[] =>
    placesIn(after.players[sides[side]].actions, before.players[side].actions);
  const situationsOf = ({ situations = [] }: Game): string[] => situations.map(({ name }) => name);
  return {
    sides,
    actions: [actionsOf(0), actionsOf(1)],
    situations: placesIn(situationsOf(after), situationsOf(before)),
  };
}

export function sameKnob(a: Knob | undefined, b: Knob | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** The knob for the same number of the edited game, unless that has gone. */
export function movedKnob(knob: Knob, { sides, actions, situations }: Moves, after: Game): Knob | undefined {
  const { kind, side, index, column, situation } = knob;
  const moved = { ...knob };
  if (kind === "payoff" || kind === "columnPayoff") {
    const cell: Pair<number> = [actions[0][index] ?? -1, actions[1][column] ?? -1];
    [moved.index, moved.column] = [cell[sides[0]], cell[sides[1]]];
    if (after.columnPayoffs && sides[0] === 1) moved.kind = kind === "payoff" ? "columnPayoff" : "payoff";
  } else if (kind === "situation") {
    moved.index = situations[index] ?? -1;
  } else {
    moved.side = sides[side];
    if (kind === "chance" || kind === "copies") moved.index = actions[side][index] ?? -1;
    if (situation) moved.situation = (situations[situation - 1] ?? -1) + 1;
  }
  return moved.index < 0 || moved.column < 0 || (situation && !moved.situation) ? undefined : moved;
}
