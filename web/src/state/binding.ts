/** Keeps the values of a game's formulas true to its parameters and actions. */
import { formulasOf, mapFormulas } from "../model/formulas";
import type { Cell, Game } from "../model/game";
import { newParameter } from "../model/parameters";
import { fileEngine } from "./engines";
import { sentence } from "./notices";

async function evaluated(game: Game): Promise<Game> {
  const [numbered, places] = [new Map<string, number>(), [] as number[]];
  mapFormulas(game, (cell, [row, column] = [-1, -1]) => {
    if (!numbered.has(cell.text)) numbered.set(cell.text, numbered.size);
    places.push(numbered.get(cell.text) ?? 0, row, column);
    return cell;
  });
  if (places.length === 0) return game.missingParameters ? { ...game, missingParameters: undefined } : game;
  const [{ actions: rows }, { actions: columns }] = game.players;
  const [faults, data] = await fileEngine.exchange(
    "evaluate",
    { parameters: game.parameters ?? [], actions: [rows, columns], formulas: [...numbered.keys()] },
    new Uint8Array(Int32Array.from(places).buffer),
  );
  const values = new Float64Array(data.buffer, data.byteOffset, data.byteLength / 8);
  const [causes, isChance] = [new Map<number, string>(), new Map<string, boolean>()];
  // What is no formula at all keeps the reason that it was given when it was typed.
  const unreadable = new Set(faults.map((fault) => fault.unreadable));
  for (const { cause, at, unknown = [] } of faults) {
    const worded = sentence(cause);
    for (const k of at) causes.set(k, worded);
    const inChance = at.some((k) => places[3 * k + 1] === -1);
    for (const name of unknown) isChance.set(name, inChance || !!isChance.get(name));
  }
  let next = 0;
  const valued = mapFormulas(game, ({ value, text, fault: typingFault }) => {
    const k = next++;
    const fault = (unreadable.has(text) && typingFault) || causes.get(k);
    return fault ? { value, text, fault } : { value: values[k] ?? 0, text };
  });
  const missing = [...isChance].map(([name, chance]) => newParameter(name, chance));
  return { ...valued, missingParameters: missing.length > 0 ? missing : undefined };
}

const boundGames = new WeakSet<Game>();

/** The game with each formula's value, or else the reason why it has none. */
export async function bound(game: Game): Promise<Game> {
  const result = boundGames.has(game) ? game : await evaluated(game);
  boundGames.add(result);
  return result;
}

/** A formula's cell has the value 0 until the game is bound. The game's parameters settle whether 5k is a number. */
export function readNumberOrFormula(game: Game | undefined, text: string, probability: boolean): Promise<Cell> {
  const parameters = game?.parameters?.map(({ name }) => name) ?? [];
  return fileEngine.call("numberOrFormula", { typed: { text, probability }, parameters });
}

export async function renamedFormulas(formulas: string[], newNames: Record<string, string>): Promise<string[]> {
  return formulas.length > 0 ? fileEngine.call("rename", { formulas, newNames }) : [];
}

/** The game with new names in its formulas. */
export async function renamedInFormulas(game: Game, newNames: Record<string, string>): Promise<Game> {
  const old = formulasOf(game);
  const renamed = new Map((await renamedFormulas(old, newNames)).map((text, k) => [old[k], text]));
  return mapFormulas(game, (cell) => ({ ...cell, text: renamed.get(cell.text) ?? cell.text }));
}

/** What a formula's names become when the players change round. */
export const SIDES_SWAPPED = { row: "column", column: "row" };
