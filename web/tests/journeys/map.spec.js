import { axeFaults } from "../browser/legible.js";
import { expect, test } from "../browser/playground.js";
import { PHONE, swipe } from "../browser/touch.js";

const mapped = (page) => expect(page.getByTestId("map")).toHaveAttribute("data-busy", "false");

test("a map of two parameters names its regions, goes where it is clicked, and can be exported and linked", async ({
  app,
  page,
}) => {
  await app.open();
  await app.example("Fare inspection");
  await app.tab("What if");
  await app.field("Parameter to map against").selectOption({ label: "duty" });
  await app.enter(app.field("End of the map's duty"), "1.2");
  const card = app.card("What is played, by fine and duty");
  await expect(card).toContainText("There is no game at the crosses");
  await mapped(page);
  await expect(card).toContainText("Check, else Skip vs Dodge");
  await expect(card).toContainText("It shows one equilibrium");

  const picture = card.getByRole("img");
  const { width, height } = await picture.boundingBox();
  const [fine, duty] = [app.field("fine, as a number"), app.field("duty, as a number")];
  await picture.click({ position: { x: 0.9 * width, y: 0.4 * height } });
  await expect(fine).toHaveValue(/^5\d$/);
  expect(Number(await duty.inputValue())).toBeGreaterThan(0.5);
  await app.press("Undo");
  await expect(fine).toHaveValue("30");
  await expect(duty).toHaveValue("0.25");
  await card.getByRole("application").press("ArrowRight");
  await expect(fine).toHaveValue("32");

  await picture.click({ position: { x: 0.5 * width, y: 0.06 * height } });
  await expect(card).toContainText("where it fails");
  await picture.click({ position: { x: 0.5 * width, y: 0.6 * height } });
  await expect(card).not.toContainText("where it fails");

  await card.getByRole("button", { name: /explanation/ }).click();
  const table = String((await app.saved(card.getByRole("button", { name: "CSV" }))).content);
  expect(table.trim().split("\n")).toHaveLength(1 + 41 * 41);
  const drawing = String((await app.saved(card.getByRole("button", { name: "SVG" }))).content);
  expect(drawing).toContain(">Rider: mixes Pay, Dodge</text>");
  const { content: png } = await app.saved(card.getByRole("button", { name: "PNG" }));
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  expect(png.length).toBeGreaterThan(20_000);

  const link = await app.link();
  await page.goto("about:blank");
  await app.open(link);
  await expect(app.field("End of the map's duty")).toHaveValue("1.2");
  await mapped(page);
});

test("an embedded map goes where a finger taps", async ({ app, page, browser }) => {
  await app.open();
  await app.example("Fare inspection");
  await app.tab("What if");
  await app.field("Parameter to map against").selectOption({ label: "duty" });
  await mapped(page);
  await app.press("Share");
  await page.getByRole("dialog").getByRole("combobox").selectOption("map");
  await expect(app.field("Embed code")).toHaveValue(/src=/);
  const [, address] = (await app.field("Embed code").inputValue()).match(/src="(.*?)"/);

  const phone = await browser.newPage(PHONE);
  await phone.goto(address);
  await mapped(phone);
  await expect(phone.getByRole("tab")).toHaveCount(0);
  const fine = phone.getByRole("slider", { name: "fine", exact: true });
  await expect(fine).toHaveValue("30");
  await swipe(phone.getByRole("img", { name: "What is played" }), 0.9, 0, 0);
  await expect(fine).toHaveValue(/^5\d$/);
  await phone.close();
});

test("no map is offered of a game with one parameter", async ({ app }) => {
  await app.open();
  await app.example("Silent duel");
  await app.tab("What if");
  await expect(app.field("End of the range")).toBeVisible();
  await expect(app.field("Parameter to map against")).toHaveCount(0);
});

test("a scene shows the map of its own parameters, with its pin", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open();
  await app.example("Hawk and dove");
  await app.press("Pin this answer, to compare with");
  await app.tab("What if");
  await app.field("Which to vary").selectOption({ label: "c" });
  await app.field("Parameter to map against").selectOption({ label: "v" });
  await app.enter(app.field("v, as a number"), "7");
  await app.press("Present");
  await app.field("Chart").selectOption("map");
  await page.getByRole("button", { name: /^Add scene/ }).click();
  await page.getByRole("button", { name: /^Talk/ }).click();
  await app.press("Start the talk");
  await app.shows("scene", 1);
  await mapped(page);
  await expect(app.card("What is played, by c and v")).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByTestId("pin")).toContainText("v was 2.");
  expect(await axeFaults(page)).toEqual([]);
});
