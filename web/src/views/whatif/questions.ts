/** What What if asks the engine. */

import { computed } from "@preact/signals";
import { picksInForce, solvableShown, solvableWhole } from "../../answers/exact";
import { Lane } from "../../answers/lane";
import { BATCH_MS, Query, type Repeat } from "../../answers/query";
import type { Result } from "../../engine/client";
import type { Game, Pair, Side } from "../../model/game";
import { isHidden } from "../../model/hidden";
import { sliderRange } from "../../model/parameters";
import { limitsAvailability } from "../../model/rules";
import { type PlacedVariable, placedVariable, sameVariable, variableOf } from "../../model/variable";
import type { Picked, SweepProgress, Variable, VariableGroup, Variables } from "../../model/wire";
import { game as currentGame, select, selection } from "../../state/work";
import { StartingGames } from "./startingGames";

interface SweepInputs {
  game: Game;
  /** Without one, the engine takes the game's first uncertain number. */
  variable?: Variable;
  range?: Pair<number>;
  picks: Picked[];
}

export type Sweep = SweepInputs & Variables & SweepProgress;

/** The games that the handle has made. Each lies on a curve that is drawn already, so it needs no sweep of its own. */
export const onCurve = new WeakMap<Game, { of: Sweep; setting: number }>();

const chosen = computed(() => currentGame.value && placedVariable(selection.value?.variable, currentGame.value));

export function parameterVariable(index: number): Variable {
  return { kind: "parameter", side: 0, index, column: 0 };
}

/** A parameter that is varied, by its place, and over what. */
export interface VariedParameter {
  index: number;
  range: Pair<number>;
}

/** Without a range of the user's, a parameter runs over its slider's. */
export function variedOver(game: Game | undefined, index: number, range?: Pair<number>): VariedParameter | undefined {
  const parameter = game?.parameters?.[index];
  return parameter && { index, range: range ?? sliderRange(parameter) };
}

/** The parameter that is swept, if one is. A game's first is, until something else is chosen. */
export const sweptParameter = computed(() => {
  const { variable = parameterVariable(0), range } = chosen.value ?? {};
  return variable.kind === "parameter" ? variedOver(currentGame.value, variable.index, range) : undefined;
});

export function vary(variable: PlacedVariable, game: Game): void {
  select((now) => ({ ...now, variable: variableOf(variable, game) }));
}

/** The sweep that the game lies on, if the handle made it and the same number is still being varied. */
export const handled = computed(() => {
  const made = solvableWhole.value && onCurve.get(solvableWhole.value);
  return made && (!chosen.value || sameVariable(chosen.value.variable, made.of.swept.variable)) ? made : undefined;
});

const [sweepLane, worthLane] = [new Lane("full"), new Lane("full")];

const startingGames = new StartingGames<SweepInputs>();

/** A curve over a parameter is the same wherever that parameter stands, unless another equilibrium has been picked. */
function parameterSweep({ index, range }: VariedParameter): SweepInputs | undefined {
  const [now, picks] = [solvableWhole.value, solvableWhole.value && picksInForce.value];
  const samePicks = (of: SweepInputs): boolean => !picks || JSON.stringify(of.picks) === JSON.stringify(picks);
  const from = startingGames.like(currentGame.value, [index]).find(samePicks) ?? (now && picks && { game: now, picks });
  return from && { game: from.game, variable: parameterVariable(index), range, picks: from.picks };
}

/** A game whose sweep takes seconds. The engine then finds the range over which the advice holds first. */
function isLarge({ players }: Game): boolean {
  return players[0].actions.length + players[1].actions.length >= 100;
}

/** The worker waits while each batch is drawn, and a large game's curves take as long to draw as a usual batch does. */
const LARGE_BATCH_MS = 250;

export const sweep = new Query(
  (): SweepInputs | undefined => {
    if (sweptParameter.value) return parameterSweep(sweptParameter.value);
    const [game, picks, { variable, range } = {}] = [solvableWhole.value, picksInForce.value, chosen.value];
    const drawn = handled.value?.of;
    // While the picks are being checked in a game that the handle made, its curve stands.
    if (drawn) return { game: drawn.game, variable: drawn.variable, range, picks: picks ?? drawn.picks };
    return game && picks && { game, variable, range, picks };
  },
  ({ game, variable, range, picks }, repeat: Repeat<Variables & SweepProgress>) =>
    sweepLane.run(game, async (engine) => {
      const variables = await engine.call("sweep", { variable, from: range?.[0], to: range?.[1], picks });
      if (variable?.kind === "parameter") startingGames.add({ game, picks });
      const withVariables = (progress: SweepProgress): Variables & SweepProgress => ({ ...variables, ...progress });
      const batch = isLarge(game) ? LARGE_BATCH_MS : BATCH_MS;
      return withVariables(await repeat(() => engine.call("advanceSweep", batch), withVariables));
    }),
);

/** Whether the curves are right as they stand, even if the game's own setting of their parameter gives no game. */
export const sweepStands = computed(() => !!sweptParameter.value && !!sweep.current.value);

/** Whether a large game's range is still to come. The worths wait for it, so as not to compete for the processor. */
export const awaitsRange = computed(() => {
  const [game, found] = [solvableWhole.value, sweep.current.value];
  return !!game && isLarge(game) && !game.columnPayoffs && !found?.curve.holds && (found?.more ?? !sweep.failure.value);
});

/** What always having each action would be worth, over all the situations. A card of a shared deck cannot be kept. */
export const worths = new Query(
  () => {
    const [game, picks] = [solvableWhole.value, picksInForce.value];
    return game && picks && limitsAvailability(game) && !game.oneDeck ? { game, picks } : undefined;
  },
  ({ game, picks }, repeat: Repeat<Result<"worths">>) =>
    worthLane.run(game, (engine) =>
      repeat(
        () => engine.call("worths", { milliseconds: BATCH_MS, picks }),
        (found) => found,
      ),
    ),
);

/** What ignoring availability costs, in the situation on show. It needs a zero sum, and independent deals. */
export const neglect = new Query(
  () => {
    const game = solvableShown.value;
    return game && !game.columnPayoffs && limitsAvailability(game) && !isHidden(game) ? { game } : undefined;
  },
  ({ game }, repeat: Repeat<Result<"neglect">>) =>
    worthLane.run(game, (engine) => repeat(() => engine.call("neglect", BATCH_MS))),
);

export function groupOf({ groups, at }: Variables): VariableGroup | undefined {
  return groups[at[0]];
}

/** Whose payoff a variable in the grid is. */
export function ownerOf({ swept }: Variables): Side {
  return swept.variable.kind === "columnPayoff" ? 1 : 0;
}
