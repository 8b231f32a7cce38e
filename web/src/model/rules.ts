/** Rules of availability: where a game keeps them, and how they follow its actions. */

import { type Cell, type Game, type Pair, type Player, plainCell, type Rule, SIDES, type Side } from "./game";
import { ACTION_IDS, actionIds, ID, newId } from "./ids";
import { mapChanges } from "./payoffChanges";

/** One list of rules: a player's own, or those that a situation adds to them. */
export interface RulePlace {
  side: Side;
  situation?: number;
}

export function withSide<T>(pair: Pair<T>, side: Side, value: T): Pair<T> {
  return side === 0 ? [value, pair[1]] : [pair[0], value];
}

export function withPlayer(game: Game, side: Side, change: Partial<Player>): Game {
  return { ...game, players: withSide(game.players, side, { ...game.players[side], ...change }) };
}

export function placesOf(game: Game, side: Side): RulePlace[] {
  return [{ side }, ...(game.situations ?? []).map((_, situation) => ({ side, situation }))];
}

export function rulesAt(game: Game, { side, situation }: RulePlace): Rule[] {
  return situation === undefined ? game.players[side].rules : (game.situations?.[situation]?.rules[side] ?? []);
}

export function withRules(game: Game, { side, situation }: RulePlace, rules: Rule[]): Game {
  if (situation === undefined) return withPlayer(game, side, { rules });
  const situations = game.situations?.map((one, k) =>
    k === situation ? { ...one, rules: withSide(one.rules, side, rules) } : one,
  );
  return { ...game, situations };
}

/** Whether any of these rules can keep an action back. */
export function restricts(rules: Rule[]): boolean {
  return rules.some(({ kind }) => kind !== "always");
}

/** Whether a player can ever lack an action, as far as the kinds of their rules tell. */
export function hasRules(game: Game, side: Side): boolean {
  return placesOf(game, side).some((place) => restricts(rulesAt(game, place)));
}

export function limitsAvailability(game: Game): boolean {
  return SIDES.some((side) => hasRules(game, side));
}

/** For each action of a changed list, where it stood in the old one, or −1 if it is new. */
export type Sources = number[];

function members(old: number[], sources: Sources, withNew: boolean): number[] {
  const present = new Set(withNew ? [-1, ...old] : old);
  return [...sources.keys()].filter((a) => present.has(sources[a] ?? -1));
}

/**
 * A new action is kept back as little as a rule can. Every field is named, so that a
 * new one does not compile until it says how it follows the actions.
 */
function reindexed(rule: Rule, sources: Sources): { [Field in keyof Required<Rule>]: Rule[Field] } {
  const { kind, name, chance, size, blanks, chances, copies, actions, sets, earlier } = rule;
  return {
    ...{ [ID]: rule[ID], kind, name, chance, size, blanks },
    chances: chances && sources.map((from) => chances[from] ?? plainCell(1)),
    copies: copies && sources.map((from) => copies[from] ?? 1),
    actions: actions && members(actions, sources, false),
    // A set that loses its last action stays, empty, for the user to mend: its probability has no obvious home.
    sets: sets?.map((set) => ({ ...set, actions: members(set.actions, sources, true) })),
    earlier: earlier?.map((one) => reindexed(one, sources)),
  };
}

export function reindexedRules(rules: Rule[], sources: Sources): Rule[] {
  return rules.map((rule) => reindexed(rule, sources));
}

/** Gives a player other actions. Their ids, fallback and log follow, and so do every situation's rules and payoffs. */
export function withActions(game: Game, side: Side, actions: string[], sources: Sources): Game {
  const follow = (rules: Rule[]): Rule[] => reindexedRules(rules, sources);
  const ruled = game.situations?.map((one) => ({
    ...one,
    rules: withSide(one.rules, side, follow(one.rules[side])),
  }));
  const [axis, places] = [side === 0 ? "row" : "column", new Map(sources.map((from, a) => [from, a]))] as const;
  const { situations } = mapChanges({ ...game, situations: ruled }, (change) =>
    places.has(change[axis]) ? { ...change, [axis]: places.get(change[axis]) } : [],
  );
  const player = game.players[side];
  const ids = sources.map((from) => actionIds(player)[from] ?? newId());
  const fallback = player.fallback === undefined ? -1 : sources.indexOf(player.fallback);
  const changed: Game = {
    ...withPlayer(game, side, {
      actions,
      [ACTION_IDS]: ids,
      rules: follow(player.rules),
      fallback: fallback < 0 ? undefined : fallback,
    }),
    situations,
  };
  const logs = game.reading?.logs;
  const log = logs?.[side];
  if (!log) return changed;
  const followed = { ...log, headings: sources.map((from) => log.headings[from] ?? ""), counted: follow(log.counted) };
  return { ...changed, reading: { ...game.reading, logs: withSide(logs, side, followed) } };
}

function cellsOf({ chance, chances = [], sets = [] }: Rule): Cell[] {
  return [...(chance ? [chance] : []), ...chances, ...sets.map((set) => set.probability)];
}

/** Says where the first unreadable probability is and why, or returns "" when there is none. */
export function firstRuleFault(game: Game): string {
  for (const place of SIDES.flatMap((side) => placesOf(game, side))) {
    const fault = rulesAt(game, place)
      .flatMap(cellsOf)
      .find((cell) => cell.fault)?.fault;
    const within = place.situation === undefined ? "" : ` in ${game.situations?.[place.situation]?.name}`;
    if (fault) return `${game.players[place.side].name}'s availability${within}: ${fault}`;
  }
  const faulty = game.situations?.find(({ probability }) => probability.fault);
  return faulty ? `The probability of ${faulty.name}: ${faulty.probability.fault}` : "";
}
