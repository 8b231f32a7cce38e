/** What the user has chosen is in every view, export and link, and outlasts a reload. */

import { expect, test } from "../browser/playground.js";
import { example } from "../gsas.js";

/** Reloads once the address has caught up with what is on show. */
async function reload(app) {
  await expect(app.page).toHaveURL(await app.link());
  await app.page.reload();
}

async function exportOf(app, card, format) {
  await card.getByRole("button", { name: /explanation/ }).click();
  const { name, content } = await app.saved(card.getByRole("button", { name: format }));
  await card.getByRole("button", { name: /explanation/ }).click();
  return `${name}\n${content}`;
}

test("a picked equilibrium is in the bars, What if, the exports, the report's link and a reload", async ({
  app,
  page,
}) => {
  await app.openGame(example("stag-hunt"));
  await page.getByRole("radio", { name: /^Stag, Stag/ }).click();
  await app.shows("exact-value", 4.35);
  await reload(app);
  await app.shows("exact-value", 4.35);
  expect(await exportOf(app, app.card("How often played"), "CSV")).toMatch(/picked-equilibrium.*Ada,Stag,0\.9/s);
  await app.tab("What if");
  await expect(page.getByTestId("holds")).toBeVisible();
  expect(await exportOf(app, page.locator(".sweep-value"), "CSV")).toMatch(/^0\.9,4\.3(5|4999)/m);
  expect(await exportOf(app, page.locator(".sweep-value"), "SVG")).toContain(
    "Exact, varying: Chance that Ada has Stag",
  );
  await app.tab("Answer");
  await app.press("Report");
  const report = String((await app.saved(app.button("Save as HTML"))).content);
  await page.goto("about:blank");
  await app.open(report.match(/href="([^"]+)"/)[1]);
  await app.shows("answer-value", 4.35);
});

test("counts and a half-typed cell outlast a reload, and a second tab has the counts", async ({
  app,
  page,
  context,
}) => {
  await app.openGame(example("shared-weather"));
  await app.tab("Answer");
  await app.choose("Situation on show", "Storm (30%)");
  await expect(app.card("Today")).toContainText("in Storm");
  const count = "Times that Smuggler played Estuary";
  await app.enter(app.field(count), "12");
  await app.saved(app.button("Export the roster as CSV"));
  await expect(app.card("Today")).toContainText("Saved 30 days");
  await app.choose("Situation on show", "Calm (70%)");
  await expect(app.card("Today")).toContainText("in Calm");
  await expect(app.card("Today")).not.toContainText("Saved");
  await expect(app.field(count)).toHaveValue("");
  await app.choose("Situation on show", "Storm (30%)");
  await expect(page).toHaveURL(await app.link());

  await app.cell("Island", "Harbour").click();
  await page.keyboard.type("-1/");
  await page.reload();
  await expect(app.field(count)).toHaveValue("12");
  await expect(app.cell("Island", "Harbour")).toBeFocused();
  await page.keyboard.type("3\n");
  await expect(app.cell("Island", "Harbour")).toHaveAttribute("title", "-1/3");

  const second = await context.newPage();
  await second.goto(app.address);
  await expect(second.getByLabel(count)).toHaveValue("12");
});

