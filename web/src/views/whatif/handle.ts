/** The handle on What if's curves, which changes the game itself. */

import { solvableWhole } from "../../answers/exact";
import { setPayoff } from "../../model/edits";
import { type Game, type Parameter, plainCell, type Rule, sameProblem } from "../../model/game";
import { ID, idOf, placeOf } from "../../model/ids";
import { keptOnOneDeck } from "../../model/oneDeck";
import { packGame } from "../../model/packing";
import { withParameterAt } from "../../model/parameters";
import { rulesAt, withRules } from "../../model/rules";
import { mirrored } from "../../model/symmetry";
import { numberedRules } from "../../model/variable";
import { bound } from "../../state/binding";
import { fileEngine } from "../../state/engines";
import { game as currentGame, editGame } from "../../state/work";
import { groupOf, handled, onCurve, ownerOf, type Sweep, vary } from "./questions";

/** A parameter of an earlier game, as it stands in the present one. */
export function parameterIn(now: Game | undefined, earlier: Game, index: number): Parameter | undefined {
  const parameter = earlier.parameters?.[index];
  return parameter && (now?.parameters?.[placeOf(idOf(parameter), now.parameters)] ?? parameter);
}

/** Moves some parameters of an earlier game, those that the present one still has, as one step of undo. */
export function moveParameters(of: Game, settings: [index: number, value: number][], gesture?: object): Promise<void> {
  const move = (now: Game, [index, value]: [number, number]): Game => {
    const parameter = of.parameters?.[index];
    return parameter ? withParameterAt(now, placeOf(idOf(parameter), now.parameters), value) : now;
  };
  return editGame((now) => settings.reduce(move, now), gesture);
}

/** Where the varied number stands in the game itself. */
export function settingOf(sweep: Sweep): number {
  const { kind, index } = sweep.swept.variable;
  const parameter = kind === "parameter" && parameterIn(currentGame.value, sweep.game, index);
  if (parameter) return parameter.value.value;
  return handled.value && sameProblem(handled.value.of.game, sweep.game) ? handled.value.setting : sweep.swept.value;
}

/** The engine's rules, which have no ids, with those of the rules that they replace. */
function withIds(rules: Rule[], old: Rule[]): Rule[] {
  return rules.map((rule, k) => {
    const sets = rule.sets?.map((set, at) => ({ ...set, [ID]: old[k]?.sets?.[at]?.[ID] }));
    return { ...rule, ...(sets && { sets }), [ID]: old[k]?.[ID] };
  });
}

/** Each setting is made from the swept game, so passing through 0 or 1 forgets no proportions. */
async function withSetting(now: Game, of: Sweep, setting: number): Promise<Game> {
  const { variable } = of.swept;
  if (groupOf(of)?.grid) {
    const [{ index, column }, cell, owner] = [variable, plainCell(setting), ownerOf(of)];
    const moved = setPayoff(now, index, column, cell, owner);
    if (!variable.mirrored) return moved;
    return setPayoff(moved, column, index, mirrored(now, cell), now.columnPayoffs && owner === 0 ? 1 : 0);
  }
  const made = await fileEngine.call("withSetting", { game: packGame(of.game, "none")[0], variable, setting });
  if (variable.kind === "situation") {
    const situations = now.situations?.map((one, k) => ({
      ...one,
      probability: made.situations?.[k]?.probability ?? one.probability,
    }));
    return { ...now, situations };
  }
  const place = { side: variable.side, situation: variable.situation ? variable.situation - 1 : undefined };
  const moved = withRules(now, place, withIds(rulesAt({ ...now, ...made }, place), numberedRules(now, place)));
  return keptOnOneDeck(moved, now).game; // Now, so that the edit leaves it the game that lies on the curve.
}

export async function moveHandle(of: Sweep, setting: number, gesture: object): Promise<void> {
  const { kind, index } = of.swept.variable;
  if (kind === "parameter") return moveParameters(of.game, [[index, setting]], gesture);
  await editGame(async (now) => {
    // A curve that is still on show after another edit is of an earlier game, which must not come back.
    if (!sameProblem(handled.peek()?.of.game ?? solvableWhole.peek(), of.game)) return now;
    const made = await bound(await withSetting(now, of, setting));
    onCurve.set(made, { of, setting });
    return made;
  }, gesture);
  const game = currentGame.peek();
  if (game && onCurve.has(game)) vary({ variable: of.swept.variable, range: of.range }, game);
}
