import { beforeEach, expect, test } from "vitest";
import { answerOf, linkFragment, openExample, openFragment } from "../../../tests/unit/page";
import { exact } from "../../answers/exact";
import { addFallback } from "../../editor/Fallback";
import { addSituation } from "../../editor/Situations";
import { plainCell } from "../../model/game";
import { moveActions } from "../../model/ranges";
import { withRules } from "../../model/rules";
import { note } from "../../state/selection";
import { editGame, game, undo } from "../../state/work";
import { outcomeText } from "../outcome";
import { columnsFor } from "./columns";
import { practice } from "./practice";

const boat = { kind: "resource", name: "boat", chance: plainCell(0.8), actions: [0, 1, 2] };
const count = (action: number, times: number, shown = 0) =>
  note({ ...game.value, shown }, 0, { counts: [{ action, cell: plainCell(times) }] });
const gain = async () => (await answerOf(practice)).compared?.gain;
const columns = async (side) => columnsFor({ report: await answerOf(exact), side });

beforeEach(async () => {
  await openExample("rps");
  const payoffs = [
    [0, -1, 1],
    [1, 0, -1],
    [-1, 1, 0],
  ].map((row) => ({ values: Float64Array.from(row) }));
  await editGame((now) => withRules(withRules({ ...now, payoffs }, { side: 0 }, [boat]), { side: 1 }, []));
  await addFallback(0);
});

test("today's practice follows its actions, and travels in a link", async () => {
  count(3, 9);
  expect(await gain()).toBeUndefined();
  count(0, 5);
  expect(await gain()).toBeCloseTo(0.8, 9);
  await editGame((now) => moveActions(now, 0, 0, 1, 2));
  const fragment = await linkFragment();
  await openExample("rps");
  await openFragment(fragment);
  expect((await answerOf(practice)).compared.situations[0]).toMatchObject({
    reply: "Paper",
    played: [0, 0, 0.8, expect.closeTo(0.2)],
  });
});

test("a situation without counts has the first one's", async () => {
  await addSituation();
  count(0, 5, 1);
  expect(await gain()).toBeCloseTo(0.8, 9);
  for (const action of [0, 1, 2]) count(action, 1, 0);
  expect(await gain()).toBeCloseTo(0.8 * game.value.situations[1].probability.value, 9);
});

test("Played when held is shown only where it differs", async () => {
  const held = (await columns(0)).find(({ title }) => title === "Played when held");
  expect([held.text(0), held.text(3)]).toEqual(["33.3%", "–"]);
  expect((await columns(1)).map(({ title }) => title)).not.toContain("Played when held");
});

test("a new unit reaches the answer, and Undo takes it back", async () => {
  const written = async () => {
    const { solution, job } = await answerOf(exact);
    return [outcomeText(solution, job.game), (await columns(0)).find(({ title }) => title === "Payoff").heading];
  };
  await written();
  await editGame((now) => ({ ...now, unit: "£k" }));
  expect(await written()).toEqual(["−£0.2k", "Payoff (£k)"]);
  await undo();
  expect(await written()).toEqual(["−1/5", "Payoff"]);
});
