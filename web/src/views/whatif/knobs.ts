/** The numbers of a game that can be swept. */
import { changeSet, summingToOne } from "../../editor/availability";
import { setPayoff, withPlayer } from "../../model/edits";
import { type Game, type Player, payoffAt, plainCell, SIDES, type Side, sizeOf } from "../../model/game";
import type { Knob } from "../../model/wire";
import { listNames, shortName, shortNames } from "../../ui/names";

/** The names of a player's chances or sets. A lone set has no others to share the rest with. */
export function knobNames({ kind, actions, sets = [] }: Player): readonly string[] {
  if (kind !== "sets") return shortNames(actions);
  return sets.length < 2 ? [] : sets.map((set) => listNames(actions, 4, set.actions));
}

export function availabilityKnob(game: Game, side: Side, index: number): Knob {
  return { kind: game.players[side].kind === "sets" ? "set" : "chance", side, index, column: 0 };
}

export const FIRST_PAYOFF: Knob = { kind: "payoff", side: 0, index: 0, column: 0 };

export function settingOf(game: Game, { kind, side, index, column }: Knob): number {
  const player = game.players[side];
  if (kind === "payoff") return payoffAt(game, index, column).value;
  if (kind === "set") return player.sets?.[index]?.probability.value ?? 0;
  return player.kind === "always" ? 1 : (player.chances?.[index]?.value ?? 1);
}

/** The knob that was chosen, if the game still has it, and otherwise its first uncertain number. */
export function knobFor(game: Game, chosen: Knob | undefined): Knob {
  if (chosen?.kind === "payoff") {
    const [rows, columns] = sizeOf(game);
    if (chosen.index < rows && chosen.column < columns) return chosen;
  } else if (chosen && chosen.index < knobNames(game.players[chosen.side]).length) {
    return availabilityKnob(game, chosen.side, chosen.index);
  }
  const all = SIDES.flatMap((side) =>
    knobNames(game.players[side]).map((_, index) => availabilityKnob(game, side, index)),
  );
  return all.find((knob) => settingOf(game, knob) < 1) ?? all[0] ?? FIRST_PAYOFF;
}

export function knobTitle(game: Game, { kind, side, index, column }: Knob): string {
  const [player, [rows, columns]] = [game.players[side], game.players];
  if (kind === "payoff")
    return `Payoff of ${shortName(rows.actions, index)} against ${shortName(columns.actions, column)}`;
  return `Chance that ${player.name} ${kind === "set" ? "is dealt" : "has"} ${knobNames(player)[index]}`;
}

export async function withSetting(game: Game, { kind, side, index, column }: Knob, value: number): Promise<Game> {
  const player = game.players[side];
  const cell = plainCell(value);
  if (kind === "payoff") return setPayoff(game, index, column, cell);
  if (kind === "set") {
    const sets = await summingToOne(changeSet(player.sets ?? [], index, { probability: cell }), index);
    return withPlayer(game, side, { sets, chances: undefined });
  }
  const chances = (player.kind === "independent" && player.chances) || player.actions.map(() => plainCell(1));
  return withPlayer(game, side, { kind: "independent", chances: chances.with(index, cell), sets: undefined });
}
