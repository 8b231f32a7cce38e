import { example, gsas, solve } from "../gsas.js";
import { expect, test } from "./playground.js";
import { workbook } from "./workbook.js";

test("a block pasted into the grid is written from the active cell, and grows the game", async ({ app }) => {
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
});

test("one column from a spreadsheet keeps its decimal commas", async ({ app, page, context }) => {
  await app.open();
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.cell("Rock", "Rock").focus();
  await page.evaluate(() =>
    navigator.clipboard.write([
      new ClipboardItem({ "text/plain": "0,5\r\n1,75\r\n", "text/html": "<table><tr><td>0,5</table>" }),
    ]),
  );
  await page.keyboard.press("ControlOrMeta+v");
  await expect(app.notices).toContainText("Pasted 2 × 1 payoffs");
  await expect(app.cell("Paper", "Rock")).toHaveValue("1.75");
});

test("a matrix pasted on the page is imported, described, and can be undone", async ({ app }) => {
  await app.open();
  await app.paste("array([[ 3., -1.],\n       [-2.,  4.]])");
  await expect(app.notices).toContainText("Imported a 2 × 2 game");
  await expect(app.notices).toContainText("unlabelled");
  await app.shows("exact-value", 1);
  await app.press("Undo import");
  expect(await app.game()).toEqual(example("rps"));
});

test("dropped files of each kind give the same game", async ({ app }) => {
  await app.open();
  const files = {
    "semicolons.csv": Buffer.from("\ufeff;Süd;Nord\r\nLand;1,5;-2\r\nSee;0;3,25\r\n", "utf16le"),
    "gambit.nfg": 'NFG 1 R "" { "Row" "Column" } { { "Land" "See" } { "Süd" "Nord" } } 1.5 -1.5 0 0 -2 2 3.25 -3.25',
    "book.xlsx": workbook({
      About: [["Made in", 2026]],
      Draft: [
        [9, 9],
        [9, 9],
      ],
      Payoffs: [
        ["", "Süd", "Nord"],
        ["Land", 1.5, -2],
        ["See", 0, 3.25],
      ],
    }),
  };
  for (const [name, content] of Object.entries(files)) {
    await app.drop(name, content);
    await expect(app.field("Title")).toHaveValue(name.split(".")[0]);
    expect(await app.game(), name).toMatchObject({
      players: [{ actions: ["Land", "See"] }, { actions: ["Süd", "Nord"] }],
      payoffs: [
        [1.5, -2],
        [0, 3.25],
      ],
    });
  }
  await expect(app.notices).toContainText('"Payoffs" was read');
});

test("a refused file names the cause and the place, and leaves the game alone", async ({ app, page }) => {
  await app.open();
  await app.drop("holes.csv", ",A,B\nUp,1,2\nDown,3,\n");
  await expect(page.getByRole("alert")).toContainText(/holes\.csv was not imported.*line 3.*Down.*B/i);
  await app.drop(
    "cut.xlsx",
    workbook({
      Payoffs: [
        [1, 2],
        [3, 4],
      ],
    }).slice(0, 300),
  );
  await expect(page.getByRole("alert")).toContainText(/cut\.xlsx.*cut short or damaged/);
  await app.press("Import");
  await app.field("Table, matrix or link").fill("(3, 3), (0, 5)\n(5, 0), (1, 1)");
  await app.press("Import text");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("not zero-sum");
  await app.press("Close");
  await expect(app.button("Undo")).toBeDisabled();
});

test("a workbook's formulas are read only when they have been calculated", async ({ app, page }) => {
  await app.open();
  const formula =
    (result, kind = "n") =>
    (place) =>
      `<c r="${place}" t="${kind}"><f>A9</f><v>${result}</v></c>`;
  const refused = {
    placeholders: [[formula(0), formula(0)], /formula/],
    errors: [[formula("#DIV/0!", "e"), formula("#DIV/0!", "e")], /#DIV\/0!/],
    vast: [[1, () => '<c r="XFD1000000"><v>1</v></c>'], /limit/],
  };
  for (const [name, [cells, cause]] of Object.entries(refused)) {
    await app.drop(name, workbook({ Payoffs: [[1, 2], cells, [3, 4]] }));
    await expect(page.getByRole("alert")).toContainText(`${name} was not imported`);
    await expect(page.getByRole("alert")).toContainText(cause);
  }
  await app.drop(
    "calculated",
    workbook({
      Payoffs: [
        [1, 2],
        [formula(0), formula("0.57999999999999996")],
      ],
    }),
  );
  await expect(app.field("Title")).toHaveValue("calculated");
  expect((await app.game()).payoffs).toEqual([
    [1, 2],
    [0, 0.58],
  ]);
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
      page.getByRole("button", { name: `Import log for ${player}` }).click(),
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

test("every export is what the command line writes", async ({ app, page }) => {
  await app.open();
  const game = example("rps");
  const formats = {
    json: /^Game file/,
    csv: /^Spreadsheet/,
    latex: /^LaTeX/,
    nfg: /^Gambit table/,
    efg: /^Gambit tree/,
    lp: /^Linear/,
  };
  for (const [format, name] of Object.entries(formats)) {
    expect(await app.exported(name), format).toBe(gsas(["convert", "-", "--to", format], game));
  }
  const run = JSON.parse(await app.exported("This run as JSON"));
  expect(run.gap).toBe(await app.number("gap"));
  expect(Object.keys(run)).toEqual(Object.keys(solve(game)));
  expect(await app.exported("Exact answer as CSV")).toMatch(/^Row,Rock,/m);
  await app.press("Export");
  await app.saved(page.getByRole("button", { name: formats.nfg }));
  await expect(page.getByRole("dialog").getByRole("status")).toContainText(/availability/i);
});

test("each chart explains itself and exports PNG and CSV", async ({ app, page }) => {
  await app.open();
  const cards = await page.locator(".charts .card").all();
  expect(cards).toHaveLength(5);
  for (const card of cards) {
    await card.getByRole("button", { name: /explanation/ }).click();
    await expect(card.locator(".card-back > p")).toHaveText(/\w{3}.*\.$/);
    const { content: png } = await app.saved(card.getByRole("button", { name: "PNG" }));
    expect(png.toString("latin1", 1, 4)).toBe("PNG");
    expect(png.length).toBeGreaterThan(20_000);
    const { content: csv } = await app.saved(card.getByRole("button", { name: "CSV" }));
    expect(String(csv).trim().split("\n")).toHaveLength(await card.getByRole("row").count());
  }
});
