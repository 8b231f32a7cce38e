/** A game on its way to or from the engine: its payoffs as bytes, and the rest as JSON. */
import { type Game, type PayoffRow, sizeOf } from "../model/game";
import type * as wire from "../model/wire";
import type { Bytes } from "./messages";

/** Solvers need the payoffs' values only; files and links need their spellings too. */
export function packGame(game: Game, payoffs: "none" | "values" | "spelled"): [wire.Game, Bytes] {
  const [rows, columns] = sizeOf(game);
  const values = new Float64Array(payoffs === "none" ? 0 : rows * columns);
  if (payoffs !== "none") {
    for (const [i, row] of game.payoffs.entries()) values.set(row.values, i * columns);
  }
  const header: wire.Game = { title: game.title, notes: game.notes, players: game.players };
  if (payoffs === "spelled") header.spellings = game.payoffs.map((row) => row.texts ?? []);
  return [header, new Uint8Array(values.buffer)];
}

export function unpackPayoffs(data: Bytes, columns: number, spellings: string[][] = []): PayoffRow[] {
  const values = new Float64Array(data.buffer, data.byteOffset, data.byteLength / 8);
  return Array.from({ length: values.length / columns }, (_, i) => {
    const row: PayoffRow = { values: values.slice(i * columns, (i + 1) * columns) };
    return spellings[i]?.length ? { ...row, texts: spellings[i] } : row;
  });
}

export function unpackGame({ spellings, ...header }: wire.Game, data: Bytes): Game {
  return { ...header, payoffs: unpackPayoffs(data, header.players[1].actions.length, spellings) };
}
