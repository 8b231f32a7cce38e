/** Hidden information: what each player sees of the situation, and one deck for both. */
import { type Game, type Pair, SIDES, type Side, type Situation } from "./game";

/** Whether a strategy is a policy for each signal and deal, and not one set of weights for each situation. */
export function isHidden(game: Game | undefined): boolean {
  return !!game && (!!game.oneDeck || !!game.situations?.some(({ signals }) => signals));
}

/** The situations, if both players see them, so that each is a game of its own. */
export function seenSituations(game: Game | undefined): Situation[] | undefined {
  return isHidden(game) ? undefined : game?.situations;
}

/** What a player sees in a situation. "" is nothing. */
export function signalOf({ name, signals }: Situation, side: Side): string {
  return signals?.[side] ?? name;
}

/** Whether each player sees the situation itself, or else nothing. It is missing if they see other signals. */
export function whoSees(situations: Situation[]): Pair<boolean> | undefined {
  const [row, column] = SIDES.map((side) => {
    if (situations.every((one) => signalOf(one, side) === one.name)) return true;
    return situations.every((one) => signalOf(one, side) === "") ? false : undefined;
  });
  return row === undefined || column === undefined ? undefined : [row, column];
}

/** Gives the situations these signals. Where both players see every name, they need none. */
export function withSignals(situations: Situation[], signals: (situation: Situation) => Pair<string>): Situation[] {
  const signalled = situations.map((one) => ({ ...one, signals: signals(one) }));
  return whoSees(signalled)?.every(Boolean) ? signalled.map(({ signals: _, ...one }) => one) : signalled;
}

export function seenBy(situations: Situation[], [row, column]: Pair<boolean>): Situation[] {
  return withSignals(situations, ({ name }) => [row ? name : "", column ? name : ""]);
}

/** Renames a situation, and with it every signal that is its name. */
export function withSituationNamed(situations: Situation[], index: number, name: string): Situation[] {
  const old = situations[index]?.name;
  const follow = (signal: string): string => (signal === old ? name : signal);
  return situations.map((one, k) => ({
    ...one,
    ...(k === index && { name }),
    ...(one.signals && { signals: [follow(one.signals[0]), follow(one.signals[1])] satisfies Pair<string> }),
  }));
}
