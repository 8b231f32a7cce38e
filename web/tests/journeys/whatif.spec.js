import { expect, pixelsOf, test } from "../browser/playground.js";
import { example } from "../gsas.js";

const settled = (page) => expect(page.getByTestId("solved")).toHaveAttribute("data-busy", "false");

async function valueCurve(app) {
  const card = app.page.locator(".sweep-value");
  await card.getByRole("button", { name: /explanation/ }).click();
  const { content } = await app.saved(card.getByRole("button", { name: "CSV" }));
  await card.getByRole("button", { name: /explanation/ }).click();
  return String(content)
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").map(Number));
}

test("sweeping the pennies' λ gives 2λ − 1 below one half, and 0 above", async ({ app, page }) => {
  await app.openGame(example("pennies"));
  await app.tab("What if");
  await settled(page);
  const curve = await valueCurve(app);
  expect(curve.length).toBeGreaterThan(60);
  for (const [lambda, value] of curve) expect(value).toBeCloseTo(Math.min(0, 2 * lambda - 1), 8);
  expect(await pixelsOf(page.getByRole("img", { name: /^How often Matcher plays/ }), "row")).toBeGreaterThan(200);
});

test("the handle changes the game, as one undo step, and the worths and costs follow", async ({ app, page }) => {
  await app.openGame(example("pennies"));
  await app.tab("What if");
  await settled(page);
  // Playing half and half from both coins, Matcher shows Heads 5/8 of the time and loses 1/4.
  await app.shows("cost-0", 0.25);
  const box = await page.getByRole("img", { name: /^The value by/ }).boundingBox();
  await page.mouse.move(box.x + 0.75 * box.width, box.y + 50);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.25 * box.width, box.y + 50, { steps: 5 });
  await page.mouse.up();
  await app.reaches("done");
  const lambda = Number(await app.field("Probability of set 1 of Matcher").inputValue());
  expect(lambda).toBeLessThan(0.3);
  await app.shows("sweep-value", 2 * lambda - 1);
  const gain = app
    .card("Worth of having it always")
    .getByRole("row", { name: /^Matcher Tails/ })
    .getByRole("cell")
    .nth(3);
  await expect.poll(async () => Number(await gain.textContent())).toBeCloseTo(1 - 2 * lambda, 3);
  await app.press("Undo");
  await expect(app.field("Current setting")).toHaveValue("0.75");
  await app.hasNothingToUndo();
});

test("a payoff and a chance can be swept", async ({ app, page }) => {
  await app.open();
  await app.paste("1 -1\n-1 1");
  await expect(app.notices).toContainText("Imported");
  await app.tab("What if");
  await app.field("What to vary").selectOption({ label: "the payoff of" });
  await expect(page.getByRole("img", { name: "The value by Payoff of R1 against C1" })).toBeVisible();
  await settled(page);
  for (const [a, value] of await valueCurve(app)) expect(value).toBeCloseTo(Math.max(-1, (a - 1) / (a + 3)), 8);
  await app.field("What to vary").selectOption({ label: "Column's chance of" });
  await expect(page.getByRole("img", { name: "The value by Chance that Column has C1" })).toBeVisible();
  await app.field("Current setting").fill("0.2");
  await app.shows("sweep-value", 0.6);
  await expect(app.field("Chance that Column has C1")).toHaveValue("0.2");
});

test("a long sweep is drawn as it arrives, can be cancelled, and leaves no worker behind", async ({ app, page }) => {
  await app.open();
  await app.generate("rbs", 80);
  await app.tab("What if");
  await expect.poll(() => app.number("solved")).toBeGreaterThan(3);
  await expect(page.getByRole("img", { name: /^The value by/ })).toBeVisible();
  await app.press("Cancel");
  await settled(page);
  await expect(page.locator(".sweep-value")).not.toContainText("Finding where");
  const reached = await app.number("solved");
  expect(reached).toBeLessThan(200);
  await app.press("Finish");
  await expect.poll(() => app.number("solved")).toBeGreaterThan(reached);
  await app.tab("Learn");
  await expect.poll(() => page.workers().length).toBe(3);
});

test("a pinned answer is compared with later ones, in each view and after a reload", async ({ app, page }) => {
  await app.open();
  await app.example("Hawk and dove");
  await app.press("Pin this answer, to compare with");
  await app.enter(app.field("v, as a number"), "4");
  await expect(page.getByTestId("pin")).toContainText("Owner plays Hawk 80%, up from 40%");
  await expect(app.card("How often played").getByRole("listitem").filter({ hasText: "Pinned" })).toBeVisible();
  await app.tab("What if");
  await app.hasSaved("Hawk and dove");
  await page.reload();
  await expect(page.getByTestId("pin")).toContainText("v was 2.");
  await expect(page.locator(".sweep-value")).toContainText("Pinned");
  await app.press("Unpin");
  await expect(page.locator(".sweep-value")).not.toContainText("Pinned");
});
