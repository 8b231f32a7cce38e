/** Where browsers set limits of their own: vector instructions, long addresses, sandboxes, printing and the clipboard. */
import { pathToFileURL } from "node:url";
import { CHROMIUM_FLAGS } from "../../scripts/chromium.ts";
import { staticHost } from "../browser/host.js";
import { expect, Playground, test } from "../browser/playground.js";
import { example, gsas, inProject, linkTo, solve } from "../gsas.js";

test("without vector instructions a game is solved all the same", async ({ playwright, site, watch }) => {
  test.skip(process.arch !== "x64", "V8 can hide the instructions only of x86");
  const args = [...CHROMIUM_FLAGS, "--js-flags=--no-enable-sse4-1"];
  const browser = await playwright.chromium.launch({ executablePath: process.env.CHROMIUM, args });
  const page = await browser.newPage({ reducedMotion: "reduce", serviceWorkers: "block" });
  watch(page.context());
  const game = JSON.parse(gsas(["generate", "random", "40"])); // Rows this long go to the kernels.
  await page.goto(linkTo(game, site));
  // A function that makes a vector of an integer, and drops it.
  const vectors = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 9, 1, 7, 0, 65, 0, 253, 15, 26, 11];
  expect(WebAssembly.validate(Uint8Array.from(vectors))).toBe(true);
  expect(await page.evaluate((bytes) => WebAssembly.validate(Uint8Array.from(bytes)), vectors)).toBe(false);
  const app = new Playground(page, site);
  await app.shows("exact-value", solve(game, "--method", "exact").value);
  await app.reaches("done");
  await app.shows("value", solve(game).value);
  await browser.close();
});

test("a link that Firefox would not open is not offered, and the file is", async ({ app, page }) => {
  // Under the limit on payoffs, but each has 17 digits.
  const game = { ...JSON.parse(gsas(["generate", "random", "316"])), title: "Long decimals" };
  game.payoffs = game.payoffs.map((row, i) => row.map((_, j) => Math.sin(1 + i * 316 + j)));
  await app.open();
  await app.drop("long.json", JSON.stringify(game));
  await expect(app.field("Title")).toHaveValue("Long decimals");
  await app.press("Share");
  await expect(page.getByRole("dialog")).toContainText("too large for a link that browsers will open");
  expect(linkTo(game, app.address).length).toBeGreaterThan(2 ** 20);
  await expect(app.field("Link")).toHaveCount(0);
  await expect(app.field("Embed code")).toHaveCount(0);
  expect(JSON.parse((await app.saved(app.button("Save the game file"))).content)).toEqual(game);
});

test("the report's link opens the game in a new tab, and the report then prints", async ({ app, page, context }) => {
  await app.openGame(example("penalty-kicks"));
  await app.tab("Answer");
  await app.press("Report");
  const frame = page.locator(".report-frame");
  const [opened] = await Promise.all([context.waitForEvent("page"), frame.contentFrame().getByRole("link").click()]);
  await expect(opened.getByLabel("Title", { exact: true })).toHaveValue("Penalty kicks");
  await frame.evaluate(({ contentWindow }) => {
    contentWindow.print = () => document.body.setAttribute("data-printed", contentWindow.document.title);
  });
  await app.press("Print");
  await expect(page.locator("body")).toHaveAttribute("data-printed", /Penalty kicks/);

  await opened.goto("about:blank");
  await opened.setContent(String((await app.saved(app.button("Save as HTML"))).content));
  const pdf = (await opened.pdf({ format: "A4" })).toString("latin1");
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
  expect(pdf).toContain(Buffer.from("Penalty kicks", "utf16le").swap16().toString("hex").toUpperCase()); // its title
  expect(pdf).toContain(`/URI (${app.address}#v`);
});

test("an embed solves in a sandboxed frame, or says what its host lacks", async ({ app, page }) => {
  const game = example("penalty-kicks");
  const [course, plainHost] = [await staticHost(), await staticHost()];
  async function embedFrom(base) {
    const link = gsas(["link", "-", "--embed", "--base", base], game).trim();
    course.alter = () =>
      `<!doctype html><iframe sandbox="allow-scripts" src="${link}" width="900" height="600"></iframe>`;
    await page.goto(course.address);
    return page.frameLocator("iframe");
  }
  const frame = await embedFrom(app.address);
  await expect(frame.locator("body")).toHaveAttribute("data-state", "done");
  expect(Number(await frame.getByTestId("value").getAttribute("data-value"))).toBeCloseTo(solve(game).value, 8);
  await expect(frame.locator(".notice, .problem")).toHaveCount(0);
  await expect((await embedFrom(plainHost.address)).locator("body")).toContainText("Access-Control-Allow-Origin");
  for (const { stop } of [course, plainHost]) stop();
});

test("Help leads to the licences, on a site and in the single file", async ({ app, page, context }) => {
  const link = page.getByRole("link", { name: /licences/ });
  await app.open();
  await app.press("Help");
  const [opened] = await Promise.all([context.waitForEvent("page"), link.click()]);
  await expect(opened.locator("body")).toContainText("==== chart.js ====");
  await app.open(pathToFileURL(inProject("dist/gsas.html")).href);
  await app.press("Help");
  expect(String((await app.saved(link)).content)).toContain("==== chart.js ====");
});

test("a spreadsheet's clipboard, which has both text and HTML, pastes as a game", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open();
  const rows = [
    ["", "Bay & reef", "<Pier>"],
    ["Boat", "1,250.50", "(300)"],
    ["Drone", "-75", "2,000.00"],
  ];
  const cell = (text) => `<td class=xl65 align=right>${text.replace("&", "&amp;").replace("<", "&lt;")}</td>`;
  const html = `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><meta name=ProgId content=Excel.Sheet></head>
    <body><table><!--StartFragment--><col span=3>${rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join("")}<!--EndFragment--></table></body></html>`;
  const text = rows.map((row) => `${row.join("\t")}\r\n`).join("");
  await page.evaluate((item) => navigator.clipboard.write([new ClipboardItem(item)]), {
    "text/plain": text,
    "text/html": html,
  });
  await page.keyboard.press("ControlOrMeta+v");
  await expect(app.notices).toContainText("Imported a 2 × 2 game");
  const { players, payoffs } = await app.game();
  expect(players.map(({ actions }) => actions)).toEqual([
    ["Boat", "Drone"],
    ["Bay & reef", "<Pier>"],
  ]);
  expect(payoffs).toEqual([
    [1250.5, -300],
    [-75, 2000],
  ]);
});
