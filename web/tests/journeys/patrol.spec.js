/** A patrol's whole job, by the controls alone. SHOTS names a folder for pictures of it. */
import { expect, test } from "../browser/playground.js";
import { PHONE } from "../browser/touch.js";
import { gsas } from "../gsas.js";

const LOSSES = {
  "Kittiwake Bay": 120,
  "Gull Cove": 45,
  "Long Sands": 200,
  "St Bride's Haven": 80,
  "Black Rock Inlet": 150,
  "Herring Quay": 60,
  "Seal Point": 95,
  "Old Lifeboat Slip": 30,
  "Mermaid Hole": 180,
  "Porth Wen": 70,
  "Tern Island Sound": 110,
  "Far Reach": 140,
};
const FILE = `Bay,Loss (£k)\n${Object.entries(LOSSES).join("\n")}`;

for (const [screen, options] of Object.entries({ desktop: { viewport: { width: 1440, height: 900 } }, phone: PHONE })) {
  test(`twelve bays, two weathers and a boat that breaks give a page and a roster, on a ${screen}`, async ({
    freshProfile,
  }) => {
    test.slow();
    const app = await freshProfile({ ...options, reducedMotion: "reduce" });
    const { page } = app;
    const shoot = (name) =>
      process.env.SHOTS && page.screenshot({ path: `${process.env.SHOTS}/${screen}-${name}.png` });
    const press = (name) => app.button(name)[options.hasTouch ? "tap" : "click"]();
    await app.open();
    await app.drop("bays.csv", FILE);
    await press("Try: A list of targets");
    await expect(page.getByRole("dialog")).toContainText("12 × 12");
    await press("Import this");
    await expect(page.getByTestId("answer-value")).toBeVisible();
    if (options.hasTouch) await app.tab("Game");
    await app.enter(app.field("Name of the row player"), "Patrol");
    await app.enter(app.field("Name of the column player"), "Smuggler");
    await app.menu("Edit the table", "Set the unit…");
    await expect(app.field("Unit of the payoffs")).toBeFocused();
    await page.keyboard.type("£k\n");
    await shoot("unit");

    await app.kind("Patrol", "resource");
    await press("All the actions of Patrol need the resource");
    await app.enter(app.field("Name of the resource of Patrol"), "the boat");
    await app.enter(app.field("Chance that Patrol has the boat, as a number"), "4/5");
    await expect(page.getByTestId("fallback-0")).toContainText("20% of deals leave nothing");
    await shoot("void");
    await press("Make that an outcome for Patrol");
    await app.menu("Add for Patrol", /^Situations/);
    await app.enter(app.field("Name of situation 1"), "Calm");
    await app.enter(app.field("Name of situation 2"), "Storm");
    await app.kind("Patrol in Storm", "independent");
    await app.enter(app.field("Chance that Patrol has Far Reach in Storm, as a number"), "0");
    await shoot("storm");
    if (options.hasTouch) await app.tab("Answer");

    // Far Reach cannot be guarded in a storm, so its whole loss is taken.
    await expect(page.getByTestId("answer-value")).toHaveText("£140k");
    await shoot("answer");
    await press("Compare with the advice");
    await app.enter(app.field("Set all the listed counts of Patrol"), "1");
    const game = await app.game();
    const command = ["solve", "-", "--method", "exact", "--now", "even", "--format", "json"];
    const { practice } = JSON.parse(gsas(command, game));
    expect(practice.situations[0].payoff).toBeCloseTo(-200 * (1 - 0.8 / 12), 9);
    await app.shows("practice", practice.gain);
    await page.getByTestId("practice").scrollIntoViewIfNeeded();
    await shoot("now");

    await app.field("First day of the roster").fill("2028-02-01");
    await app.field("Days of the roster").fill("29");
    const { name, content } = await app.saved(app.button("Export the roster as CSV"));
    const seed = name.match(/seed-(\d+)/)[1];
    const drawn = gsas(["draw", "-", "--from", "2028-02-01", "--days", "29", "--seed", seed, "--format", "csv"], game);
    expect(String(content)).toBe(drawn);
    expect(drawn).toMatch(/^date,weekday,Calm,Storm,seed\n2028-02-01,Tuesday,[\w ]+,/);
    await shoot("roster");

    await page.reload();
    await app.shows("practice", practice.gain);
    await press("How sure is this?");
    await app.enter(app.field("How far off each payoff may be"), "10");
    await press("Report");
    const report = page.frameLocator("iframe").locator("main");
    await expect(report.locator(".result")).toHaveText(/^With this advice, Patrol loses £\d+k a round/);
    await expect(report).toContainText(/The advice is better by £[\d.]+k a round/);
    await expect(report).toContainText("0% for Far Reach");
    await expect(report).toContainText("200 tables with each payoff off by up to £10");
    await shoot("report");
    const link = await report.getByRole("link").getAttribute("href");
    await page.setContent(String((await app.saved(app.button("Save as HTML"))).content));
    for (const format of ["A4", "Letter"]) {
      const path = process.env.SHOTS && `${process.env.SHOTS}/report-${format}.pdf`;
      expect(String(await page.pdf({ format, path })).match(/\/Type \/Page\b/g), format).toHaveLength(1);
    }
    const manager = await freshProfile();
    await manager.page.goto(link);
    await manager.shows("practice", practice.gain);
  });
}

