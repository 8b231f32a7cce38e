import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  formatBound,
  formatColumn,
  formatDifference,
  formatPayoff,
  formatPercent,
  formatWholePercent,
  wholeNumber,
  withUnit,
} from "./numbers";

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

const rounding = readFileSync("../core/display/testdata/rounding.txt", "utf8").trim().split("\n");

test.each(rounding.map((line) => line.split(" ")))("the %s of %s is %s, as in Go", (style, x, text) => {
  expect({ percent: formatPercent, bound: formatBound }[style](Number(x))).toBe(text);
});

test("a table of percentages has its figures in percent, and a column shares its decimals", () => {
  expect([formatPayoff(0.5234, [0.3, 0.7, true]), formatBound(0.00411, [0.3, 0.7, true])]).toEqual(["52.34%", "0.42%"]);
  const column = (...values) => values.map(formatColumn(values, [-1, 1])).join(" ");
  expect([column(0.5, -1, 1e-17), column(1 / 3, -1)]).toEqual(["0.5 −1.0 0.0", "0.333 −1.000"]);
});

test("a share near none or all does not pass for it", () => {
  expect([0.004, 0.01, 0.996].map(formatWholePercent)).toEqual(["<1%", "1%", ">99%"]);
});

test("a typed count may group its thousands, and nothing else", () => {
  expect(wholeNumber("100,000", "Rounds", 1)).toBe(100000);
  expect(() => wholeNumber("1,5", "Rounds", 1)).toThrow("Rounds must be a whole number");
});

// core/display/unit_test.go has the same cases.
test.each([
  ["", "−86"],
  ["£k", "−£86k"],
  ["$", "−$86"],
  ["US$", "−US$86"],
  ["$ million", "−$86 million"],
  ["€/day", "−€86/day"],
  ["k€", "−86 k€"],
  ["M$", "−86 M$"],
  ["£000", "−86 £000"],
  ["%", "−86%"],
  ["% of stock", "−86% of stock"],
  [" points ", "−86 points"],
  ["USD", "−86 USD"],
])("the unit %s gives %s", (unit, written) => expect(withUnit("−86", unit)).toBe(written));

test("a percentage takes no second sign, and two of them differ by points", () => {
  expect(formatPayoff(0.55, [0, 1, true, "%"])).toBe("55%");
  expect(formatDifference(0.05, [0, 1, true, "wins"])).toBe("5 points");
  expect(formatDifference(5, [0, 100, false, "%"])).toBe("5 points");
  expect(formatBound(1234, [0, 1e4, false, "$"])).toBe("$1,234");
});
