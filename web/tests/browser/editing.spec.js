import { example, solve } from "../gsas.js";
import { expect, pixelsOf, test } from "./playground.js";

test("a newcomer builds a 4×3 game with the keyboard alone and reads the answer", async ({ app, page }) => {
  await app.open();
  const { keyboard } = page;
  async function reach(control, key = "Tab") {
    await expect(control).toBeAttached();
    for (let presses = 0; !(await control.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses, "the control can be reached").toBeLessThan(80);
      await keyboard.press(key);
    }
  }
  async function activate(control, key) {
    await reach(control, key);
    await keyboard.press("Enter");
  }
  const kindOf = (name) => page.getByRole("radiogroup", { name: `Availability for ${name}` });

  await activate(app.button("Examples"));
  await activate(app.button("New blank game"));
  for (const [button, name] of [
    ["Add row", "row 3"],
    ["Add row", "row 4"],
    ["Add column", "column 3"],
  ]) {
    await activate(app.button(button));
    await expect(app.field(`Name of ${name}`)).toBeFocused();
  }
  await reach(app.field("Name of column 1"), "Shift+Tab");
  for (const text of "Reef Bay Cove North 3 -1 0 South -2 2 1/2 East 0 1 -1 Stay -1 -1 2".split(" ")) {
    await keyboard.type(text);
    await keyboard.press("Tab");
  }

  await reach(kindOf("Row").getByRole("radio", { checked: true }));
  await keyboard.press("ArrowRight");
  await reach(app.field("Chance that Row has North"));
  for (let presses = 0; presses < 8; presses++) await keyboard.press("PageDown");

  await reach(kindOf("Column").getByRole("radio", { checked: true }));
  await keyboard.press("ArrowLeft");
  await activate(app.button("Add set for Column"));
  await activate(
    page.getByRole("group", { name: "Actions in set 2 of Column" }).getByRole("button", { name: "Bay" }),
    "Shift+Tab",
  );
  await reach(app.field("Probability of set 2 of Column, as a number"));
  await keyboard.type("1\n");
  await expect(page.getByRole("alert")).toContainText("2");
  await activate(app.button("Make these sum to 1"));
  await app.reaches("done");

  const sets = [
    ["Reef", "Bay", "Cove"],
    ["Reef", "Cove"],
  ].map((actions) => ({ actions, probability: 0.5 }));
  const wanted = {
    gsas: 1,
    players: [
      {
        name: "Row",
        actions: ["North", "South", "East", "Stay"],
        availability: { kind: "independent", chances: [0.2, 1, 1, 1] },
      },
      { name: "Column", actions: ["Reef", "Bay", "Cove"], availability: { kind: "sets", sets } },
    ],
    payoffs: [
      [3, -1, 0],
      [-2, 2, "1/2"],
      [0, 1, -1],
      [-1, -1, 2],
    ],
  };
  const exact = solve(wanted, "--method", "exact");
  await expect(page.getByTestId("answer").locator("dd")).toHaveText(exact.players.map((player) => player.answer));
  expect(exact.players[0].answer).toContain("North whenever you can");
  expect(await app.game()).toMatchObject(wanted);
});

test("dragging a slider moves the exact marks and the polygon live, and is one undo step", async ({ app, page }) => {
  await app.openGame(example("penalty-kicks"));
  await expect(page.getByTestId("exact-value")).toBeVisible();
  const slider = app.field("Chance that Kicker has Middle");
  const triangle = page.getByRole("img", { name: "The mixes that Kicker can reach" });
  const mark = app
    .card(/How often played/)
    .getByRole("row", { name: /^Kicker Middle/ })
    .getByRole("cell")
    .nth(3);
  const box = await slider.boundingBox();
  const before = await app.number("exact-value");
  let area = await pixelsOf(triangle, "row");

  await page.mouse.move(box.x + 0.14 * box.width, box.y + box.height / 2);
  await page.mouse.down();
  for (const share of [0.19, 0.24]) {
    await page.mouse.move(box.x + share * box.width, box.y + box.height / 2, { steps: 4 });
    // With so little nerve the kicker goes for the middle whenever it is there.
    await expect(mark).toHaveText(await slider.inputValue());
    await expect.poll(() => pixelsOf(triangle, "row")).toBeGreaterThan(area * 1.1);
    area = await pixelsOf(triangle, "row");
  }
  expect(await app.number("exact-value")).toBeGreaterThan(before);
  await page.mouse.up();

  await app.press("Undo");
  await expect(slider).toHaveValue("0.1");
  await expect(app.button("Undo")).toBeDisabled();
  await app.shows("exact-value", before);
});

test("a bad cell is marked with its reason, and the last answer stays, dimmed", async ({ app, page }) => {
  await app.open();
  const value = await app.number("value");
  await app.enter(app.cell("Paper", "Rock"), "lots");
  await app.reaches("error");
  await expect(app.cell("Paper", "Rock")).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByRole("alert")).toContainText(/Paper against Rock: .*lots/);
  await expect(page.locator(".answer")).toHaveCSS("opacity", "0.4");
  expect(await app.number("value")).toBe(value);
  await app.enter(app.cell("Paper", "Rock"), "$1,200.50");
  await app.reaches("done");
  expect((await app.game()).payoffs[1][0]).toBe(1200.5);
});

test("undo and redo cover removing an action, settings and loading an example", async ({ app, page }) => {
  await app.open();
  await app.cell("Paper", "Rock").focus();
  await app.press("Remove row Paper");
  await app.field("Method").selectOption("hedge");
  await app.example("Penalty kicks");
  await page.keyboard.press("Control+z");
  await expect(app.field("Name of row 2")).toHaveValue("Scissors");
  await page.keyboard.press("Control+z");
  await expect(app.field("Method")).toHaveValue("cat-ftpl");
  await app.press("Undo");
  expect(await app.game()).toEqual(example("rps"));
  await app.press("Redo");
  await expect(app.field("Name of row 2")).toHaveValue("Scissors");
});

test("switching the kind of availability keeps what it can", async ({ app }) => {
  await app.open();
  await app.choose("Availability for Row", "Chances");
  await expect(app.field("Chance that Row has Rock")).toHaveValue("0.5");
  await app.choose("Availability for Row", "Always");
  await app.choose("Availability for Row", "Sets");
  expect(await app.game()).toEqual(example("rps"));
});

test("typing payoffs with Tab passes over the names", async ({ app, page }) => {
  await app.open();
  await app.cell("Rock", "Rock").click();
  for (const digit of "123456789") {
    await page.keyboard.press(digit);
    await page.keyboard.press("Tab");
  }
  await expect(app.cell("Scissors", "Scissors")).toHaveValue("9");
  await app.reaches("done");
  expect(await app.game()).toEqual({
    ...example("rps"),
    payoffs: [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ],
  });
});

test("notes are saved as they are typed, as one undo step", async ({ app, page }) => {
  await app.open();
  await app.field("Notes").fill("");
  await page.keyboard.type("Ask the harbour master");
  await expect(page).toHaveURL(/#v1\./);
  await app.hasSaved(example("rps").title);
  await app.press("Undo");
  await expect(app.field("Notes")).toHaveValue(example("rps").notes);
  await app.press("Redo");
  await expect(app.field("Notes")).toHaveValue("Ask the harbour master");
});

test("one huge payoff does not round the value away", async ({ app, page }) => {
  await app.open();
  await app.paste("[[1e12, 0, 1], [0, 0, 2], [1, 3, 0]]");
  await expect(page.getByTestId("exact-value")).toHaveText(/^(1\.2|6\/5)$/);
});
