import { beforeEach, expect, test } from "vitest";
import { answerOf, gameFile, linkFragment, openExample, openFragment } from "../../tests/unit/page";
import { exact } from "../answers/exact";
import { enterPayoff } from "../editor/grid/typing";
import { setPayoff, withOwnPayoffs } from "../model/edits";
import { plainCell } from "../model/game";
import { asCosts, insertActions, moveActions, removeActions, swapPlayers } from "../model/ranges";
import { fromSaved, toSaved } from "../model/saved";
import { acceptDraft, importGame, preview } from "./importing";
import { pasteCells } from "./pasting";
import { editGame, game, undo } from "./work";

const counts = async () => (await gameFile()).trials?.join(" | ");

beforeEach(async () => {
  await openExample("rps");
  await importGame(new Blob(["\tX\tY\tZ\nA\t25% (4)\t50% (6)\t75% (8)\nB\t60% (10)\t25% (12)\t50% (14)"]));
  await acceptDraft(preview.value, false);
});

test("counts follow their actions", async () => {
  expect(await counts()).toBe("4,6,8 | 10,12,14");
  await editGame((now) => moveActions(insertActions(removeActions(now, 1, 1, 1), 0, 1, 1), 1, 0, 1, 1));
  expect(await counts()).toBe("8,4 | 0,0 | 14,10");
  await undo();
  await editGame(swapPlayers);
  expect(await counts()).toBe("4,10 | 6,12 | 8,14");
  expect((await gameFile()).payoffs[0]).toEqual(["75%", "40%"]);
});

test("counts and the unit outlast a link and storage", async () => {
  await editGame((now) => ({ ...now, unit: "wins" }));
  await openFragment(await linkFragment());
  expect(toSaved(game.value).version).toBe(3);
  await editGame((now) => fromSaved(structuredClone(toSaved(now))));
  expect([await counts(), (await gameFile()).unit]).toEqual(["4,6,8 | 10,12,14", "wins"]);
});

test("counts are set aside while the payoffs are no shares, and then come back", async () => {
  for (const edit of [asCosts, withOwnPayoffs]) {
    await editGame(edit);
    expect(await counts()).toBeUndefined();
    await undo();
  }
  await editGame((now) => setPayoff(now, 0, 0, plainCell(7)));
  expect(await counts()).toBeUndefined();
  expect(await answerOf(exact)).toBeDefined();
  await editGame((now) => setPayoff(now, 0, 0, plainCell(0.7)));
  expect(await counts()).toBe("4,6,8 | 10,12,14");
});

test("a paste brings its own counts, or leaves the old ones", async () => {
  await pasteCells("10% (20)\t20% (30)\n30% (40)\t40% (50)", [0, 1]);
  expect(await counts()).toBe("4,20,30 | 10,40,50");
  await pasteCells("10%\t20%", [0, 0]);
  expect(await counts()).toBe("4,20,30 | 10,40,50");
});

test("a typed record sets a cell and its mirror, and a bare number is a percentage", async () => {
  await importGame(new Blob(["a,b,winner\nRed,Blue,Red\nBlue,Red,Blue\nRed,Blue,Red"]));
  await acceptDraft(preview.value, false);
  await enterPayoff("14-10", [0, 1], 0);
  expect([await counts(), String((await gameFile()).payoffs)]).toEqual(["0,24 | 24,0", "0.5,7/12,5/12,0.5"]);
  await enterPayoff("55", [0, 1], 0);
  expect([await counts(), (await gameFile()).payoffs[0][1]]).toEqual(["0,24 | 24,0", "55%"]);
});
