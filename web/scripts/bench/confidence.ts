/** How long “How sure is this?” and `gsas confidence` take on a large table of match-ups. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { confidenceMs } from "./browser";
import { fragmentOf, GSAS, inTurn } from "./native";
import { figure, row } from "./table";

const [DECKS, GAMES] = [40, 20];

/** Each pair has a record of 6 to 14 wins in 20, scattered by a hash of its places. */
function matchUpFile(): string {
  const actions = Array.from({ length: DECKS }, (_, k) => `Deck ${k + 1}`);
  const wins = (i: number, j: number): number => 6 + ((Math.imul((i * DECKS + j) ** 2, 0x9e3779b1) >>> 16) % 9);
  const share = (i: number, j: number): number => (i === j ? 0.5 : (i < j ? wins(i, j) : GAMES - wins(j, i)) / GAMES);
  const payoffs = actions.map((_, i) => actions.map((_, j) => share(i, j)));
  const trials = actions.map((_, i) => actions.map((_, j) => (i === j ? 0 : GAMES)));
  const path = resolve("../build/match-ups.json");
  writeFileSync(path, JSON.stringify({ gsas: 3, players: [{ actions }, { actions }], payoffs, trials }));
  return path;
}

export async function confidence(): Promise<void> {
  const file = matchUpFile();
  const inBrowser = await confidenceMs(fragmentOf(file));
  row("Confidence: 200 draws of a 40×40 table, Chromium", "", inBrowser, " ms", ["at most", 5000]);
  const on = (cores: number) => (): number => {
    const began = performance.now();
    execFileSync(GSAS, ["confidence", file, "--draws", "1000"], { env: { ...process.env, GOMAXPROCS: String(cores) } });
    return performance.now() - began;
  };
  const { one, two } = await inTurn({ one: on(1), two: on(2) });
  row(
    "… 1,000 draws, native, on two cores against one",
    `${figure(two)} and ${figure(one)} ms`,
    one / two,
    "× as fast",
    ["at least", 1.5],
  );
}
