import { beforeAll, expect, test } from "vitest";
import { answerOf, openExample, watch } from "../../../../tests/unit/page.js";
import { equilibria, exact, pickEquilibrium } from "../../../answers/exact";
import { game } from "../../../state/work";
import { picturesOf } from "../../pictures";
import { columnsFor, DOMINATED_BY } from "../columns";
import { eliminationWords } from "./Dominance";
import { textbook } from "./textbook";

beforeAll(() => watch(textbook));

async function pictured() {
  await answerOf(exact);
  return answerOf(textbook);
}

test.each([
  ["bismarck-sea", ["envelope", "responses", "dominance"]],
  ["stag-hunt", ["responses", "dominance"]],
  ["rps", ["dominance"]],
])("%s is offered the pictures that the engine draws", async (name, names) => {
  await openExample(name);
  const { envelopes, responses, grid } = await pictured();
  const drawn = [envelopes.some(Boolean) && "envelope", responses && "responses", grid && "dominance"];
  expect(drawn.filter(Boolean)).toEqual(names);
  expect(
    picturesOf("answer", game.value).filter((name) => ["envelope", "responses", "dominance"].includes(name)),
  ).toEqual(names);
});

test("the answer's mark follows a pick to each crossing of the curves", async () => {
  await openExample("stag-hunt");
  const marked = [];
  for (const solution of (await answerOf(equilibria)).found.equilibria) {
    pickEquilibrium(game.value, solution);
    marked.push((await pictured()).shares.map((share) => share.toFixed(6)).join());
  }
  const crossings = (await pictured()).responses.equilibria.map((box) => box.map(([from]) => from.toFixed(6)).join());
  expect(marked.sort()).toEqual(["0.000000,0.000000", "0.600000,0.600000", "0.900000,0.900000"]);
  expect(crossings.sort()).toEqual(marked);
});

test("weak dominance is in the table, and an action that can be dealt alone is not struck out", async () => {
  await openExample("bismarck-sea");
  const { grid, dominated } = await pictured();
  const column = columnsFor({ report: exact.current.value, side: 1 }, dominated).find(
    (one) => one.title === DOMINATED_BY,
  );
  expect([0, 1].map(column.text)).toEqual(["", "North (weakly)"]);
  expect(eliminationWords(game.value, grid.weakly, 1)).toBe(
    "1. Convoy’s South is weakly dominated by North. " +
      "Air search’s South is strictly dominated by North, but stays: it can be dealt without it.",
  );
});
