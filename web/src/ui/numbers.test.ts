import { expect, test } from "vitest";
import { formatBound, formatPayoff, formatPercent, formatWholePercent, wholeNumber } from "./numbers";

test.each([
  [-596333.33, [-2e6, 0], 0, "−596,333"],
  [-596333.33, [-2e6, 0], 5000, "−596,333"],
  [1.2, [0, 1e12], 0, "1.2"],
  [1e-17, [-1, 1], 0, "0"],
  [3000, [-1e20, 1e20], 0, "0"],
  [0.123456, [-1, 1], 0.004, "0.123"],
  [1000000.25, [1e6, 1e6 + 1], 0, "1,000,000.25"],
])("the payoff %d within %j, give or take %d, reads %s", (value, range, error, text) => {
  expect(formatPayoff(value, range, error)).toBe(text);
});

test("a bound is rounded up", () => {
  expect([0.00411, 1201, 0].map(formatBound)).toEqual(["0.0042", "1,300", "0"]);
});

test("a share near none or all does not pass for it", () => {
  expect([0, 0.0004, 0.001, 0.6449, 0.9996, 1].map(formatPercent)).toEqual(
    "0% <0.1% 0.1% 64.5% >99.9% 100%".split(" "),
  );
  expect([0.004, 0.01, 0.996].map(formatWholePercent)).toEqual(["<1%", "1%", ">99%"]);
});

test("a typed count may group its thousands, and nothing else", () => {
  expect(wholeNumber("100,000", "Rounds", 1)).toBe(100000);
  expect(() => wholeNumber("1,5", "Rounds", 1)).toThrow("Rounds must be a whole number");
});
