import { expect, test } from "../browser/playground.js";
import { example, solve } from "../gsas.js";
import { workbook } from "../workbook.js";

test("a block pasted into the grid is written from the active cell, and grows the game", async ({ app, page }) => {
  await app.open();
  await app.cell("Scissors", "Paper").focus();
  await app.paste("1/3\t2,5\r\n(4)\t50%\r\n");
  await expect(app.notices).toContainText("Pasted 2 × 2 payoffs");
  expect((await app.game()).payoffs.slice(2)).toEqual([
    [-1, "1/3", 2.5],
    [0, -4, "50%"],
  ]);
  await app.field("Name of column 1").focus();
  await app.paste("Stone\tLeaf\tShears");
  await expect(app.field("Name of column 3")).toHaveValue("Shears");

  // One column from a spreadsheet keeps its decimal commas.
  await app.cell("Rock", "Stone").focus();
  await page.evaluate(() =>
    navigator.clipboard.write([
      new ClipboardItem({ "text/plain": "0,5\r\n1,75\r\n", "text/html": "<table><tr><td>0,5</table>" }),
    ]),
  );
  await page.keyboard.press("ControlOrMeta+v");
  await expect(app.notices).toContainText("Pasted 2 × 1 payoffs");
  await expect(app.cell("Paper", "Stone")).toHaveValue("1.75");
});

test("a matrix pasted on the page is imported, described, and can be undone", async ({ app, page }) => {
  await app.open();
  await app.paste("array([[1e12, 0, 1],\n       [0, 0, 2],\n       [1, 3, 0]])");
  await expect(app.notices).toContainText("Imported a 3 × 3 game");
  await expect(app.notices).toContainText("unlabelled");
  await expect(page.getByTestId("answer-value"), "one huge payoff does not round it away").toHaveText(/^(1\.2|6\/5)$/);
  await app.press("Undo import");
  expect(await app.game()).toEqual(example("rps"));
});

test("a dropped file is imported, and a refused one leaves the game alone", async ({ app, page }) => {
  await app.open();
  await app.drop("words.csv", ",A,B\nUp,1,2\nDown,3,many\n");
  await expect(page.getByRole("alert")).toContainText(/words\.csv was not imported.*line 3.*Down.*B/i);
  await app.press("Import");
  await app.field("Table, matrix or link").fill("1 2\n3 four");
  await app.press("Import text");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("four");
  await app.hasNothingToUndo();
  await app.drop("coast.csv", ",A,B\nUp,3,-1\nDown,-2,4\n");
  await app.shows("answer-value", 1);
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("a log of what was available becomes listed sets", async ({ app, page }) => {
  await app.open();
  const days = [
    ["Day", "Rock", "Paper", "Scissors"],
    ["Mon", 1, 1, 0],
    ["Tue", 1, 1, 0],
    ["Wed", 0, 0, 0],
    ["Thu", 0, 1, 1],
  ];
  const logs = { Row: Buffer.from(days.join("\n")), Column: Buffer.from(workbook({ Log: days })) };
  for (const [player, buffer] of Object.entries(logs)) {
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      app.menu(`Add for ${player}`, /from a log/),
    ]);
    await chooser.setFiles({ name: "log", mimeType: "application/octet-stream", buffer });
    await expect(app.notices).toContainText(`Counted 3 rows into 2 sets for ${player}`);
    await expect(app.notices).toContainText(/nothing/i);
  }
  const sets = [
    { actions: ["Rock", "Paper"], probability: "2/3" },
    { actions: ["Paper", "Scissors"], probability: "1/3" },
  ];
  expect((await app.game()).players.map((player) => player.availability.sets)).toEqual([sets, sets]);
});

test("two logs of the same storms are said to be related, and are grouped by the weather", async ({ app, page }) => {
  await app.open();
  await app.drop("losses.csv", ",Bay,Reef\nBoat,0,-8\nDrone,-4,0\n");
  await expect(app.notices).toContainText("Imported");
  const days = "Calm,1,1\nStorm,1,0\nCalm,1,1\nCalm,1,1\nStorm,1,0\n".repeat(20);
  await app.drop("patrol.csv", `Weather,Boat,Drone\n${days}`);
  await expect(app.notices).toContainText("for Row");
  await app.drop("smuggler.csv", `Weather,Bay,Reef\n${days}`);
  await expect(app.notices).toContainText("The two logs are related");
  await expect(app.notices).not.toContainText("--");
  await page.getByRole("button", { name: "Group by Weather" }).click();
  await expect(app.notices).toContainText("2 situations: Calm");
  const grouped = await app.game();
  expect(grouped.situations.map(({ name, probability }) => `${name} ${probability}`)).toEqual([
    "Calm 60/100",
    "Storm 40/100",
  ]);
  // A calm day is worth −8·4/(8+4), and a storm 0.
  expect(solve(grouped, "--method", "exact").value).toBeCloseTo(-1.6, 9);
});

test("an export is saved, and says beside its button what it left out, or why it was refused", async ({
  app,
  page,
}) => {
  await app.open();
  const game = example("rps");
  const run = JSON.parse(await app.exported("This run as JSON"));
  expect(run.gap).toBe(await app.number("gap"));
  expect(Object.keys(run)).toEqual(Object.keys(solve(game)));
  expect(await app.exported("Exact answer as CSV")).toMatch(/^Row,Rock,/m);
  await app.press("Export");
  await app.saved(page.getByRole("button", { name: /^Gambit table/ }));
  await expect(page.getByRole("dialog").getByRole("status")).toContainText(/^Gambit table: saved.*availability/is);

  await app.press("Close");
  await app.openGame({ ...game, gsas: 2, columnPayoffs: game.payoffs });
  await app.press("Export");
  await page.getByRole("button", { name: /^Linear program/ }).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(/^Linear program: nothing was saved.*sum/s);
});

test("each chart explains itself and exports PNG, SVG and CSV", async ({ app, page }) => {
  await app.open();
  const cards = await page.locator(".charts .card").all();
  expect(cards).toHaveLength(4);
  for (const card of cards) {
    await card.getByRole("button", { name: /explanation/ }).click();
    await expect(card.locator(".card-back > p")).toHaveText(/\w{3}.*\.$/);
    const { content: png } = await app.saved(card.getByRole("button", { name: "PNG" }));
    expect(png.toString("latin1", 1, 4)).toBe("PNG");
    await expect(card.getByRole("img").first(), "the chart stays beside its explanation").toBeVisible();
    const svg = String((await app.saved(card.getByRole("button", { name: "SVG" }))).content);
    expect(svg).toMatch(/^<svg.*>Rock, paper, scissors · Row.*CAT-FTPL, round 100,000<.*<\/svg>$/);
    expect(svg.match(/<path/g).length).toBeGreaterThan(5);
    expect(svg).not.toContain("NaN");
    expect(png.length).toBeGreaterThan(20_000);
    const { content: csv } = await app.saved(card.getByRole("button", { name: "CSV" }));
    expect(String(csv).trim().split("\n")).toHaveLength(await card.getByRole("row").count());
  }
});
