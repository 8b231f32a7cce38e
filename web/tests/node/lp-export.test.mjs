import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import loadHighs from "highs";

const binary = process.env.GSAS ?? fileURLToPath(new URL("../../../bin/gsas", import.meta.url));
const highs = await loadHighs();

const gsas = (line, input) => execFileSync(binary, line.split(" "), { input, encoding: "utf8", stdio: "pipe" });

function assertOptimum(game, value) {
  const solved = highs.solve(gsas("convert - --to lp", game));
  assert.equal(solved.Status, "Optimal");
  assert.ok(Math.abs(solved.ObjectiveValue - value) < 1e-7, `HiGHS found ${solved.ObjectiveValue}, not ${value}`);
}

test("the optimum of a game worked out by hand", () => {
  // Even playing Tails whenever it can, Row shows Heads 3/4 of the time, so Column answers Tails: 1/4 - 3/4.
  assertOptimum(",Heads,Tails,available\nHeads,1,-1,1\nTails,-1,1,1/4\n", -0.5);
});

test("names cannot change the program", () => {
  const players = [{ actions: ["x\nEnd\n", "\rBounds m_1 = 0"] }, { actions: ["\\", "Côté <= 1"] }];
  assertOptimum(`{"gsas": 1, "players": ${JSON.stringify(players)}, "payoffs": [[-2, -5], [-4, -3]]}`, -3.5);
});

for (const line of [
  "examples rps",
  "examples pennies",
  "examples penalty-kicks",
  "examples coast-patrol",
  "generate random 7 --seed 3",
  "generate rbs 12 --seed 2",
  "generate biased-rps 5",
]) {
  test(`the optimum of ${line} is its exact value`, () => {
    const game = gsas(line);
    assertOptimum(game, JSON.parse(gsas("solve - --method exact --format json", game)).value);
  });
}
