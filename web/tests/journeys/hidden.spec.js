/** Games with hidden information, made and used by the controls alone. SHOTS names a folder for pictures of it. */
import { expect, test } from "../browser/playground.js";
import { PHONE } from "../browser/touch.js";
import { gsas } from "../gsas.js";

const solved = (game) => JSON.parse(gsas(["solve", "-", "--method", "exact", "--format", "json"], game));

for (const [screen, options] of Object.entries({ desktop: { viewport: { width: 1440, height: 900 } }, phone: PHONE })) {
  test(`a forecast for one side gives advice by signal, on a ${screen}`, async ({ freshProfile }) => {
    const app = await freshProfile({ ...options, reducedMotion: "reduce" });
    const { page } = app;
    const shoot = (name) =>
      process.env.SHOTS && page.screenshot({ path: `${process.env.SHOTS}/${screen}-${name}.png` });
    const players = ["Harbour patrol of the north", "Smuggler"].map((name) => ({ name, actions: ["North", "South"] }));
    // biome-ignore format: a table
    await app.openGame({ gsas: 1, players, payoffs: [[1, 0], [0, 0]] });
    if (options.hasTouch) await app.tab("Game");
    await app.menu("Add for Smuggler", /^Situations/);
    await app.enter(app.field("Name of situation 2"), "Storm");
    await app.field("Who sees the situation").selectOption({ index: 1 });
    await app.press("Payoffs in Storm: the game’s");
    await app.enter(app.field("Payoff in Storm, North against North"), "0");
    await app.field("Payoff in Storm, South against North").focus();
    await app.paste("0\t1");
    await expect(app.button("Payoffs in Storm: 2 changes")).toBeVisible();
    await shoot("editor");
    await app.tab("Answer");
    await app.shows("answer-value", 0.5);
    await expect(page.getByTestId("strategy-0")).toContainText(/If you see Storm\s*South/);
    await expect(page.getByTestId("knowledge")).toContainText("The signal is worth 0.25 a round");
    await app.field("Today's signal").selectOption("Storm");
    await expect(page.getByTestId("odds")).toHaveText(/^South\s*100%$/);
    await shoot("answer");

    const viewer = await freshProfile();
    await viewer.page.goto(await app.link());
    await expect(viewer.page.getByTestId("odds")).toHaveText(/^South\s*100%$/);
    await page.reload();
    await app.shows("answer-value", 0.5);
    await app.press("Report");
    await expect(page.frameLocator("iframe").locator("main")).toContainText("Payoffs in Storm");
    await page.keyboard.press("Escape");

    // A forecast that is right with chance a leads to the one good action that often, and wins half of those rounds.
    if (options.hasTouch) await app.tab("Game");
    await app.field("Who sees the situation").selectOption({ index: 4 });
    await expect(app.field("Name of situation 3")).toHaveValue("Storm, forecast Situation 1");
    await app.enter(app.field("accuracy, as a number"), "0.9");
    await app.tab("Answer");
    await app.shows("answer-value", 0.45);
    await expect(page.getByTestId("knowledge")).toContainText("The signal is worth 0.2 a round");
  });
}

test("one deck is dealt from in Today, What if and Play, and agrees with the command line", async ({ app, page }) => {
  await app.open();
  await app.example("Card duel");
  await app.field("Both draw from one deck").check();
  await app.tab("Answer");
  await app.shows("answer-value", solved(await app.game()).value);
  const today = page.getByRole("group", { name: "Available today" });
  await today.getByRole("button", { name: "Pike" }).click();
  await today.getByRole("button", { name: "Dragon" }).click();
  await expect(page.getByTestId("odds")).toContainText("%");
  await today.getByRole("button", { name: "Dragon" }).click();
  await today.getByRole("button", { name: "Archer" }).click();
  await app.field("Copies held").selectOption("Pike, Archer, Archer");
  await app.press("Draw");
  await expect(page.getByTestId("drawn")).toContainText(/Play (Pike|Archer)/);

  await app.tab("Play");
  await app.press("Play 100 for me");
  await expect(page.getByTestId("mean")).toHaveAttribute("data-rounds", "100");
  await app.choose("What to play", "Your strategy");
  await expect(page.locator("#view")).toContainText("takes one set of weights");
  await app.tab("What if");
  await expect(page.getByTestId("solved")).toHaveAttribute("data-busy", "false");
  await app.tab("Learn");
  await app.reaches("done");
  await app.press("Undo");
  await expect(app.field("Both draw from one deck")).not.toBeChecked();
  await expect(app.card("Weights")).toBeVisible();
});
