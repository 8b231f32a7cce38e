import { expect, test } from "vitest";
import { example, gsas } from "../../tests/gsas.js";
import { exported, openExample } from "../../tests/unit/page.js";

test.each(["json", "csv", "latex", "nfg", "efg", "lp"])("the %s export is the command line's", async (format) => {
  await openExample("rps");
  expect(await exported(format)).toBe(gsas(["convert", "-", "--to", format], example("rps")));
});
