import { expect, test } from "vitest";
import { separate } from "./tags";

test("tags that would overlap are stacked within the chart, and others stay by their curves", () => {
  const tags = [100, 98, 100, 20].map((y) => ({ x: 200, y, width: 50 }));
  const placed = separate([...tags, { x: 0, y: 99, width: 50 }], 10, 0, 100);
  expect(placed.filter(({ x }) => x > 0).map(({ y }) => y)).toEqual([20, 80, 90, 100]);
  expect(placed.find(({ x }) => x === 0).y).toBe(99);
});
