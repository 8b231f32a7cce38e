import { beforeAll, expect, test } from "vitest";
import { openExample } from "../../tests/unit/page.js";
import { reindexActions, renameActions, setPayoff } from "../model/edits";
import { plainCell } from "../model/game";
import { swapPlayers } from "../model/ranges";
import { withPlayer } from "../model/rules";
import { followEdits, note, notes } from "./choices";
import { ioEngine } from "./engines";
import { advised, knobChoice } from "./layout";
import { fragmentOf, shownAnswer } from "./links";
import { adopt } from "./opening";
import { exactAnswer, isCurrent, pace, shownGame, shownSituation, showSituation, solveContinually } from "./solving";
import { currentWholeAnswer, equilibria, overall, pickEquilibrium, surveyContinually } from "./surveys";
import { editWork, undo, work, workId } from "./work";

beforeAll(() => {
  pace.value = "full";
  followEdits();
  solveContinually();
  surveyContinually();
});

const vary = (knob) => Object.assign(knobChoice, { value: { workId: workId.value, knob } });

test("counts and ticks follow a new name, a swap of the players, and a deletion that is undone", async () => {
  await openExample("rps");
  note(1, { counts: new Map([["Rock", plainCell(30)]]) });
  note(0, { ticks: new Map([["Paper", true]]) });
  await editWork((game) => renameActions(renameActions(game, 1, 0, ["Stone"]), 0, 1, ["Cloth"]));
  expect([notes.value[1].counts.get("Stone")?.value, notes.value[0].ticks.get("Cloth")]).toEqual([30, true]);

  await editWork(swapPlayers);
  expect([notes.value[0].counts.get("Stone")?.value, notes.value[1].counts.size, advised.value]).toEqual([30, 0, 1]);
  await editWork((game) => reindexActions(game, 0, [1, 2]));
  await undo();
  await undo();
  expect([notes.value[1].counts.get("Stone")?.value, advised.value]).toEqual([30, 0]);

  await openExample("rps");
  expect(notes.value[1].counts.size).toBe(0);
});

test("What if's number follows its row and its player, and is dropped with them", async () => {
  await openExample("rps");
  vary({ kind: "payoff", side: 0, index: 1, column: 2 });
  await editWork((game) => reindexActions(game, 0, [1, 0, 2]));
  expect(knobChoice.value.knob).toMatchObject({ index: 0, column: 2 });
  await editWork(swapPlayers);
  expect(knobChoice.value.knob).toMatchObject({ kind: "payoff", index: 2, column: 0 });
  await editWork((game) => reindexActions(game, 0, [0, 1]));
  expect(knobChoice.value.knob).toBeUndefined();
});

function withSeasons(game, ...names) {
  const probability = plainCell(1 / names.length);
  return { ...game, situations: names.map((name) => ({ name, probability, rules: [[], []] })) };
}

test("the situation on show, and a number within it, stay when another situation goes", async () => {
  await openExample("rps");
  await editWork((game) => withSeasons(game, "Spring", "Summer", "Autumn", "Winter"));
  showSituation(1);
  vary({ kind: "chance", side: 0, index: 2, column: 0, situation: 2 });
  await editWork((game) => withSeasons(game, "Summer", "Autumn", "Winter"));
  expect([shownSituation.value, knobChoice.value.knob.situation]).toEqual([0, 1]);
});

const shownAdvice = () => isCurrent(exactAnswer.value) && exactAnswer.value.solution.players[0].answer;
const wholeAdvice = () => currentWholeAnswer.value?.situations.map(({ players }) => players[0].answer);

test("a picked equilibrium is in the whole answer and in a link, and lasts while it is one", async () => {
  await openExample("stag-hunt");
  await editWork((game) => withSeasons(game, "Summer", "Winter"));
  await expect.poll(() => equilibria.answer.value?.game === shownGame.value && !equilibria.busy.value).toBe(true);
  await expect.poll(wholeAdvice).toHaveLength(2);
  const [usual] = wholeAdvice();
  const other = equilibria.answer.value.found.equilibria.find(
    ({ players }) => players[0].answer !== usual && players[0].tiers[0].actions.length === 1,
  );
  const picked = other.players[0].answer;
  pickEquilibrium(shownGame.value, other);
  await expect.poll(wholeAdvice).toEqual([picked, usual]);
  expect(overall.answer.value.offPath).toBe(true);

  showSituation(1);
  await expect.poll(shownAdvice).toBe(usual);
  showSituation(0);
  await expect.poll(shownAdvice).toBe(picked);
  await editWork((game) => reindexActions(withPlayer(game, 1, { name: "Another" }), 0, [1, 0]));
  await expect.poll(wholeAdvice).toEqual([picked, usual]);

  const fragment = await fragmentOf(work.value, { focus: shownAnswer() });
  await openExample("rps");
  adopt(...(await ioEngine.exchange("readLink", fragment)), false);
  await expect.poll(wholeAdvice).toEqual([picked, usual]);
  await expect.poll(shownAdvice).toBe(picked);

  // The rows have changed places, so this is the one that was not picked. It becomes far the better.
  const rival = other.players[0].tiers[0].actions[0];
  await editWork((game) => [0, 1].reduce((now, j) => setPayoff(now, rival, j, plainCell(100)), game));
  await expect.poll(() => currentWholeAnswer.value?.situations[0].players[0].payoff).toBeGreaterThan(50);
  expect(overall.answer.value.offPath).toBe(false);
});
