import { expect, test } from "vitest";
import { styleOf } from "../model/tableStyle";
import { styledSpelling } from "./cells";

function shown(...cells) {
  const row = {
    values: Float64Array.from(cells, (cell) => cell[0] ?? cell),
    texts: cells.map((cell) => cell[1] ?? ""),
  };
  return cells.map((_, j) => styledSpelling({ value: row.values[j], text: row.texts[j] }, styleOf([row]))).join(" ");
}

test("the numbers of one table share a style", () => {
  expect(shown(0, -1, 12000)).toBe("0 −1 12,000");
  expect(shown(0.5, 0.52341, 1 - 0.52)).toBe("0.500 0.523 0.480");
  expect(shown([0.5, "50%"], [0.523, "52.3%"], 0.48)).toBe("50.0% 52.3% 48.0%");
});

test("a style never passes a number off as another", () => {
  expect(shown(1000, 0.001, [1 / 3, "1/3"])).toBe("1,000 0.001 1/3");
  expect(shown(596333, 1.4)).toBe("596,333 1.4");
});
