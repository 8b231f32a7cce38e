import { beforeEach, describe, expect, test } from "vitest";
import { exported, gameFile, linkFragment, openExample, openFragment, said } from "../../tests/unit/page.js";
import { enterPayoff } from "../editor/grid/typing";
import { withNewFallback } from "../model/fallback";
import { asCosts, rangeAsText, swapPlayers } from "../model/ranges";
import { withPlayer } from "../model/rules";
import { fromSaved, toSaved } from "../model/saved";
import { changesOf } from "./changes";
import { acceptDraft, chooseOptions, importGame, importTargets, preview } from "./importing";
import { dialog } from "./layout";
import { notices } from "./notices";
import { openStarter } from "./opening";
import { noteCopied, pasteCells } from "./pasting";
import { editGame, game, undo } from "./work";

const paste = (text, previewed) => importGame(new Blob([text]), previewed);
const drop = (content) => importGame(new File([content], "revised.csv"));
const payoffs = async () => String((await gameFile()).payoffs);
const changes = () => changesOf(preview.value.revises.game, preview.value.revises.table).map(({ text }) => text);
async function accept() {
  await acceptDraft(preview.value, true);
  dialog.value = undefined;
}

beforeEach(() => openExample("rps"));

describe("a table of losses", () => {
  const REVISED = "\tN\tS\nBoat\t0\t90\nJeep\t70\t10";
  beforeEach(async () => {
    await paste("\tN\tS\nBoat\t0\t80\nJeep\t50\t10");
    await notices.value[0].offers.find(({ label }) => label === "These are costs").run();
  });

  test.each([
    ["pasted on the page", () => paste(REVISED)],
    ["pasted into the grid", () => pasteCells(REVISED, [0, 0])],
    ["pasted without its names", () => pasteCells("0\t90\n70\t10", [0, 0])],
    ["pasted on the page without its names", () => paste("0\t90\n70\t10").then(accept)],
    ["dropped", () => drop(REVISED).then(accept)],
    [
      "pasted after a reload",
      () => editGame((now) => fromSaved(structuredClone(toSaved(now)))).then(() => paste(REVISED)),
    ],
    ["pasted into its link", async () => openFragment(await linkFragment()).then(() => paste(REVISED))],
  ])("is revised by one that is %s", async (_, act) => {
    await act();
    expect(await payoffs()).toBe("0,-90,-70,-10");
    expect(said()).toContain("read as costs");
    expect(game.value.players[0].actions).toEqual(["Boat", "Jeep"]);
    expect(game.value.reading.costs).toBe(true);
  });

  test("keeps its signs when its own export or its own cells come back", async () => {
    await drop(await exported("csv")).then(accept);
    expect(game.value.reading.costs).toBe(true);
    await enterPayoff("5", [0, 0], 0);
    await pasteCells(
      noteCopied(
        rangeAsText(game.value, [
          [0, 0],
          [0, 0],
        ]),
      ),
      [1, 1],
    );
    expect(await payoffs()).toBe("5,-80,-50,5");
  });

  test.each([
    ["undo", undo],
    ["the same command", () => editGame(asCosts)],
    ["a swap of the players", () => editGame(swapPlayers)],
  ])("is one of winnings after %s", async (_, act) => {
    await act();
    expect(game.value.reading?.costs).toBeFalsy();
    expect(await payoffs()).not.toContain("-");
  });
});

test("a revision is read in the range and with the sides that the game was", async () => {
  const sheet = (winner) =>
    `Match,Server,Returner,Winner,Set\n1,L,L,Server,1\n2,L,R,${winner},1\n3,R,L,Server,1\n4,R,R,Returner,1\nAll,,,4,`;
  await paste(sheet("Server"), true);
  await chooseOptions({ range: "B1:D5" });
  await chooseOptions({ sides: "different" });
  await acceptDraft(preview.value, false);
  dialog.value = undefined;
  await drop(sheet("Returner"));
  expect(preview.value.options).toEqual({ range: "B1:D5", sides: "different" });
  await accept();
  expect(await payoffs()).toBe("1,0,1,0");
});

test("targets make a game of costs, which a new list revises and its export does not spoil", async () => {
  await importTargets("Target,Loss\nDock,8\nMill,3");
  expect(game.value).toMatchObject({ title: "Guard some targets", reading: { costs: true } });
  await paste("Target,Loss\nDock,9\nMill,3");
  expect(await payoffs()).toBe("0,-3,-9,0");
  await paste(await exported("csv"));
  expect(await payoffs()).toBe("0,-3,-9,0");
});