test("an embed made in Storm shows Storm, and leads to the playground in Storm", async ({ app, page }) => {
  await app.openGame(example("shared-weather"));
  await app.choose("Situation on show", "Storm (30%)");
  await app.press("Share");
  await page.goto((await app.field("Embed code").inputValue()).match(/src="([^"]+)"/)[1]);
  const wayOut = page.getByRole("link", { name: "Open in the playground" });
  await expect(wayOut).toHaveAttribute("href", /#v/);
  const address = await wayOut.getAttribute("href");
  await page.goto("about:blank");
  await app.open(address);
  await expect(page.getByRole("radio", { name: /^Storm/ })).toBeChecked();
});

test("Lab's run on one's own game outlasts a reload, stands alone in Present, and is of no other game", async ({
  app,
  page,
}) => {
  await app.open();
  await app.tab("Lab");
  await app.choose("Experiment", "Convergence");
  await app.field("Games").selectOption("own");
  await app.button("Run").dblclick();
  await expect.poll(() => app.number("lab-done")).toBeGreaterThan(1);
  if (await app.button("Cancel").isVisible()) await app.press("Cancel");
  await expect(app.button("Run")).toBeEnabled();
  const done = await app.number("lab-done");
  await reload(app);
  await app.shows("lab-done", done);
  await app.press("Present");
  await expect(page.locator(".picture-lab-convergence .legend")).toContainText("Your run");
  await expect(page.locator(".picture .legend")).not.toContainText("recorded");
  await app.press("Next example");
  await expect(page.locator(".invitation")).toContainText("Press Run to try this game");
  await expect(app.button("Save all results as CSV")).toHaveCount(0);
});

test("What if tells the chart's edge from a change of advice, and its range can be set", async ({ app, page }) => {
  await app.openGame({
    gsas: 1,
    players: [{ actions: ["Up", "Down"] }, { actions: ["Left", "Right"] }],
    payoffs: [
      [0, 1],
      [2, 3],
    ],
  });
  await app.tab("What if");
  await expect(app.card("Worth of having it always")).toHaveCount(0);
  await app.field("What to vary").selectOption({ label: "the payoff of" });
  await expect(app.field("Row to vary")).toBeVisible();
  await app.enter(app.field("End of the range"), "10");
  await expect(app.field("Current setting")).toHaveAttribute("max", "10");
  await expect(page.getByTestId("holds")).toContainText(
    "The advice holds up to 2, and down to the chart’s edge at least",
  );
});

test("the first screen says what it is for with few controls, and pointing at an action lights it in the grid", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await app.open();
  await expect(page.getByText("How do you play when chance")).toBeInViewport();
  await expect(page.locator(".learn h3")).toHaveText([
    /^The weights/,
    /^applied to each hand/,
    /^give how often/,
    /^How it got there/,
  ]);
  const controls = await page
    .locator(":is(button, input, select, textarea):not(.grid *)")
    .evaluateAll((all) => all.filter((one) => one.checkVisibility({ visibilityProperty: true })).length);
  expect(controls).toBeLessThanOrEqual(48);

  const charts = await page.locator(":is(.weights, .example, .marginals) .plot canvas").all();
  const pictures = () => Promise.all(charts.map((chart) => chart.evaluate((canvas) => canvas.toDataURL())));
  const before = await pictures();
  await charts[2].hover();
  await expect(page.locator(".grid th.pointed input")).toHaveValue("Paper");
  await expect
    .poll(async () => (await pictures()).map((picture, k) => picture !== before[k]))
    .toEqual([true, true, true]);

  await app.menu("New", "A match-up table");
  await expect(page.locator(".learn h3")).toHaveText([/^How often played/, /^How it got there/]);
});

test("a 9×9 game with long names fits its pane, and a 15×15 one shows six columns", async ({ app, page }) => {
  for (const [size, least] of [
    [9, 9],
    [15, 6],
  ]) {
    const actions = Array.from({ length: size }, (_, k) => `Northern Harbour Berth ${k + 1}`);
    const payoffs = actions.map((_, i) => actions.map((_, j) => `${40 + ((7 * i + 3 * j) % 20)}%`));
    await page.goto("about:blank");
    await app.openGame({ gsas: 1, players: [{ actions }, { actions }], payoffs });
    await expect(page.locator(`[data-at="8,${least - 1}"]`)).toBeInViewport({ ratio: 1 });
  }
});

test("on a phone a shared game opens on its answer, with Draw in sight and no banner or Present", async ({
  app,
  page,
}) => {
  await app.openGame(example("shared-weather"));
  const link = await app.link();
  await page.goto("about:blank");
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open(link);
  await expect(app.button("Draw")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".welcome")).toHaveCount(0);
  const tabs = await page.getByRole("tablist").boundingBox();
  expect(tabs.y + tabs.height).toBeLessThan(0.12 * 844);
  await app.press("Menu");
  await expect(page.getByRole("menuitem", { name: "Share" })).toBeVisible();
  await expect(page.getByRole("menuitem", { name: "Present" })).toHaveCount(0);
});
