/** Games with hidden information: hands from one deck, beside HiGHS, and an opponent of an unknown type. */
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { timeInWorker } from "./browser";
import { exactCommandMs, fragmentOf, GSAS, gameFile, peer } from "./native";
import { figure, row } from "./table";

function saved(name: string, game: object): string {
  const path = resolve(`../build/${name}.json`);
  writeFileSync(path, JSON.stringify({ ...game, gsas: 3 }));
  return path;
}

/** Random 13's payoffs, with hands of 3 from one deck. */
function deckFile(): string {
  const { players, payoffs } = JSON.parse(readFileSync(gameFile("random", 13), "utf8"));
  const { actions } = players[0];
  return saved("one-deck", { players: [{ actions }, { actions }], payoffs, sharedDeck: { hands: [3, 3] } });
}

/** Random 100, whose column player is one of three types that only they know, each with payoffs of its own. */
function typesFile(): string {
  const ofSeed = (seed: number): { payoffs: number[][] } =>
    JSON.parse(String(execFileSync(GSAS, ["generate", "random", "100", "--seed", String(seed)])));
  const situations = [0.5, 0.3, 0.2].map((probability, k) => {
    const name = `Type ${k + 1}`;
    return { name, probability, signals: ["", name], payoffs: ofSeed(k + 1).payoffs };
  });
  return saved("three-types", { ...ofSeed(1), situations });
}

export async function hidden(): Promise<void> {
  const deck = deckFile();
  const [native, highs] = [exactCommandMs(deck), peer("one-deck", deck)];
  const { value } = JSON.parse(String(execFileSync(GSAS, ["solve", deck, "--method", "exact", "--format", "json"])));
  if (Math.abs(value - highs("value")) > 1e-6) throw new Error(`the values differ: ${value} and ${highs("value")}`);
  row("Exact on hands of 3 from one deck of 13, native", "", native, " ms", ["at most", 1000]);
  row("… against HiGHS on its sequence form", `HiGHS ${figure(highs("ms"))} ms`, highs("ms") / native, "× as fast");
  row("… Chromium", "", await timeInWorker(fragmentOf(deck)), " ms", ["at most", 5000]);
  row("Exact on three types, 100 actions with chances, native", "", exactCommandMs(typesFile()), " ms", [
    "at most",
    1000,
  ]);
}