test("targets with a loss for each weather keep those through a fallback and a new list", async () => {
  await importTargets("Bay,Calm (70%),Storm (30%)\nDock,8,2\nMill,3,6");
  const situations = async () =>
    (await gameFile()).situations.map((one) => `${one.name} ${one.probability} ${one.payoffs}`);
  expect(await situations()).toEqual(["Calm 0.7 undefined", "Storm 0.3 0,-6,-2,0"]);
  await editGame((now) => withNewFallback(now, 0));
  expect(await payoffs()).toBe("0,-3,-8,0,-8,-3");
  expect((await situations())[1]).toBe("Storm 0.3 0,-6,-2,0,-2,-6");
  await undo();
  await paste("Bay,Storm (30%),Calm (70%)\nMill,7,3\nDock,2,8", true);
  await chooseOptions({ layout: "targets" });
  expect(changes().join()).toContain("Storm from “Storm”");
  await accept();
  expect(await payoffs()).toBe("0,-2,-7,0");
  expect(await situations()).toEqual(["Calm 0.7 0,-8,-3,0", "Storm 0.3 undefined"]);
});

describe("among percentages", () => {
  beforeEach(() => paste("\tA\tB\nX\t50%\t40%\nY\t60%\t45%"));

  test.each([
    ["a pasted 55", () => pasteCells("55", [0, 0]), "55%,40%,60%,45%"],
    ["a typed 1", () => enterPayoff("1", [0, 0], 0), "1%,40%,60%,45%"],
    ["a pasted row", () => pasteCells("5.7\t0.5", [0, 0]), "5.7%,0.5%,60%,45%"],
    ["a revised table", () => paste("\tA\tB\nX\t51\t41\nY\t61\t46"), "51%,41%,61%,46%"],
    ["a row of shares", () => pasteCells("1\t0.5", [0, 0]), "1,0.5,60%,45%"],
  ])("%s is read as it was meant", async (_, act, expected) => {
    await act();
    expect(await payoffs()).toBe(expected);
  });
});

describe("updating a game", () => {
  const chances = (...values) => ({ kind: "independent", chances: values.map((value) => ({ value, text: "" })) });
  const give = (...rules) => editGame((now) => withPlayer(now, 0, { rules }));

  test("from its own CSV keeps a hand", async () => {
    await give({ kind: "hand", size: 2 }, chances(1, 0.5, 1));
    const before = await gameFile();
    await drop(await exported("csv"));
    expect(changes()).toEqual([]);
    await accept();
    expect(await gameFile()).toEqual(before);
  });

  test("from bare numbers keeps the names and the chances", async () => {
    await openStarter("blank");
    await editGame((now) => withPlayer(now, 0, { actions: ["Heli", "Boat"], rules: [chances(0.3, 1)] }));
    await paste("1 2\n3 4");
    expect((await gameFile()).players[0]).toMatchObject({
      actions: ["Heli", "Boat"],
      availability: { chances: [0.3, 1] },
    });
    expect(await payoffs()).toBe("1,2,3,4");
  });

  test("finds an action in another case", async () => {
    await give(chances(0.3, 1, 1));
    await paste(",Rock,Paper,Scissors\nPaper,1,2,3\nrock,4,5,6\nScissors,7,8,9");
    expect((await gameFile()).players[0].availability.chances).toEqual([1, 0.3, 1]);
    expect(said()).toContain("Row takes the table's spelling of rock.");
  });

  test("lists what will be lost", async () => {
    const half = { value: 0.5, text: "" };
    await give(chances(0.3, 1, 1), {
      kind: "sets",
      sets: [
        { actions: [2], probability: half },
        { actions: [0, 1], probability: half },
      ],
    });
    await paste(",Rock,Paper,Scissors,available\nRock,1,2,3,0.9\nPaper,4,5,6,1");
    expect(changes()).toEqual([
      "Row loses Scissors.",
      "That leaves 1 empty set of Row's, to be mended before the game can be solved.",
      "Row takes the table's chances for Rock.",
    ]);
  });
});

test("the page's CSV has no fraction, which a spreadsheet would take for a date", async () => {
  await paste(",A,available\nX,1/2,1/4\nY,40%,1");
  expect(await exported("csv")).toBe(",A,available\nX,0.5,0.25\nY,40%,1\n");
  expect(await payoffs()).toBe("1/2,40%");
});
