import { expect, test } from "vitest";
import { listNames, shortNames } from "./names";

const berths = ["Container", "Passenger"].flatMap((use) =>
  [1, 2].map((k) => `North Harbour ${use} Terminal Berth ${k}`),
);

test("names that fit are left alone, and unlike names are cut at the end", () => {
  expect(shortNames(["Rock", "Paper"], 5)).toEqual(["Rock", "Paper"]);
  expect(shortNames(["Alexandria harbour", "Barcelona marina"], 9)).toEqual(["Alexandr…", "Barcelon…"]);
});

test("what names share is cut, and what differs is kept", () => {
  expect(shortNames(berths.slice(0, 2), 14)).toEqual(["…Berth 1", "…Berth 2"]);
  expect(shortNames(berths, 18)[3]).toBe("…Passenger…Berth 2");
  expect([11, 7].map((length) => shortNames(berths, length)[3])).toEqual(["Passenger…2", "Passe…2"]);
});

test("at every length the labels fit and differ", () => {
  const names = [...berths, "North Harbour", "North Harbour Container", "🌊".repeat(30), `${"🌊".repeat(30)}s`];
  for (let length = 4; length <= 45; length++) {
    const labels = shortNames(names, length);
    expect(new Set(labels).size, `at ${length}: ${labels}`).toBe(names.length);
    for (const label of labels) expect([...label].length, label).toBeLessThanOrEqual(length);
  }
});

test("a list counts what it leaves out", () => {
  expect(listNames(["A", "B", "C", "D"], 3)).toBe("A, B and 2 more");
  expect(listNames(["A", "B", "C", "D"], 3, [3, 0])).toBe("D, A");
});
