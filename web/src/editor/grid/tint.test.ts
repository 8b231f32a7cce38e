import { expect, test } from "vitest";
import { favour } from "./tint";

test.each([[[1, 100]], [[-100, -1]], [[-1, 100]], [[0, 5]], [[3, 3]]])(
  "within %j the tint has the payoff's sign",
  (range) => {
    for (const value of range) expect(Math.sign(favour(value, range))).toBe(Math.sign(value));
  },
);

test("the tint spans the payoffs, however far they are from 0", () => {
  expect([1000, 1001].map((value) => favour(value, [1000, 1001]))).toEqual([0.1, 1]);
  expect(favour(-1, [-1, 4])).toBe(-0.25);
  expect(favour(0, [0, 0])).toBe(0);
});
