/**
 * A game as the browser stores it. The forms are a promise to users: a change to Game needs a new
 * version and a migration. A game that version 1 can hold is written as that, so older copies open it;
 * they pass over its `reading`.
 */

import { formulasOf } from "./formulas";
import type { Cell, Game, ListedSet, Pair, Player, Rule } from "./game";
import { isHidden } from "./hidden";
import { hasChanges } from "./payoffChanges";

/** It kept the figures of the kinds that were not chosen. */
interface PlayerV1 {
  name: string;
  actions: string[];
  kind: "always" | "independent" | "sets";
  chances?: Cell[];
  sets?: ListedSet[];
}

type GameV1 = Pick<Game, "title" | "notes" | "payoffs" | "reading"> & { players: Pair<PlayerV1> };

export type SavedGame = { version: 1; game: GameV1 } | { version: 2 | 3; game: Game };

function fromV1({ name, actions, kind, chances, sets }: PlayerV1): Player {
  const all: Rule[] = [{ kind: "always" }];
  if (chances) all.push({ kind: "independent", chances });
  if (sets) all.push({ kind: "sets", sets });
  const earlier = all.slice(1).filter((rule) => rule.kind !== kind);
  const rule = all.find((one) => one.kind === kind) ?? { kind };
  return { name, actions, rules: [earlier.length > 0 ? { ...rule, earlier } : rule] };
}

function toV1({ name, actions, rules }: Player): PlayerV1 | undefined {
  const [rule = { kind: "always" }, ...others] = rules;
  const { kind, earlier = [] } = rule;
  if (others.length > 0 || (kind !== "always" && kind !== "independent" && kind !== "sets")) return undefined;
  const figures = (of: Rule["kind"]): Rule | undefined => [rule, ...earlier].find((one) => one.kind === of);
  return { name, actions, kind, chances: figures("independent")?.chances, sets: figures("sets")?.sets };
}

export function toSaved(game: Game): SavedGame {
  const { title, notes, payoffs, situations, columnPayoffs, reading } = game;
  const hasFormulas = formulasOf(game).length > 0;
  const hasFallback = game.players.some(({ fallback }) => fallback !== undefined);
  if (game.parameters || hasFormulas || hasFallback || game.trials || game.unit) return { version: 3, game };
  if (isHidden(game) || hasChanges(game)) return { version: 3, game };
  const [row, column] = game.players.map(toV1);
  if (!row || !column || situations || columnPayoffs) return { version: 2, game };
  return { version: 1, game: { title, notes, players: [row, column], payoffs, ...(reading && { reading }) } };
}

/** Returns nothing for the work of a later release. */
export function fromSaved({ version, game }: SavedGame): Game | undefined {
  if (version === 1) return { ...game, players: [fromV1(game.players[0]), fromV1(game.players[1])] };
  return version === 2 || version === 3 ? game : undefined;
}
