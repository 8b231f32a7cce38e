import { beforeEach, expect, test } from "vitest";
import { answerOf, linkFragment, openExample, openFragment } from "../../../tests/unit/page";
import { withOwnPayoffs } from "../../model/edits";
import { moveActions } from "../../model/ranges";
import { setExerciseStage } from "../../state/exercise";
import { acceptDraft, importGame, preview } from "../../state/importing";
import { setSwitches, switches } from "../../state/selection";
import { editGame, game } from "../../state/work";
import { confidence, contendersIn, isEstimated } from "./confidence";

const isIdle = () => !confidence.busy.value && !confidence.current.value;

async function openRecords(times = 1) {
  const record = (wins, losses) => `${wins * times}-${losses * times}`;
  const rows = [",A,B,C", `A,-,${record(11, 9)},${record(12, 8)}`, `B,,-,${record(12, 8)}`, "C,,,-"];
  await importGame(new Blob([rows.join("\n")]));
  await acceptDraft(preview.value, false);
}

beforeEach(() => openExample("rps"));

test("thin counts leave the other actions open, and a hundred times as many rule them out", async () => {
  await openRecords();
  const thin = (await answerOf(confidence)).confidence;
  expect([thin.draws, thin.matchUp, contendersIn(game.value, 0).toSorted()]).toEqual([200, true, [1, 2]]);
  expect(thin.players[0].guarantee.low).toBeLessThan(0.42);
  await openRecords(100);
  const thick = (await answerOf(confidence)).confidence;
  expect(thick.players[0].guarantee.low).toBeCloseTo(0.5, 8);
  expect(contendersIn(game.value, 0)).toEqual([]);
});

test("an earlier result's places are not read as those of a reordered game", async () => {
  await openRecords();
  await answerOf(confidence);
  await editGame((now) => moveActions(now, 0, 0, 1, 2));
  expect(contendersIn(game.value, 0)).toEqual([]);
  expect((await answerOf(confidence)).confidence.matchUp).toBe(true);
  expect(contendersIn(game.value, 0).toSorted()).toEqual([0, 1]);
});

test("without counts nothing is drawn until an error is given, which a link keeps and another game does not", async () => {
  expect(isIdle()).toBe(true);
  setSwitches({ payoffError: 0.25 });
  const found = (await answerOf(confidence)).confidence;
  expect(found.value.high - found.value.low).toBeGreaterThan(0.1);
  const link = await linkFragment();
  await openExample("rps");
  expect(switches.value.payoffError).toBe(0);
  await openFragment(link);
  expect((await answerOf(confidence)).confidence).toEqual(found);
});

test("nothing is drawn for an exercise, or for a game that is not zero-sum", async () => {
  await openRecords();
  setSwitches({ payoffError: 1 });
  setExerciseStage("open");
  expect(isIdle()).toBe(true);
  setExerciseStage(undefined);
  await editGame(withOwnPayoffs);
  expect([isIdle(), isEstimated(game.value)]).toEqual([true, false]);
});
