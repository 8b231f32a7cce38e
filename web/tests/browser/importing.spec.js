import { expect, test } from "./playground.js";
import { PHONE } from "./touch.js";

const BUDGET = "Budget,2031,,,\n,,Bay,Reef,Owner\n,Boat,1,-3,Ann\n,Drone,-2,2,Raj\nTax,0.2,6,7,8";
const place = (page, line, column) => page.locator(`[data-place="${line},${column}"]`);
const understood = (app) => app.card("The table as understood").locator("tbody td");

async function chooseCells(app) {
  await app.open();
  await app.press("Import");
  await app.field("Table, matrix or link").fill(BUDGET);
  await app.press("Import text");
  await app.press("Choose cells");
}

test("a range is chosen by a drag, and a click outside loses nothing", async ({ app, page }) => {
  await chooseCells(app);
  await place(page, 4, 4).dragTo(place(page, 2, 2));
  await expect(app.field("Cells")).toHaveValue("B2:D4");
  await page.mouse.click(3, 700);
  await expect(understood(app)).toHaveText(["1", "−3", "−2", "2"]);
  await app.press("Back");
  await page.mouse.click(3, 700);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await app.press("Import");
  await expect(app.field("Table, matrix or link")).toHaveValue(BUDGET);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a range is chosen by two taps", async ({ app, page }) => {
    await chooseCells(app);
    await place(page, 2, 2).tap();
    await place(page, 4, 4).tap();
    await expect(page.getByRole("dialog")).toContainText("2 × 2, from a matrix in B2:D4");
    await app.press("Import this");
    await app.shows("answer-value", -0.5);
  });
});

test("a list of targets becomes a game", async ({ app }) => {
  await app.open();
  await app.menu("New", "Guard some targets");
  await app.field("Targets").fill("Dock, 6\nMill, 3");
  await app.press("Make the game");
  await app.shows("answer-value", -2);
  await app.tab("What if");
  await expect(app.page.getByTestId("sweep-value"), "a loss, as in Answer").toHaveText(/^2(\.0+)?$/);
});

test("a click on the cell that Enter moved to selects it, and a second places the caret", async ({ app, page }) => {
  await app.open();
  await app.cell("Paper", "Rock").click();
  await page.keyboard.type("2\n");
  const next = app.cell("Scissors", "Rock");
  await expect(next).toBeFocused();
  await next.click();
  await page.keyboard.type("5");
  await expect(next).toHaveValue("5");
  await page.keyboard.press("Escape");
  await next.click({ position: { x: (await next.boundingBox()).width - 2, y: 10 } });
  await page.keyboard.type("5");
  await expect(next).toHaveValue("-15");
});

test("a deleted game can be brought back, and the open one stays deleted", async ({ app, page }) => {
  await app.open();
  for (const table of ["1 2\n3 4", "5 6\n7 8"]) {
    await app.drop("Tolls.txt", table);
    await app.shows("answer-value", Number(table[4]));
  }
  await app.press("My games");
  const games = app.card("Recent games").locator(".choice");
  await expect(games).toHaveText([/^Tolls \(2\).*open now$/, /^Tolls2 × 2/]);
  await app.button("Delete Tolls").dblclick();
  await app.press("Undo deleting Tolls");
  await expect(games.nth(1)).toBeEnabled();
  await app.press("Delete Tolls (2)");
  await expect(games.first()).toContainText("Deleted");
  await app.press("Close");
  await app.tab("What if");
  await page.reload();
  await app.press("My games");
  await expect(games).toHaveText([/^Tolls2 × 2/]);
});

test("an old address tells of newer work", async ({ app, page }) => {
  await app.open();
  await app.drop("Tolls.csv", ",A,B\nX,1,2\nY,3,4");
  await app.shows("answer-value", 3);
  const old = await app.link();
  await app.enter(app.cell("Y", "A"), "2.5");
  await app.enter(app.field("Title"), "Tolls in May");
  await app.hasSaved("Tolls in May");
  await page.goto("about:blank");
  await app.open(old);
  await app.press("Open my version");
  await app.shows("answer-value", 2.5);
});
