import { expect, test } from "./playground.js";

const PAGE_WORKERS = 3;

test("Cancel keeps the results so far and leaves nothing running", async ({ app, page }) => {
  await app.open();
  await app.tab("Lab");
  await app.choose("Size", "Full size");
  await app.press("Run");
  await expect.poll(() => app.number("lab-done")).toBeGreaterThan(0);
  await app.press("Cancel");
  await expect(app.button("Run")).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(PAGE_WORKERS);
  expect(await app.number("lab-done")).toBeGreaterThan(0);
  await expect(page.getByRole("alert")).toHaveCount(0);
});
