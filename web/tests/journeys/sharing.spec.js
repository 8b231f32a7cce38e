import { staticHost } from "../browser/host.js";
import { expect, test } from "../browser/playground.js";
import { scanned } from "../browser/scanned.js";
import { example, gsas } from "../gsas.js";

async function makeOwnGame(app, title) {
  await app.open();
  await app.enter(app.cell("Rock", "Paper"), "-1/3");
  await app.enter(app.field("Title"), title);
  await app.hasSaved(title);
  await app.reaches("done");
}

test("a link gives another profile the same game and run, and spares its saved work", async ({ app, freshProfile }) => {
  await makeOwnGame(app, "Sent");
  await app.settings({ Seed: "77", Rounds: "30000" });
  await app.reaches("done");
  const link = await app.link();

  const other = await freshProfile({ reducedMotion: "reduce" });
  await makeOwnGame(other, "Theirs");
  await other.page.goto("about:blank");
  await other.page.emulateMedia({ reducedMotion: "no-preference" }); // The run is then paced, and cut into other batches.
  await other.open(link);
  expect(await other.game()).toEqual(await app.game());
  expect(await other.exported("This run as JSON")).toBe(await app.exported("This run as JSON"));
  expect(await other.number("round")).toBe(30_000);
  expect(JSON.parse(gsas(["convert", link, "--to", "json"]))).toEqual(await app.game());

  await other.enter(other.field("Title"), "Received");
  await other.hasSaved("Received");
  await other.press("My games");
  await other.page.getByRole("button", { name: /^Theirs/ }).click();
  await expect(other.field("Title")).toHaveValue("Theirs");
  await expect(other.cell("Rock", "Paper")).toHaveValue("−1/3");
});

test("a screenshot of the QR code decodes to the link, and Copy copies it", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await makeOwnGame(app, "For the hall");
  await app.press("Share");
  const link = await app.field("Link").inputValue();
  expect(await scanned(page)).toBe(link);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await scanned(page)).toBe(link);
  await app.press("Copy link");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(link);
});

test("a long link warns and offers the file", async ({ app, page }) => {
  await app.open();
  await app.generate("random", 40);
  await app.enter(app.cell("R1", "C1"), "7");
  await app.press("Share");
  await expect(page.getByRole("dialog")).toContainText("may cut it");
  expect(JSON.parse((await app.saved(app.button("Save the game file"))).content).payoffs[0][0]).toBe(7);
});

test("an embed solves inside another page's iframe, with the panels hidden, and saves nothing", async ({
  app,
  page,
}) => {
  await app.open();
  await app.example("Penalty kicks");
  await app.reaches("done");
  const value = await app.number("value");
  await app.press("Share");
  const snippet = await app.field("Embed code").inputValue();
  const blog = await staticHost();
  blog.alter = () => `<!doctype html><h1>A blog</h1>${snippet}`;
  await page.goto(blog.address);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("body")).toHaveAttribute("data-state", "done");
  await expect(frame.getByTestId("value")).toHaveAttribute("data-value", String(value));
  await expect(frame.getByRole("region", { name: "Game" })).toHaveCount(0);
  await expect(frame.getByRole("link", { name: "Open in the playground" })).toHaveAttribute("href", /#v1\./);
  await app.open();
  await expect(app.field("Title")).toHaveValue(example("rps").title);
  blog.stop();
});

test("reloading keeps the work, a cell with a fault included", async ({ app, page }) => {
  await app.open();
  await app.enter(app.cell("Rock", "Rock"), "2/7");
  await app.enter(app.cell("Paper", "Paper"), "ask Kim");
  await app.enter(app.field("Title"), "Half done");
  await app.hasSaved("Half done");
  for (const revisit of [() => page.reload(), () => page.goto(app.address)]) {
    await revisit();
    await app.reaches("error");
    await expect(app.cell("Rock", "Rock")).toHaveValue("2/7");
    await expect(app.cell("Paper", "Paper")).toHaveValue("ask Kim");
  }
});

test("the address follows the work, and Back and Forward follow the address", async ({ app, page }) => {
  await makeOwnGame(app, "First");
  await expect(page).toHaveURL(await app.link());
  await app.example("Penalty kicks");
  await expect(page).toHaveURL(await app.link());
  await page.goBack();
  await expect(app.field("Title")).toHaveValue("First");
  await page.goForward();
  await expect(app.field("Title")).toHaveValue("Penalty kicks");
});

test("Present enlarges the page, and its keys run the talk", async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await app.open();
  const rem = () => page.evaluate(() => Number.parseFloat(getComputedStyle(document.documentElement).fontSize));
  const usual = await rem();
  await app.press("Present");
  expect(await rem()).toBeGreaterThan(1.25 * usual);
  await page.keyboard.press("r");
  await app.reaches("ready");
  await page.keyboard.press("s");
  await app.shows("round", 1);
  await page.keyboard.press("Space");
  await app.reaches("done");
  await expect(page.locator(".stage .card")).toHaveCount(1);
  await page.keyboard.press("c");
  await expect(page.locator(".stage .card")).toHaveClass(/weights/);
  await app.enter(app.cell("Rock", "Rock"), "2");
  await page.keyboard.press("n");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Pennies with λ");
  await app.field("Probability of set 1 of Matcher").fill("0.2");
  await app.field("Chart").selectOption("all");
  await app.shows("exact-value", -0.6);
  await page.keyboard.press("Escape");
  await expect(app.button("Present")).toBeVisible();
});
