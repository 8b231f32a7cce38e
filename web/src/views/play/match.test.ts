import { expect, test } from "vitest";
import { openExample } from "../../../tests/unit/page.js";
import { pace, solveContinually } from "../../state/solving";
import { newMatch } from "./equilibrium";
import { dealContinually, match, move } from "./match";

const played = (rounds) => expect.poll(() => match.answer.value?.score.rounds).toBe(rounds);

async function playThousand() {
  await played(0);
  for (let presses = 1; presses <= 10; presses++) {
    move({ auto: 100 });
    await played(100 * presses);
  }
  return match.answer.value.score.total / 1000;
}

test("a match is seeded, and the mean of a long one nears the value", async () => {
  pace.value = "full";
  solveContinually();
  dealContinually();
  await openExample("penalty-kicks");
  const mean = await playThousand();
  expect(Math.abs(mean - 74.852)).toBeLessThan(2);
  await openExample("penalty-kicks");
  expect(await playThousand()).toBe(mean);
  newMatch();
  expect(await playThousand()).not.toBe(mean);
});
