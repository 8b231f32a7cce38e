import { example } from "../gsas.js";
import { expect, test } from "./playground.js";

const MARKUP = "<img src=x onerror=alert(1)>";

test("markup in a name is text everywhere", async ({ app, page }) => {
  const game = JSON.parse(JSON.stringify(example("rps")).replace(/"(Scissors|Column)"/g, JSON.stringify(MARKUP)));
  await app.openGame({ ...game, title: `">${MARKUP}`, notes: MARKUP });
  await expect(app.field("Name of row 3")).toHaveAttribute("title", MARKUP);
  await expect(page.getByTestId("answer")).toContainText(MARKUP);
  await app.press("Step");
  await expect(page.getByTestId("last-round")).toContainText(MARKUP);
  for (const view of ["What if", "Play"]) {
    await app.tab(view);
    await expect(page.locator(".charts")).toContainText(MARKUP);
    await expect(page.locator("img")).toHaveCount(0);
  }
  await app.paste(`,${MARKUP},B\nUp,1,2\nDown,3,0`);
  await expect(app.notices).toContainText(MARKUP);
  await app.press("Undo import");
  await app.press("Share");
  const snippet = await app.field("Embed code").inputValue();
  const parsed = await page.evaluate(
    (html) =>
      [...new DOMParser().parseFromString(html.replace(" style=", " data-style="), "text/html").body.children].map(
        ({ title }) => title,
      ),
    snippet,
  );
  expect(parsed).toEqual([`">${MARKUP}`]);
  await expect(page.locator("img")).toHaveCount(0);
  await expect(page.locator("meta[http-equiv=Content-Security-Policy]")).toHaveAttribute(
    "content",
    /^default-src 'none'/,
  );
});

test("killed workers are reported and replaced, and the game and its paused run are kept", async ({ app, page }) => {
  await app.open();
  await app.enter(app.cell("Rock", "Paper"), "-2");
  await app.reaches("done");
  const [game, value] = [await app.game(), await app.number("value")];
  await app.press("Step");
  await app.reaches("paused");
  const killed = page.workers();
  expect(killed).toHaveLength(4);
  for (const worker of killed) await worker.evaluate(() => void setTimeout(() => self.close()));
  await expect(app.notices).toContainText("was replaced");
  await expect.poll(() => page.workers().length).toBe(0);
  await app.press("Step");
  await app.shows("round", 2);
  await app.press("Run");
  await app.reaches("done");
  expect(await app.number("value")).toBe(value);
  expect(await app.game()).toEqual(game);
});

test("without WebAssembly the page says so", async ({ app, page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(app.address);
  await app.reaches("error");
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly");
});

test("with storage blocked, the page warns and goes on", async ({ app, page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("denied", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage"]) Object.defineProperty(window, name, { get: refuse });
    history.pushState = history.replaceState = refuse;
  });
  await app.open();
  await app.enter(app.cell("Rock", "Paper"), "-2");
  await expect(app.notices).toContainText("not being saved");
  await app.reaches("done");
  expect((await app.game()).payoffs[0][1]).toBe(-2);
});
