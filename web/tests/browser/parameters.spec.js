/** A game as a model: formulas, their sliders, and a scene that keeps them. */
import { example } from "../gsas.js";
import { expect, test } from "./playground.js";

const slider = (page, name) => page.getByRole("slider", { name, exact: true });

test("hawk and dove is made from a blank game, turns pure at c, and is shared as a scene with its slider", async ({
  app,
  page,
  freshProfile,
}) => {
  await app.blank();
  for (const line of ["row", "column"]) {
    await app.enter(app.field(`Name of ${line} 1`), "Hawk");
    await app.enter(app.field(`Name of ${line} 2`), "Dove");
  }
  await page.getByLabel("Each player has their own payoffs").check();
  await page.getByLabel(/^Symmetric/).check();
  await app.enter(app.field("Payoff to Row, Hawk against Hawk"), "(v - c)/2");
  await app.enter(app.field("Payoff to Row, Hawk against Dove"), "v");
  await app.enter(app.field("Payoff to Row, Dove against Dove"), "v/2");
  await app.press("Add sliders for v, c");
  await app.enter(app.field("c, as a number"), "4");
  await app.shows("exact-value", 3 / 8);
  await app.tab("What if");
  await expect(page.getByTestId("holds")).toContainText("up to 4");

  await app.press("Present");
  await app.press("Hide game");
  await app.press("Add scene");
  await expect(app.notices).toContainText("scene 1");
  await page.keyboard.press("t");
  await expect(app.button("Copy link to the talk")).toBeEnabled();
  const link = await app.field("Link to the talk").inputValue();
  expect(link).toContain("#v4.deck.");
  const hall = await freshProfile({ viewport: { width: 1024, height: 768 }, reducedMotion: "reduce" });
  await hall.open(link);
  await slider(hall.page, "v").fill("6");
  await hall.shows("sweep-value", 1);
});

test("a parameter is renamed, refused a bad name, reloaded and removed, and the game stays the same", async ({
  app,
  page,
}) => {
  await app.openGame(example("hawk-dove"));
  await app.enter(app.field("Name of the parameter v"), "c");
  await expect(app.notices).toContainText("Two parameters are named c");
  await app.enter(app.field("Name of the parameter v"), "prize");
  await page.getByLabel("Show formulas").check();
  const fight = app.field("Payoff to Rival, Hawk against Hawk");
  await expect(fight).toHaveValue("(prize - c)/2");
  await expect(page).toHaveURL(await app.link());
  await page.reload();
  await app.press("Range of c");
  await app.press("Remove c");
  await expect(fight).toHaveValue("(prize - (5))/2");
  await app.shows("exact-value", 0.6);
});

test("one formula fills the grid, and its other names become sliders", async ({ app, page }) => {
  await app.blank();
  await app.menu("Edit the table", "Fill from a formula…");
  await app.field("Payoff to Row").fill("k abs(row - column)");
  await app.press("Fill the grid");
  await expect(page.getByRole("dialog")).toContainText("where it needs an operator");
  await app.field("Payoff to Row").fill("k * abs(row - column)");
  await app.field("Row's actions").fill("0 to 4");
  await app.press("Fill the grid");
  await app.shows("exact-value", 2);
  await slider(page, "k").fill("3");
  await app.shows("exact-value", 6);
});

test("after quick moves of a slider, the charts and the saved game are those of its last place", async ({
  app,
  page,
}) => {
  await app.open();
  await app.example("Fare inspection");
  const slider = page.getByRole("slider", { name: "fine", exact: true });
  const charts = () => page.locator(".learn canvas[role=img]").evaluateAll((all) => all.map((one) => one.toDataURL()));
  const before = await charts();
  await slider.focus();
  for (let move = 0; move < 8; move++) await page.keyboard.down("ArrowLeft"); // One held key is one drag.
  await page.keyboard.up("ArrowLeft");
  const fine = await slider.inputValue();
  expect(Number(fine)).toBeLessThan(30);
  await expect(app.field("fine, as a number")).toHaveValue(fine);
  await app.reaches("done");
  await expect(page).toHaveURL(/#./);
  await page.waitForTimeout(500); // Longer than a drag's saves are apart.
  const repainted = await charts();
  expect(repainted).not.toEqual(before);

  await page.reload();
  await app.reaches("done");
  await expect(slider).toHaveValue(fine);
  await expect.poll(async () => String(await charts()) === String(repainted)).toBe(true);
});

test("a formula typed before Symmetric is ticked gets its mirror too", async ({ app, page }) => {
  await app.blank();
  for (const line of ["row", "column"]) {
    await app.enter(app.field(`Name of ${line} 1`), "Hawk");
    await app.enter(app.field(`Name of ${line} 2`), "Dove");
  }
  await page.getByLabel("Each player has their own payoffs").check();
  await app.enter(app.field("Payoff to Row, Hawk against Hawk"), "(v - c)/2");
  await app.press("Add sliders for v, c");
  await page.getByLabel(/^Symmetric/).check();
  await app.enter(app.field("c, as a number"), "5");
  await expect(app.field("Payoff to Column, Hawk against Hawk")).toHaveValue(/^[-−]2$/);
  await expect(page.getByLabel(/^Symmetric/)).toBeChecked();
});
