import { expect, test } from "vitest";
import { answerOf, gameFile, linkFragment, openExample, openFragment, said } from "../../tests/unit/page";
import { exact, overall } from "../answers/exact";
import { renameActions, setPayoff, withOwnPayoffs } from "../model/edits";
import { plainCell } from "../model/game";
import { seenBy, withSituationNamed } from "../model/hidden";
import { withOneDeck } from "../model/oneDeck";
import { withChanges } from "../model/payoffChanges";
import { asCosts, insertActions, moveActions, removeActions, swapPlayers } from "../model/ranges";
import { withPlayer } from "../model/rules";
import { fromSaved, toSaved } from "../model/saved";
import { importLog } from "./logs";
import { notices } from "./notices";
import { pasteOwnPayoffs } from "./pastingOwnPayoffs";
import { showSituation } from "./selection";
import { editGame, game, undo } from "./work";

const value = async () => (await answerOf(exact)).solution.value;
const seeing = (pair) => editGame((now) => ({ ...now, situations: seenBy(now.situations, pair) }));
const FORECAST = -780 / 227;

test("signals and own payoffs outlast a reordering, a swap, a link and storage", async () => {
  await openExample("forecast");
  expect(await value()).toBeCloseTo(FORECAST, 9);
  await editGame((now) => moveActions(moveActions(now, 0, 0, 1, 2), 1, 2, 1, 0));
  expect(await value()).toBeCloseTo(FORECAST, 9);
  await editGame(swapPlayers);
  expect(await value()).toBeCloseTo(-FORECAST, 9);
  await editGame((now) => asCosts(asCosts(now)));
  const file = await gameFile();
  expect(file.situations[1].signals).toEqual(["", "a fog warning"]);
  await openFragment(await linkFragment());
  expect(toSaved(game.value).version).toBe(3);
  await editGame((now) => fromSaved(structuredClone(toSaved(now))));
  expect(await gameFile()).toEqual(file);
  await editGame(withOwnPayoffs);
  expect((await answerOf(exact)).solution.players[1].payoff).toBeCloseTo(FORECAST, 8);
});

test("a situation's other cells follow the game's, and its own go with their actions", async () => {
  await openExample("forecast");
  await editGame((now) => setPayoff(setPayoff(now, 0, 1, plainCell(-7)), 0, 2, plainCell(-20)));
  expect((await gameFile()).situations[1].payoffs[0]).toEqual([0, -7, -2]);
  await editGame((now) => removeActions(now, 1, 2, 1));
  expect((await gameFile()).situations[1].payoffs).toBeUndefined();
});

test("a block pasted into a situation changes only it, and must fit its actions", async () => {
  await openExample("forecast");
  const before = await gameFile();
  const place = { to: 0, row: 1, column: 1 };
  await pasteOwnPayoffs("-1/3\t-40\n-5\t-60", 1, place);
  const after = await gameFile();
  expect(after.payoffs).toEqual(before.payoffs);
  expect(after.situations[1].payoffs[0]).toEqual(before.situations[1].payoffs[0]);
  expect(after.situations[1].payoffs.slice(1, 3).map((row) => row.slice(1))).toEqual([
    ["-1/3", -40],
    [-5, -60],
  ]);
  await expect(pasteOwnPayoffs("1\t2\t3", 1, place)).rejects.toThrow("1 × 3 payoffs do not fit");
  await expect(pasteOwnPayoffs("Moon\t1\t2", 1, place)).rejects.toThrow("its names are not those");
  expect(await gameFile()).toEqual(after);
  await undo();
  expect(await gameFile()).toEqual(before);
});

test("a formula in a situation's payoff follows its parameter", async () => {
  await openExample("forecast");
  const parameters = [{ name: "f", value: plainCell(3) }];
  await editGame((now) =>
    withChanges({ ...now, parameters }, 1, [{ to: 0, row: 0, column: 2, cell: { value: 0, text: "1 - f" } }]),
  );
  expect(await value()).toBeCloseTo(FORECAST, 9);
  expect((await gameFile()).situations[1].payoffs[0][2]).toBe("1 - f");
});

test("who sees the situation decides whether it is a game of its own", async () => {
  await openExample("forecast");
  await seeing([true, false]);
  await editGame((now) => ({ ...now, situations: withSituationNamed(now.situations, 0, "Sun") }));
  expect((await gameFile()).situations[0].signals).toEqual(["Sun", ""]);
  await seeing([true, true]);
  expect((await gameFile()).situations[0].signals).toBeUndefined();
  showSituation(1);
  const [{ solution, game: shown }, whole] = [await answerOf(exact), (await answerOf(overall)).solution];
  expect([solution.value, shown.payoffs[0].values[2]]).toEqual([whole.situations[1].value, -2]);
  expect(whole.situations[0].value).toBeCloseTo(-4, 9);
});

test("with one deck, an edit of one player's cards is the other's too", async () => {
  await openExample("one-deck");
  await editGame((now) => moveActions(renameActions(now, 1, 0, ["Jester"]), 1, 0, 1, 4));
  await editGame((now) => insertActions(now, 0, 0, 1));
  await editGame((now) => withPlayer(now, 0, { rules: [{ ...now.players[0].rules[0], blanks: 2 }] }));
  const { players, payoffs, sharedDeck } = await gameFile();
  expect(players[0].actions).toEqual(["R6", "Knight", "Queen", "King", "Ace", "Jester"]);
  expect([players[1].actions, payoffs[5], sharedDeck]).toEqual([
    players[0].actions,
    [0, -1, -1, 3, 3, 0],
    { hands: [2, 2], blanks: 2 },
  ]);
});

test("a rule that one deck cannot have gives each player their own, and says so", async () => {
  await openExample("one-deck");
  await editGame((now) => withPlayer(now, 1, { rules: [] }));
  expect([game.value.oneDeck, said()]).toEqual([undefined, expect.stringContaining("a deck of their own")]);
  await editGame(withOneDeck);
  expect((await gameFile()).sharedDeck).toEqual({ hands: [2, 2] });
  await undo();
  await editGame((now) => withOneDeck(renameActions(now, 1, 0, ["Jester"])));
  expect(said()).toContain("the same actions");
});

test("related logs that no column explains can be counted as joint deals", async () => {
  await openExample("pennies");
  const days = Array.from({ length: 200 }, (_, day) => `${day + 1},${(day ** 3 % 1009) % 2 ? "1,0" : "0,1"}`);
  await importLog(new Blob([["Day,Heads,Tails", ...days].join("\n")]), [0, 1]);
  const offer = notices.value
    .flatMap(({ offers = [] }) => offers)
    .find(({ label }) => label === "Count as joint deals");
  await offer.run();
  expect(await value()).toBeCloseTo(1, 9);
  expect(said()).not.toContain("are related");
});
