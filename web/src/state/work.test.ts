import { expect, test } from "vitest";
import { gameFile, openExample } from "../../tests/unit/page.js";
import { reindexActions } from "../model/edits";
import { canRedo, editSettings, editWork, game, redo, undo, work } from "./work";

const retitle = (title, gesture) => editWork((now) => ({ ...now, title }), gesture);

test("undo and redo cover removing an action, settings and loading an example", async () => {
  await openExample("rps");
  const before = await gameFile();
  await editWork((now) => reindexActions(now, 0, [0, 2]));
  await editSettings((settings) => ({ ...settings, method: "hedge" }));
  await openExample("penalty-kicks");
  await undo();
  expect(game.value.players[0].actions).toEqual(["Rock", "Scissors"]);
  expect(work.value.settings.method).toBe("hedge");
  await undo();
  expect(work.value.settings.method).toBeUndefined();
  await undo();
  expect(await gameFile()).toEqual(before);
  await redo();
  expect(game.value.players[0].actions).toEqual(["Rock", "Scissors"]);
});

test("a gesture is one step, and a new edit ends what could be redone", async () => {
  await retitle("Before");
  const gesture = {};
  for (const title of ["A", "AB", "ABC"]) await retitle(title, gesture);
  await undo();
  expect([game.value.title, canRedo.value]).toEqual(["Before", true]);
  await retitle("Instead");
  expect(canRedo.value).toBe(false);
});

test("a slow edit is not overtaken by the next, and a refused one changes nothing", async () => {
  const slow = editWork(async (now) => ({ ...now, title: await new Promise((done) => setTimeout(done, 20, "Slow")) }));
  const refused = editWork(() => Promise.reject(new Error("no")));
  const quick = editWork((now) => ({ ...now, title: `${now.title}, quick` }));
  await expect(Promise.all([slow, refused])).rejects.toThrow("no");
  await quick;
  expect(game.value.title).toBe("Slow, quick");
});
