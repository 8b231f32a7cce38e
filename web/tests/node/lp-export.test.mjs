import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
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

const WEATHER = {
  gsas: 2,
  players: [
    { actions: ["a", "b", "c"], availability: { kind: "resource", name: "Meter", chance: 0.4, actions: ["b", "c"] } },
    { actions: ["x", "y", "z"], availability: { kind: "hand", size: 2, copies: [2, 1, 1], blanks: 1 } },
  ],
  situations: [
    { name: "Calm", probability: 0.7 },
    {
      name: "Storm",
      probability: 0.3,
      availability: [{ kind: "independent", chances: [0.5, 1, 0] }, { kind: "always" }],
    },
  ],
  payoffs: [
    [0, -4, 9],
    [-6, 1, 2],
    [5, 3, -7],
  ],
};

const exactValue = (game) => JSON.parse(gsas("solve - --method exact --format json", JSON.stringify(game))).value;

function cbcOptimum(program) {
  const folder = mkdtempSync(join(tmpdir(), "gsas-"));
  writeFileSync(join(folder, "game.lp"), program);
  const log = execFileSync("cbc", [join(folder, "game.lp"), "seconds", "5", "solve"], { encoding: "utf8" });
  rmSync(folder, { recursive: true });
  return Number(/Optimal objective (\S+)/.exec(log)?.[1]);
}

const solvers = { HiGHS: (program) => highs.solve(program).ObjectiveValue, cbc: cbcOptimum };

for (const [name, optimumOf] of Object.entries(solvers)) {
  const skip = name === "cbc" && spawnSync("cbc", ["quit"]).error && "cbc is not installed";
  test(`${name} finds the value of rules and situations, whatever the payoffs' unit`, { skip }, () => {
    const value = exactValue(WEATHER);
    const units = [1, 1e-12, 1e-7, 1e10, 1e12, 1e20].map((scale) => [scale, 0]);
    for (const [scale, shift] of [...units, [1000, -1e9]]) {
      const payoffs = WEATHER.payoffs.map((row) => row.map((payoff) => scale * payoff + shift));
      const input = JSON.stringify({ ...WEATHER, payoffs });
      const { stdout, stderr } = spawnSync(binary, ["convert", "-", "--to", "lp"], { input, encoding: "utf8" });
      assert.equal(/another unit/.test(stderr), scale !== 1, stderr);
      const unit = Number(/value of the game is (\S+) \* optimum/.exec(stderr)?.[1] ?? 1);
      const found = (unit * optimumOf(stdout) - shift) / scale;
      const printed = 1e-9 * Math.abs(shift / scale); // cbc prints ten digits
      assert.ok(Math.abs(found - value) < 1e-7 + printed, `at ${scale} and ${shift}: ${found}, not ${value}`);
    }
  });
}
