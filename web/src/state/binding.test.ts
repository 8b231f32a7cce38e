import { expect, test } from "vitest";
import { answerOf, exported, gameFile, linkFragment, openExample, openFragment } from "../../tests/unit/page";
import { filledByFormulas } from "../editor/grid/filling";
import { enterPayoff } from "../editor/grid/typing";
import { blankGame, renameActions, withOwnPayoffs } from "../model/edits";
import { firstFault } from "../model/faults";
import { mapFormulas, negatedFormula } from "../model/formulas";
import { matricesOf, payoffAt } from "../model/game";
import { withParameterAt, withParameters } from "../model/parameters";
import { asCosts, moveActions, rangeAsText, swapPlayers } from "../model/ranges";
import { fromSaved, toSaved } from "../model/saved";
import { sweep } from "../views/whatif/questions";
import { renamedInFormulas, SIDES_SWAPPED } from "./binding";
import { changesOf } from "./changes";
import { exportGame } from "./exporting";
import { withPastedFormulas } from "./pastedFormulas";
import { pasteCells } from "./pasting";
import { setSwitches } from "./selection";
import { commit, editGame, editWork, game, newWork, undo } from "./work";

const values = () => matricesOf(game.value).map((matrix) => matrix.map((row) => [...row.values]));
const withoutFormulas = (of) => mapFormulas(of, ({ value }) => ({ value, text: "" }));
const addMissing = () => editGame((now) => withParameters(now, [...(now.parameters ?? []), ...now.missingParameters]));

function openBlank(names, edit = (made) => made) {
  commit(newWork({ game: edit(renameActions(renameActions(blankGame(), 0, 0, names), 1, 0, names)) }));
}

test("hawk and dove is typed once, with its mirror, and its names become parameters", async () => {
  openBlank(["Hawk", "Dove"], withOwnPayoffs);
  setSwitches({ mirrored: true });
  await enterPayoff("(v - c)/2", [0, 0], 0);
  await enterPayoff("max(v, 0)", [0, 1], 0);
  await enterPayoff("v/2", [1, 1], 1);
  expect(firstFault(game.value)).toContain("the game has no parameter v");
  await addMissing();
  await editGame((now) => withParameterAt(now, 1, 5));
  expect(String(values())).toBe("-2,1,0,0.5,-2,0,1,0.5");
  expect((await gameFile()).columnPayoffs).toEqual([
    ["(v - c)/2", 0],
    ["max(v, 0)", "v/2"],
  ]);
  const { swept, curve } = await answerOf(sweep);
  expect([swept.name, curve.breakpoints]).toEqual(["v", [5]]);
});

test("a win rate's mirror is the rest of 100%", async () => {
  openBlank(["Aggro", "Ramp"]);
  await enterPayoff("50%", [0, 0], 0, [
    [0, 1],
    [0, 1],
  ]);
  setSwitches({ mirrored: true });
  await enterPayoff("57", [0, 1], 0);
  expect(payoffAt(game.value, 1, 0)).toEqual({ value: 0.43, text: "43%" });
  await enterPayoff("p - 10%", [0, 1], 0);
  expect(payoffAt(game.value, 1, 0).text).toBe("1 - (p - 10%)");
});

test("a drag is one step of undo, and a formula that fails on the way recovers", async () => {
  await openExample("hawk-dove");
  await enterPayoff("1/(v - 3)", [1, 0], 0);
  const [before, drag] = [values(), {}];
  await editGame((now) => withParameterAt(now, 0, 3), drag);
  expect(payoffAt(game.value, 1, 0)).toMatchObject({ text: "1/(v - 3)", fault: expect.stringContaining("zero") });
  await editGame((now) => withParameterAt(now, 0, 4), drag);
  expect([firstFault(game.value), payoffAt(game.value, 1, 0).value]).toEqual(["", 1]);
  await undo();
  expect(values()).toEqual(before);
});

test("a bad formula keeps its text and its cause through later edits", async () => {
  await openExample("hawk-dove");
  await enterPayoff("v +", [1, 0], 0);
  await editGame((now) => withParameterAt(now, 0, 3));
  expect(payoffAt(game.value, 1, 0)).toMatchObject({ text: "v +", fault: expect.stringContaining("it ends") });
});

