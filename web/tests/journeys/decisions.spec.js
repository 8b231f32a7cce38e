/** An analyst's jobs, each done by the controls alone. SHOTS names a folder for pictures of them. */
import { expect, test } from "../browser/playground.js";
import { example, gsas, solve } from "../gsas.js";

const shoot = (page, name) => process.env.SHOTS && page.screenshot({ path: `${process.env.SHOTS}/${name}.png` });
const tabbed = (rows) => rows.map((row) => row.join("\t")).join("\n");

/** The texts of one column of the table of actions, from the top. */
async function column(app, title) {
  const table = app.card("All the actions");
  const place = (await table.getByRole("columnheader").allTextContents()).indexOf(title);
  return table.locator(`tbody tr > :nth-child(${place + 1})`).allTextContents();
}

test("losses at 15 sites become today's site, a roster and a report", async ({ app, page }) => {
  const uses = ["Passenger", "Container", "Fuel"];
  const sites = Array.from(
    { length: 15 },
    (_, k) => `Northern Harbour ${uses[k % 3]} Terminal Berth ${1 + Math.floor(k / 3)}`,
  );
  const losses = sites.map((site, i) => [
    site,
    ...sites.map((_, j) => (i === j ? "$0" : `$${(4000 + 310 * j).toLocaleString("en")}`)),
  ]);
  await app.blank();
  await page.locator('[data-at="0,0"]').click();
  await app.paste(tabbed([["", ...sites], ...losses]));
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Answer");
  await app.press("Dismiss");
  await app.menu("Edit the table", "These are costs");
  await expect(page.locator('[data-at="0,1"]')).toHaveValue("−4,310");
  const headings = await page
    .locator(".grid-head input")
    .evaluateAll((inputs) => inputs.map((input) => [input.value, input.scrollWidth <= input.clientWidth]));
  expect(new Set(headings.map(([text]) => text)).size).toBe(headings.length);
  expect(headings.filter(([, whole]) => !whole)).toEqual([]);

  await app.kind("Row", "independent");
  await app.enter(app.field("Set all the listed chances of Row"), "90%");
  await app.menu("Add for Row", /^Situations/);
  await app.enter(app.field("Name of situation 1"), "Calm");
  await app.enter(app.field("Name of situation 2"), "Storm");
  for (const player of ["Row", "Column"]) {
    await app.kind(`${player} in Storm`, "independent");
    await app.field(`Search the chances of ${player} in Storm`).fill("berth 5");
    await app.enter(app.field(`Set all the listed chances of ${player} in Storm`), "0");
  }
  const game = await app.game();
  const answer = solve(game, "--method", "exact");
  expect(game.situations[1].availability[1].chances.slice(-4)).toEqual([1, 0, 0, 0]);
  await app.shows("overall", answer.value, 4);
  await app.shows("answer-value", answer.situations[1].value, 4);
  await shoot(page, "sites-answer");

  await expect(app.card("Today").getByTitle(`${sites[14]} is never dealt here`)).toBeDisabled();
  await app.card("Today").getByRole("button", { name: "None" }).click();
  for (const site of [sites[10], sites[11]]) await app.toggle("Available today", site);
  await expect(page.getByTestId("odds").locator(".action-line")).toHaveCount(2);
  await app.press("Draw");
  await expect(page.getByTestId("drawn")).toHaveText(/^Play Northern Harbour (Container|Fuel) Terminal Berth 4$/);

  await app.field("First day of the roster").fill("2028-03-01");
  const { content } = await app.saved(app.button("Export the roster as CSV"));
  const seed = (await app.card("Today").textContent()).match(/seed (\d+)/)[1];
  expect(String(content)).toBe(
    gsas(
      ["draw", "-", "--player", "row", "--from", "2028-03-01", "--days", "30", "--seed", seed, "--format", "csv"],
      game,
    ),
  );
  await shoot(page, "sites-today");

  await app.press("Report");
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("body")).toContainText("Storm");
  await page.locator("iframe").evaluate((element) => {
    element.contentWindow.print = () => element.toggleAttribute("data-printed");
  });
  await app.press("Print");
  await expect(page.locator("iframe")).toHaveAttribute("data-printed");
  await shoot(page, "sites-report");
});

