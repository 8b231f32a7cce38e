import { expect, test } from "../browser/playground.js";
import { PHONE } from "../browser/touch.js";

const [RED, CONTROL, COMBO, RAMP] = [
  "Mono-Red Aggro (Burn, post-ban list)",
  "Azorius Control with the Wandering Emperor",
  "Lotus Field Combo, no sideboard plan",
  "Green Ramp (budget version)",
];

/** Control beats all three, but has met Combo only five times. Every seventh line has a name in lower case. */
function matchList() {
  const records = [
    [CONTROL, RED, 30, 10],
    [CONTROL, COMBO, 3, 2],
    [CONTROL, RAMP, 36, 4],
    [COMBO, RED, 24, 16],
    [COMBO, RAMP, 35, 5],
    [RED, RAMP, 34, 6],
  ];
  const matches = records.flatMap(([a, b, wins, losses]) => [
    ...Array(wins).fill([a, b, a]),
    ...Array(losses).fill([b, a, b]),
  ]);
  const lines = matches.map(([a, b, winner], k) => {
    const [first, second] = k % 2 ? [a, b] : [b, a];
    return `${(k % 5) + 1},"${first}","${k % 7 === 6 ? second.toLowerCase() : second}","${winner}"`;
  });
  return ["Round,Deck,Opponent,Winner", ...lines].join("\n");
}

const drawn = (app, draws) =>
  expect(app.page.locator(`[data-testid=draws][data-busy=false]`)).toHaveAttribute("data-value", draws);

test("a list of matches says which deck to bring, how sure that is, and what to test next", async ({
  app,
  page,
  freshProfile,
}) => {
  await app.open();
  await app.drop("league.csv", matchList());
  await app.press("Import this");
  await drawn(app, "200");
  await expect(app.cell(CONTROL, COMBO)).toHaveValue("60%");
  await expect(app.cell(CONTROL, COMBO).locator("..")).toHaveText("5 games");
  const advice = page.getByTestId("strategy-0");
  await expect(advice.locator("dt")).toHaveText(["Play", "Not ruled out", "Left out"]);
  await expect(advice.locator("dd")).toContainText(["Azorius", "Lotus Field", "Green Ramp"]);
  await expect(page.getByTestId("play-more")).toContainText(/(Azorius.*Lotus|Lotus.*Azorius).*5 games so far/);

  const card = app.card("How sure is this?");
  await card.getByRole("button", { name: /explanation/ }).click();
  const table = String((await app.saved(card.getByRole("button", { name: "CSV" }))).content);
  const [, low] = table.match(/What the advice guarantees,[^,]*,([^,]*)/);
  expect(Number(low)).toBeLessThan(0.4);
  expect(String((await app.saved(card.getByRole("button", { name: "SVG" }))).content)).toContain("played in");

  await app.press("Report");
  await expect(page.frameLocator(".report-frame").locator("body")).toContainText(/not ruled out: Lotus Field/);
  await page.keyboard.press("Escape");

  // The link gives the same figures on a phone.
  const words = await card.locator(".plots p").textContent();
  const phone = await (await freshProfile(PHONE)).open(await app.link());
  await drawn(phone, "200");
  await expect(phone.card("How sure is this?").locator(".plots p")).toHaveText(words);
  await phone.button("Try 2,000 tables").tap();
  await drawn(phone, "2000");
  expect(await phone.page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);

  // More games of that pair settle it, and Undo opens it again.
  await app.enter(app.cell(CONTROL, COMBO), "70-30");
  await expect(app.cell(COMBO, CONTROL).locator("..")).toHaveText("100 games");
  await expect(advice.locator("dt")).toHaveText(["Play", "Left out"]);
  await app.press("Undo");
  await expect(advice.locator("dt")).toHaveText(["Play", "Not ruled out", "Left out"]);
});

test("a game without counts asks how far off it may be, and the draws can be cancelled", async ({ app, page }) => {
  await app.open();
  await app.generate("random", 100);
  await app.tab("Answer");
  await app.press("How sure is this?");
  await expect(app.field("How far off each payoff may be")).toBeFocused();
  await app.enter(app.field("How far off each payoff may be"), "0.1");
  await expect(page.getByTestId("guarantee")).toBeVisible();
  await app.press("Cancel");
  await expect(page.getByTestId("draws")).toContainText(/Stopped with \d+ of 200/);
  await app.press("Hide");
  await expect(app.card("How sure is this?")).toHaveCount(0);
  await expect(app.button("How sure is this?")).toBeFocused();
});
