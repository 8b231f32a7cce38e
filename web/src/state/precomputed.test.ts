import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { inProject } from "../../tests/gsas.js";
import { answerOf, linkFragment, openExample, openFragment } from "../../tests/unit/page.js";
import { exact } from "../answers/exact";
import { setPayoff } from "../model/edits";
import { openFirstExample } from "./opening";
import { isPrecomputed, precomputed, runOnShow } from "./precomputed";
import { pace, pageState, run, startSolving } from "./solving";
import { DEFAULT_SETTINGS, editSettings, editWork, undo } from "./work";

const slotIn = (file) =>
  readFileSync(inProject(file), "utf8").match(/<script id="asset-precomputed.json".*?<\/script>/)[0];

beforeAll(() => {
  document.body.innerHTML = slotIn("dist/site/index.html");
});

test("the single file has the site's answers", () => {
  expect(slotIn("dist/gsas.html")).toBe(slotIn("dist/site/index.html"));
});

test("the precomputed run stands only for the first example as it opens", async () => {
  await openFirstExample();
  expect(isPrecomputed(runOnShow.value)).toBe(true);
  await editWork((game) => ({ ...game, title: "Mine" }));
  expect(isPrecomputed(runOnShow.value)).toBe(true);

  const edited = editWork((game) => setPayoff(game, 0, 0, { value: 3, text: "" }));
  expect(runOnShow.value, "while the edit waits its turn").toBeUndefined();
  await edited;
  expect([runOnShow.value, precomputed.value]).toEqual([undefined, undefined]);
  const link = await linkFragment();
  await undo();
  expect(isPrecomputed(runOnShow.value)).toBe(true);

  await editSettings((settings) => ({ ...settings, seed: 2 }));
  expect(runOnShow.value).toBeUndefined();
  await editSettings(() => DEFAULT_SETTINGS);
  await openExample("penalty-kicks");
  expect(precomputed.value).toBeUndefined();
  await openFragment(link);
  expect(precomputed.value).toBeUndefined();
});

test("the precomputed answers are those that the live engine gives", async () => {
  await editSettings(() => DEFAULT_SETTINGS);
  await openFirstExample();
  pace.value = "full";
  startSolving();
  await expect.poll(() => pageState.value).toBe("done");
  // The last round is opened up only for Step, which needs the live run.
  const { lastRound, choices, nudges, trace, ...live } = run.report.value;
  expect(live).toEqual({ ...precomputed.value.run, lastRound: undefined, trace: undefined });
  const toFourDigits = (_, value) => (typeof value === "number" && value % 1 ? Number(value.toPrecision(4)) : value);
  expect(precomputed.value.run.trace).toEqual(JSON.parse(JSON.stringify(trace, toFourDigits)));
  expect(await answerOf(exact)).toMatchObject(precomputed.value.exact);
  expect(runOnShow.value).toBe(run.report.value);
});
