import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { openExample } from "../../../tests/unit/page.js";
import { exactRun, pace, run, solveContinually } from "../../state/solving";
import { findWeights } from "./demonstrations";
import { visitor } from "./equilibrium";
import { measureContinually, reform, regrets } from "./habit";
import { levelsOf, setWeights, trial, tryContinually, weights } from "./trial";
import { replyWords } from "./words";

beforeAll(() => {
  pace.value = "full";
  solveContinually();
  tryContinually();
  measureContinually();
});

// Work that is still under way would outlive the page.
afterAll(() =>
  vi.waitUntil(() => [run.playing, exactRun.playing, trial.busy, regrets.busy].every((on) => !on.value), 30_000),
);

async function tried(title, to) {
  setWeights(to);
  const now = () => trial.answer.value?.tried;
  await expect.poll(() => !trial.busy.value && now()?.game.title.includes(title) && now().weights).toBe(to);
  return now();
}

test("the usual weights are punished, and the dragged ones of the equilibrium are not", async () => {
  await openExample("rps");
  const usual = await tried("Rock", "usual");
  expect(levelsOf(usual, "usual")).toEqual([25, 50, 25]);
  expect(replyWords(usual)).toBe("Column punishes it with Scissors: you lose 0.167 a round.");
  expect(replyWords(await tried("Rock", [60, 40, 20]))).toBe("No reply can punish these weights.");
  const { own } = await tried("Rock", [100, 0, 0]);
  expect(own.marginal.map((share) => share.toFixed(9))).toEqual(["0.500000000", "0.250000000", "0.250000000"]);
});

test("a demonstration finds the weights, but leaves the visitor's alone", async () => {
  await openExample("rps");
  await tried("Rock", [1, 2, 3]);
  findWeights();
  expect(weights.value).toEqual([1, 2, 3]);
  await tried("Rock", "even");
  findWeights();
  await expect.poll(() => weights.value).toBe("equilibrium");
});

test("weights stay with their player and their game", async () => {
  await openExample("rps");
  await tried("Rock", [1, 2, 3]);
  visitor.value = 1;
  expect(weights.value).toBe("even");
  visitor.value = 0;
  await openExample("penalty-kicks");
  expect(weights.value).toBe("even");
});

test.each([
  ["card-duel", "duel", /punishes/],
  ["shared-weather", "eather", /punish/],
  ["inspection", "nspect", /leaves you/],
])("a strategy can be tried in %s", async (name, title, words) => {
  await openExample(name);
  for (const preset of ["usual", "even"]) expect(replyWords(await tried(title, preset))).toMatch(words);
});

test("a counterexample loads its habit, and dropping it ends the ranking regret", async () => {
  await openExample("internal-regret");
  const gains = () => ["internal", "ranking"].map((kind) => regrets.answer.value?.now[kind].gain);
  await expect.poll(gains).toEqual([0, 0.25]);
  reform.value = 1;
  await expect.poll(gains).toEqual([0, 0]);
});