test("a fighting game's dominated options, how far a payoff can move, and the reply to habits", async ({
  app,
  page,
}) => {
  const attacks = ["Strike", "Throw", "Shimmy", "Late strike", "Super", "Taunt"];
  const defences = ["Block", "Tech", "Jump", "Backdash", "Jab", "Reversal", "Sleep"];
  // biome-ignore format: a table
  const payoffs = [
    [0, 3, 3, 2, 4, -3, 5],
    [2, 0, -1, -1, 2, -3, 3],
    [0, 4, 1, 0, -1, 4, 1],
    [-1, 2, 2, 1, 1, -4, 4],
    [-4, 6, 6, 5, 6, 1, 7],
    [-2, -1, -2, -2, -3, -5, 0],
  ];
  await app.blank();
  await page.locator('[data-at="0,0"]').click();
  await app.paste(tabbed([["", ...defences], ...payoffs.map((row, i) => [attacks[i], ...row])]));
  await app.press("Dismiss");
  await app.kind("Row", "resource");
  await app.toggle("Actions of Row that need the resource", "Super");
  const game = await app.game();
  await app.shows("answer-value", solve(game, "--method", "exact").value);

  await app.card("All the actions").getByRole("button", { name: "Dominated by" }).click();
  expect((await column(app, "Action")).slice(0, 2).sort()).toEqual(["Late strike", "Taunt"]);
  expect((await column(app, "Dominated by")).filter(Boolean)).toHaveLength(2);

  await app.field("Times that Column played Block").focus();
  await app.paste("Block\t20\nTech\t3\nJump\t2");
  await app.enter(app.field("Times that Column played Jab"), "5");
  const reply = JSON.parse(
    gsas(["reply", "-", "--player", "row", "--against", "20,3,2,0,5,0,0", "--format", "json"], game),
  );
  await app.shows("reply", reply.value);
  await expect(page.getByTestId("reply")).toContainText("Always play Throw.");
  await page.getByTestId("reply").scrollIntoViewIfNeeded();
  await shoot(page, "fighter-reply");
  // Counts are no part of the game, so Undo among them leaves it alone.
  await app.field("Times that Column played Jab").press("ControlOrMeta+z");
  expect(await app.game()).toEqual(game);

  await app.tab("What if");
  await app.field("What to vary").selectOption({ label: "the payoff of" });
  await app.field("Row to vary").selectOption({ label: "Throw" });
  await expect(app.card("Value").getByRole("img").first()).toHaveAccessibleName(/Throw against Block/);
  const holds = page.getByTestId("holds");
  const [from, to] = [Number(await holds.getAttribute("data-from")), Number(await holds.getAttribute("data-to"))];
  const adviceAt = (payoff) =>
    solve({ ...game, payoffs: payoffs.with(1, payoffs[1].with(0, payoff)) }, "--method", "exact").players.map(
      ({ tiers }) => tiers.map(({ actions }) => actions.toSorted()),
    );
  expect([adviceAt(from + 0.01), adviceAt(to - 0.01)]).toEqual([adviceAt(2), adviceAt(2)]);
  expect(adviceAt(from - 0.01)).not.toEqual(adviceAt(2));
  await shoot(page, "fighter-what-if");
});

test("40 decks' win rates with an empty diagonal give a verdict, and the decks by share", async ({ app, page }) => {
  const decks = Array.from({ length: 40 }, (_, k) => `${["Aggro", "Control", "Midrange", "Combo"][k % 4]} ${k + 1}`);
  const edge = (i, j) => Math.sign(j - i) * (((7919 * (i + 3) * (j + 3) + 104729 * (i + j) ** 3) % 401) / 10 - 20);
  const rows = decks.map((deck, i) => [
    deck,
    ...decks.map((_, j) => (i === j ? "" : `${(50 + edge(i, j)).toFixed(1)}%`)),
  ]);
  const table = [["", ...decks], ...rows].map((row) => row.join(",")).join("\n");
  await app.open();
  await app.drop("decks.csv", table);
  await app.press("Import this");
  await expect(page.getByTestId("answer-value")).toHaveText("50%");

  const [player] = JSON.parse(gsas(["solve", "-", "--method", "exact", "--format", "json"], table)).players;
  expect(player.unique).toBe(true);
  await expect(page.getByTestId("strategy-0")).toContainText("is unique");
  const played = decks
    .filter((_, a) => player.marginal[a] > 1e-6)
    .sort((x, y) => player.marginal[decks.indexOf(y)] - player.marginal[decks.indexOf(x)]);
  expect(played.length).toBeGreaterThan(8);
  expect((await column(app, "Action")).slice(0, played.length)).toEqual(played);
  await shoot(page, "decks");
  await app.field("Search the actions").fill("combo");
  await expect.poll(() => column(app, "Action")).toHaveLength(10);
  const { content } = await app.saved(app.button("Export the table as CSV"));
  expect(String(content).trim().split("\n")).toHaveLength(11);
});

