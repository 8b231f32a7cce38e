import { expect, pixelsOf, test } from "../browser/playground.js";
import { gsas, solve } from "../gsas.js";

test("the 100×100 RBS game runs to the paper's gap", async ({ app, page }) => {
  await app.open();
  await app.generate("rbs", 100);
  await app.reaches("done");
  const exact = solve(gsas(["generate", "rbs", "100"]), "--method", "exact");
  await app.shows("exact-value", exact.value);
  const gap = await app.number("gap");
  expect(gap).toBeLessThan(0.06);
  expect(Math.abs((await app.number("value")) - exact.value)).toBeLessThanOrEqual(gap);
  expect(await pixelsOf(page.getByRole("img", { name: "The weights of Row" }), "row")).toBeGreaterThan(1000);
});

test("a 2,000×2,000 game opens and scrolls", async ({ app, page }) => {
  await app.open();
  await app.generate("random", 2000);
  await app.cell("R1", "C1").focus();
  await page.keyboard.press("Control+End");
  await expect(app.cell("R2000", "C2000")).toBeInViewport();
  await page.locator(".heat-map").click();
  await expect(app.cell("R1000", "C1000")).toBeAttached();
  expect(await page.locator(".grid input").count()).toBeLessThan(400);
  await expect.poll(() => app.number("round")).toBeGreaterThan(0);
});
