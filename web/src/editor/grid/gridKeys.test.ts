import { expect, test } from "vitest";
import { destination } from "./gridKeys";

const size = [3, 2];

test("Tab passes over the names unless it began at one, and leaves at the end", () => {
  expect(destination({ key: "Tab" }, [0, 1], size, false)).toEqual([1, 0]);
  expect(destination({ key: "Tab" }, [0, 1], size, true)).toEqual([1, -1]);
  expect(destination({ key: "Tab" }, [2, 1], size, false)).toBeUndefined();
});

test("arrows reach the names and the edges, but not the corner", () => {
  expect(destination({ key: "ArrowUp" }, [0, 1], size, false)).toEqual([-1, 1]);
  expect(destination({ key: "ArrowDown", ctrlKey: true }, [0, 1], size, false)).toEqual([2, 1]);
  expect(destination({ key: "ArrowLeft" }, [-1, 0], size, false)).toEqual([-1, 0]);
});
