/** A game on its way to or from the engine: its payoffs as bytes, and the rest as JSON. */

import { mapFormulas } from "./formulas";
import { type Game, matricesOf, type Pair, type PayoffRow, plainCell, type Rule, sizeOf, withMatrices } from "./game";
import { trialsOf } from "./trials";
import type * as wire from "./wire";

function inForce(rules: Rule[]): wire.Rule[] {
  return rules.map(({ earlier: _, ...rule }) => rule);
}

/** The game with values for the formulas of its chances, and no parameters. Pack it without its payoffs' spellings. */
export function withPlainChances(game: Game): Game {
  const { players, situations } = mapFormulas(withMatrices(game, []), ({ value }) => plainCell(value));
  return { ...game, players, situations, parameters: undefined };
}

/** Solvers need the payoffs' values only; files and links need their spellings and counts too. */
export function packGame(game: Game, payoffs: "none" | "values" | "spelled"): [wire.Game, Uint8Array<ArrayBuffer>] {
  const { title, notes, unit, players, situations, oneDeck, parameters, shown } = game;
  const [columns, rows] = [sizeOf(game)[1], payoffs === "none" ? [] : matricesOf(game).flat()];
  const values = new Float64Array(rows.length * columns);
  for (const [i, row] of rows.entries()) values.set(row.values, i * columns);
  const header: wire.Game = {
    ...{ title, notes, unit, oneDeck, parameters, shown },
    players: [
      { ...players[0], rules: inForce(players[0].rules) },
      { ...players[1], rules: inForce(players[1].rules) },
    ],
    situations: situations?.map((one) => ({
      ...one,
      rules: [inForce(one.rules[0]), inForce(one.rules[1])],
      // The column player's stay in the page while the game is zero-sum, as after a table has replaced its payoffs.
      changes: one.changes?.filter(({ to }) => to === 0 || game.columnPayoffs),
    })),
    trials: payoffs === "spelled" ? trialsOf(game) : undefined,
    spellings: payoffs === "spelled" ? rows.map((row) => row.texts ?? []) : undefined,
  };
  return [header, new Uint8Array(values.buffer)];
}

/** The one or two matrices of `data`, which lie one under the other. */
export function unpackMatrices(
  data: Uint8Array<ArrayBuffer>,
  [rows, columns]: Pair<number>,
  spellings: string[][] = [],
): PayoffRow[][] {
  const values = new Float64Array(data.buffer, data.byteOffset, data.byteLength / 8);
  const all = Array.from({ length: values.length / columns }, (_, i): PayoffRow => {
    const row = { values: values.slice(i * columns, (i + 1) * columns) };
    return spellings[i]?.length ? { ...row, texts: spellings[i] } : row;
  });
  return all.length > rows ? [all.slice(0, rows), all.slice(rows)] : [all];
}

export function unpackGame({ spellings, ...header }: wire.Game, data: Uint8Array<ArrayBuffer>): Game {
  const game = { ...header, payoffs: [] };
  return withMatrices(game, unpackMatrices(data, sizeOf(game), spellings));
}
