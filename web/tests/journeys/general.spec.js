import { expect, test } from "../browser/playground.js";
import { PHONE } from "../browser/touch.js";
import { example } from "../gsas.js";

test("a stag hunt is typed in, has three equilibria, and has one once the stag is rare", async ({ app, page }) => {
  await app.blank();
  await app.field("Each player has their own payoffs").check();
  // biome-ignore format: a table
  await app.typeTable(["Stag", "Hare"], ["Stag", "Hare"], [
    [[5, 5], [0, 3]],
    [[3, 0], [3, 3]],
  ]);
  await expect(app.field("Payoff to Column, Stag against Hare")).toHaveValue("3");
  const count = page.getByTestId("equilibria");
  await expect(count).toHaveText("3 equilibria");
  await expect(app.card("Answer")).toContainText("regret falls, but their play need not settle");

  const choices = page.getByRole("radiogroup", { name: /^Equilibrium on show/ }).getByRole("radio");
  await expect(choices).toHaveCount(3);
  for (const [label, advice] of [
    ["Stag, Stag: 5 and 5", "Always play Stag."],
    ["Stag/Hare, Stag/Hare: 3 and 3", "Play Stag 60.0%, Hare 40.0%."],
    ["Hare, Hare: 3 and 3", "Always play Hare."],
  ]) {
    await app.choose(/^Equilibrium on show/, label);
    await expect(page.getByTestId("answer").locator("dd")).toHaveText([advice, advice]);
    await expect(choices.and(page.locator(":checked"))).toHaveAccessibleName(label);
  }

  await page.getByRole("radio", { name: /5 and 5/ }).click();
  await app.shows("exact-value-1", 5);
  await expect(app.card("Answer")).toContainText("The bars show the equilibrium that you picked");
  await app.tab("Play");
  await page.getByRole("button", { name: /^Stag/ }).click();
  await expect(page.getByTestId("last-turn")).toContainText("You get 5, and they get 5.");

  // Hunting the stag pays Column only while Row can join at least 3/5 of the time.
  await app.tab("What if");
  await expect(app.card("Payoffs").getByRole("img").first()).toHaveAccessibleName(/Chance that Row has Stag/);
  await expect(page.getByTestId("holds")).toContainText("Number of equilibria: 1 at first, 3 above 60%");
  await app.shows("sweep-value", 5);
  const handle = app.field("Current setting");
  for (let tenths = 0; tenths < 3; tenths++) await handle.press("PageDown");
  await expect(app.field("Chance that Row has Stag, as a number")).toHaveValue("0.7");
  await expect(count).toHaveAttribute("data-busy", "false");
  await expect(count).toHaveText("3 equilibria");
  await app.shows("sweep-value", 0.7 * 5 + 0.3 * 3);
  for (let tenths = 0; tenths < 2; tenths++) await handle.press("PageDown");
  await expect(count).toHaveText("The only equilibrium");
  await app.shows("sweep-value", 3);
  await expect(app.notices).toContainText("The equilibrium that you picked is no longer one");
  await expect(page.getByTestId("holds")).toContainText("The advice holds");
});

test("on a phone, two long payoffs leave room for the way to the answer, and for What if's slider", async ({
  freshProfile,
}) => {
  const app = await freshProfile(PHONE);
  const game = example("inspection");
  game.payoffs = game.payoffs.map((row) => row.map((payoff) => payoff * -5535.271));
  game.columnPayoffs = game.columnPayoffs.map((row) => row.map((payoff) => payoff / 4859.3));
  await app.openGame(game);
  await app.tab("Game");
  const words = app.page.locator(".result-words");
  await expect(words).toContainText("Payoffs");
  expect(await words.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  await app.tab("What if");
  await expect(app.page.getByTestId("holds")).toBeVisible();
  expect((await app.field("Current setting").boundingBox()).width).toBeGreaterThan(100);
});

test("on a phone, a game with situations that is past the exact method shows its run's payoffs", async ({
  freshProfile,
}) => {
  const app = await freshProfile(PHONE);
  const actions = Array.from({ length: 301 }, (_, k) => `Site ${k + 1}`);
  const payoffs = [actions.map((_, k) => k % 7), actions.map((_, k) => k % 5)];
  const situations = ["Calm", "Storm"].map((name) => ({ name, probability: 0.5 }));
  const players = [{ actions: ["Stay", "Go"] }, { actions }];
  await app.openGame({ gsas: 2, players, situations, payoffs, columnPayoffs: payoffs });
  await app.tab("Game");
  await expect(app.page.locator(".result-words")).toContainText(/^Payoffs \d/);
});

test("infinitely many equilibria are listed by component, and each can be picked", async ({ app, page }) => {
  await app.openGame({
    gsas: 2,
    players: [
      { name: "Entrant", actions: ["Out", "In"] },
      { name: "Incumbent", actions: ["Share", "Fight"] },
    ],
    // biome-ignore format: a table
    payoffs: [[0, 0], [1, -1]],
    // biome-ignore format: a table
    columnPayoffs: [[2, 2], [1, -1]],
  });
  await expect(page.getByTestId("equilibria")).toContainText("Infinitely many equilibria in 2 connected components");
  const list = page.getByRole("combobox", { name: "Equilibrium on show" });
  await expect(list.getByRole("option", { name: /^Component 1 · Out/ })).toHaveCount(2);
  await list.selectOption({ label: "Component 1 · Out, Fight: 0 and 2" });
  await app.shows("exact-value-1", 2);
  await list.selectOption({ label: "Component 2 · In, Share: 1 and 1" });
  await app.shows("exact-value-1", 1);
});