test("bays with a loss for each weather, and a boat that breaks, print on one page", async ({ app, page }) => {
  const rows = Object.entries(LOSSES).map(([bay, loss], k) => `${bay},${loss * 130},${(k + 3) * 700}`);
  await app.open();
  await app.drop("bays.csv", ["Bay,Unguarded in calm 70%,Unguarded in storm 30%", ...rows].join("\n"));
  await app.press("Try: A list of targets");
  await app.press("Import this");
  await app.kind("Guard", "resource");
  await app.press("All the actions of Guard need the resource");
  await app.press("Make that an outcome for Guard");
  await app.press("Compare with the advice");
  await app.enter(app.field("Set all the listed counts of Guard"), "1");
  await app.press("How sure is this?");
  await app.enter(app.field("How far off each payoff may be"), "500");
  if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/weathers.png` });
  await app.press("Report");
  const report = page.frameLocator("iframe").locator("main");
  await expect(report).toContainText("200 tables with each payoff off by up to 500");
  await expect(report.getByRole("row", { name: /^Any other/ })).toHaveCount(2);
  await page.setContent(String((await app.saved(app.button("Save as HTML"))).content));
  for (const format of ["A4", "Letter"]) {
    const path = process.env.SHOTS && `${process.env.SHOTS}/weathers-${format}.pdf`;
    expect(String(await page.pdf({ format, path })).match(/\/Type \/Page\b/g), format).toHaveLength(1);
  }
});

test("scenes keep a fallback, the unit and what we do now", async ({ app, page, freshProfile }) => {
  const boat = { kind: "resource", name: "boat", chance: 0.8, actions: ["North", "South"] };
  const players = [
    { name: "Patrol", actions: ["North", "South", "Port"], fallback: "Port", availability: boat },
    { name: "Smuggler", actions: ["North", "South"] },
  ];
  // biome-ignore format: a table
  await app.openGame({ gsas: 3, unit: "£k", players, payoffs: [[0, -200], [-100, 0], [-100, -200]] });
  await app.tab("Answer");
  await app.press("Compare with the advice");
  await app.enter(app.field("Times that Patrol played North"), "1");
  await app.press("Present");
  for (const [k, chart] of ["now", "strategies", "today"].entries()) {
    await app.field("Chart").selectOption(chart);
    await app.press("Add scene");
    await expect(app.notices).toContainText(`scene ${k + 1}`);
  }
  await page.keyboard.press("t");
  await app.field("Caption of scene 1").fill("It is worth {value}.");
  await app.field("Title of scene 1").fill("Today");
  await expect(app.button("Copy link to the talk")).toBeEnabled();

  const hall = await freshProfile();
  await hall.open(await app.field("Link to the talk").inputValue());
  await expect(hall.page.locator(".scene-words")).toContainText("It is worth −£80k.");
  await expect(hall.page.getByTestId("practice")).toContainText("better by £120k");
  await hall.page.keyboard.press("PageDown");
  await expect(hall.page.getByTestId("strategy-0")).toContainText("Port, in 20.0% of rounds");
  await hall.page.keyboard.press("PageDown");
  await hall.card("Today").getByRole("button", { name: "None" }).click();
  await hall.press("Draw");
  await expect(hall.page.getByTestId("drawn")).toHaveText("Play Port");
});