test("chances follow their parameter, through a link and storage", async () => {
  await openExample("pennies-slider");
  await editGame((now) => withParameterAt(now, 0, 0.25));
  const file = await gameFile();
  const fragment = await linkFragment({});
  await openFragment(fragment);
  expect([fragment.slice(0, 3), await gameFile()]).toEqual(["v4.", file]);
  const saved = structuredClone(toSaved(game.value));
  expect(saved.version).toBe(3);
  expect(fromSaved(saved).players[0].rules[0].sets[1].probability).toEqual({ value: 0.75, text: "1 - λ" });
});

test("formulas in row and column follow a reordering, a renaming, costs and a swap", async () => {
  openBlank(["a", "b"]);
  await editWork((now) => filledByFormulas(now, ["0 to 0.3 by 0.1", "1, 2"], ["10row - k*column", ""]));
  expect(game.value.players[0].actions).toEqual(["0", "0.1", "0.2", "0.3"]);
  await editGame((now) => renameActions(moveActions(now, 0, 3, 1, 0), 1, 1, ["5"]));
  expect(String(values())).toBe("2,-2,-1,-5,0,-4,1,-3");
  await editGame(async (now) => asCosts(await renamedInFormulas(swapPlayers(now), SIDES_SWAPPED)));
  expect([String(values()), payoffAt(game.value, 0, 0).text]).toEqual(["2,-1,0,1,-2,-5,-4,-3", "10column - k*row"]);
  await expect(filledByFormulas(game.value, ["1 to 0", ""], ["row", ""])).rejects.toThrow("must rise");
  await expect(filledByFormulas(blankGame(), ["", ""], ["row", ""])).rejects.toThrow('"R1" is not a number');
});

test("no spreadsheet gets a live formula", async () => {
  await openExample("hawk-dove");
  await enterPayoff("=v", [1, 0], 0);
  const copied = rangeAsText(game.value, [
    [1, 1],
    [0, 0],
  ]);
  expect([copied, /=|v\/2/.test(await exported("csv"))]).toEqual(["(2, 2)", false]);
  expect(String(await exportGame(game.value, "csv"))).toContain("values at v = 2 and c = 5");
});

test("a pasted formula is entered, and a revised table says how many formulas it replaces", async () => {
  await openExample("hawk-dove");
  const table = withoutFormulas(game.value);
  expect(changesOf(game.value, table)).toEqual([]);
  await pasteCells("max(v, c) - 1e0", [1, 0]);
  expect(payoffAt(game.value, 1, 0)).toEqual({ value: 4, text: "max(v, c) - 1e0" });
  expect(changesOf(game.value, table)).toEqual([{ text: expect.stringContaining("loses 1 formula "), loses: true }]);
});

test("a pasted block of formulas is entered, grows the game, and is one step of undo", async () => {
  await openExample("hawk-dove");
  const before = game.value;
  await pasteCells("(v - c, v)\t=fine\t3\r\n1/2\tmax(v, 1e1)\t2k", [1, 0]);
  const texts = (row) => [0, 1, 2].map((column) => payoffAt(game.value, row, column).text);
  expect([texts(1), texts(2)].flat().map((text) => text.replace(/^=/, ""))).toEqual([
    "v - c",
    "fine",
    "",
    "1/2",
    "max(v, 1e1)",
    "2k",
  ]);
  expect(payoffAt(game.value, 1, 0, 1)).toEqual({ value: 2, text: "v" });
  expect([payoffAt(game.value, 1, 2).value, payoffAt(game.value, 2, 1).value]).toEqual([3, 10]);
  expect(game.value.missingParameters.map(({ name }) => name)).toEqual(["fine", "k"]);
  await undo();
  expect(game.value).toBe(before);
});

test.each([
  ["(v-c)/2\tv\n0\tv/2", true],
  ["row - column\n2", true],
  ["a\tb\n1\t2", false],
  ["\ta-b\nx\t2", false],
  ["Rock-Paper\t1\nTeam (A)\t2", false],
  ["A-B\t1\nC/D\t2", false],
  ["1\tn/a\n2\t-3", false],
  ["1e-3\t-5k\n2\t-3", false],
  ["v-c\t1\n2", false],
])("whether the paste %j is of formulas is %s", async (text, expected) => {
  expect(!!(await withPastedFormulas(blankGame(), text, [0, 0], 0))).toBe(expected);
});

test.each(["v", "v - c", "(v - c)/2", "-v + c", "(v)-(c)", "2^-k"])("%s is itself when negated twice", (formula) => {
  expect(negatedFormula(formula)).not.toBe(formula);
  expect(negatedFormula(negatedFormula(formula))).toBe(formula);
});