test("a range is copied out, the table is rearranged, and all of it is undone", async ({ app, page }) => {
  await app.open();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await app.cell("Rock", "Paper").hover();
  await page.mouse.down();
  await app.cell("Paper", "Scissors").hover({ force: true });
  await page.mouse.up();
  await page.keyboard.press("ControlOrMeta+c");
  expect(await copied()).toBe("-1\t1\n0\t-0.5");
  await page.keyboard.press("Shift+ArrowDown");
  await expect(app.card("Game")).toContainText("3 × 2 selected");
  await shoot(page, "range");
  await page.keyboard.press("ControlOrMeta+x");
  await expect(app.cell("Scissors", "Paper")).toHaveValue("0");
  await page.keyboard.press("ControlOrMeta+v");
  await expect(app.cell("Scissors", "Paper")).toHaveValue(/^1/);

  await app.cell("Paper", "Rock").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Insert row above" }).click();
  await expect(app.field("Name of row 2")).toBeFocused();
  await page.keyboard.type("Well");
  await page.keyboard.press("Tab");
  await app.menu("Edit the table", "Move column right");
  await expect(app.cell("Well", "Rock")).toBeFocused();
  await page.keyboard.press("Alt+Shift+ArrowRight");
  await app.menu("Edit the table", "Swap the players");
  const { players, payoffs } = await app.game();
  expect(players.map(({ name, actions }) => `${name}: ${actions}`)).toEqual([
    "Column: Paper,Scissors,Rock",
    "Row: Rock,Well,Paper,Scissors",
  ]);
  expect(payoffs[2]).toEqual([0, 0, "-1/2", 1]);
  await shoot(page, "rearranged");

  await expect(app.button("Restore the original")).toBeVisible();
  for (let steps = 0; steps < 7; steps++) await app.press("Undo");
  expect(await app.game()).toEqual(example("rps"));
  await expect(app.button("Restore the original")).toHaveCount(0);
});

test("the report of 15 long names prints on one page, and they stay text", async ({ page }) => {
  const names = Array.from(
    { length: 15 },
    (_, k) => `<b>Northern Harbour</b> Passenger and Container Terminal, Berth ${k + 1}`,
  );
  const chances = names.map((_, k) => 0.3 + k / 25);
  const player = (name) => ({ name, actions: names, availability: { kind: "independent", chances } });
  const payoffs = names.map((_, i) => names.map((_, j) => (i === j ? 0 : -12_000 - 731 * j)));
  const game = { gsas: 1, title: "Sites", players: [player("Guard"), player("Thief")], payoffs };
  await page.setContent(gsas(["solve", "-", "--method", "exact", "--format", "html"], game));
  await expect(page.locator("body")).toContainText("<b>Northern Harbour</b> Passenger");
  for (const format of ["A4", "Letter"])
    expect(String(await page.pdf({ format })).match(/\/Type \/Page\b/g), format).toHaveLength(1);
});

test("2,000 actions stay a few rows in the document, and the keys reach the last", async ({ app, page }) => {
  const actions = Array.from({ length: 2000 }, (_, k) => `Site ${k + 1}`);
  const payoffs = actions.map((_, i) => [i, 1999 - i, -i]);
  await app.open();
  await app.drop(
    "tall.json",
    JSON.stringify({
      gsas: 1,
      players: [
        { name: "Guard", actions },
        { name: "Thief", actions: ["A", "B", "C"] },
      ],
      payoffs,
    }),
  );
  const table = app.card("All the actions").getByRole("table");
  await expect(table).toHaveAttribute("aria-rowcount", "2001");
  await table.getByRole("button", { name: "Action" }).press("Enter");
  await page.keyboard.press("End");
  await expect(table.locator('[aria-rowindex="2001"] th')).toHaveText("Site 2000");
  await app.cell("Site 1", "A").press("Control+Shift+End");
  await expect(app.cell("Site 2000", "C")).toBeFocused();
  await expect(app.card("Game")).toContainText("2,000 × 3 selected");
  expect(await page.locator("tr").count()).toBeLessThan(60);
});
