/** The site and the single file in Safari's engine. Pictures of each view are left in build/webkit. */
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { example, inProject, linkTo, serve, solve, TOUR } from "../gsas.js";
import { ENTER, launch } from "./driver.js";

let page;
let site;

before(async () => {
  site = await serve();
  page = await launch();
});

after(async () => {
  site?.stop();
  await page?.close();
});

async function expectSolved(game) {
  await page.find("body[data-state=done]");
  const value = await page.evaluate(() => Number(document.querySelector("[data-testid=value]").dataset.value));
  assert.ok(Math.abs(value - solve(game).value) < 1e-9, `the value is ${value}`);
}

const CELL = "[data-at='0,2']";
const cellText = async () => page.evaluate((cell) => cell.value, await page.find(CELL));
const ADDRESSES = { site: () => site.address, "single file": () => pathToFileURL(inProject("dist/gsas.html")).href };

for (const [name, address] of Object.entries(ADDRESSES)) {
  test(`the ${name} solves a link, replaces a clicked 1 by a typed 5, survives a reload and imports`, async () => {
    const game = example("rps");
    await page.resize(1280, 720);
    await page.open(linkTo(game, address()));
    await expectSolved(game);

    assert.equal(await cellText(), "1");
    await page.click(CELL);
    await page.type(`5${ENTER}`);
    await page.find("body[data-state=running]");
    assert.equal(await cellText(), "5");
    game.payoffs[0][2] = 5;
    await expectSolved(game);
    await page.reload();
    await expectSolved(game);

    await page.click("button", "Import");
    await page.type("[[3, -1], [-2, 4]]");
    await page.click("button", "Import text");
    await page.find("[data-testid=answer-value][data-value]");
    await page.find(".notice", "Imported a 2 × 2 game");

    await page.click("button", "Import");
    await page.type("one,two,rate\nAxe,Bow,60\nBow,Club,70".replaceAll("\n", ENTER));
    await page.click("button", "Import text");
    await page.click("button", "Even: 50");
    await page.find("td[data-filled=fill]");
    await page.screenshot("preview");
    await page.click("button", "Import this");
    await page.find(".notice", "Imported a 3 × 3 game");
  });
}

/** Runs in the page. */
function misplacedButtons() {
  const within = document.querySelector("dialog[open]") ?? document;
  const buttons = [...within.querySelectorAll(".button")]
    .map((button) => ({ button, box: button.getBoundingClientRect(), name: button.title || button.textContent }))
    .filter(({ button }) => button.getClientRects().length > 0);
  const faults = document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : [];
  if (!buttons.some(({ button }) => button.matches(".square"))) faults.push("there is no square button to check");
  for (const { button, box, name } of buttons) {
    if (button.closest(".header") && (box.left < 0 || box.right > innerWidth)) faults.push(`${name} is off screen`);
    if (!button.matches(".square")) continue;
    if (box.height < 16 || Math.abs(box.width - box.height) > 1) faults.push(`${name} is ${box.width}×${box.height}`);
    for (const { button: other, box: near, name: otherName } of buttons) {
      const across = Math.min(box.right, near.right) - Math.max(box.left, near.left);
      const down = Math.min(box.bottom, near.bottom) - Math.max(box.top, near.top);
      if (other !== button && other.parentNode === button.parentNode && across > 1 && down > 1) {
        faults.push(`${name} overlaps ${otherName}`);
      }
    }
  }
  return faults;
}

for (const [width, height] of [
  [1280, 720],
  [500, 844], // as narrow as the window goes
]) {
  test(`each view works at ${width} px, where square buttons neither collapse, overlap nor push the header out`, async () => {
    async function check(place) {
      await page.screenshot(`${width}-${place}`);
      assert.deepEqual(await page.evaluate(misplacedButtons), [], place);
      assert.equal(await page.evaluate(() => document.querySelector(".notice, .problem")?.textContent), null, place);
    }
    await page.resize(width, height);
    await page.open(linkTo(example("coast-patrol"), site.address));
    await page.find("body[data-state=done]");
    await check("solve");
    if (width < 700) await page.click("[aria-label=Menu]");
    await page.click("button", "Share");
    await page.find("dialog input");
    await check("share");
    await page.click("dialog [aria-label=Close]");
    await page.click("#tab-whatif");
    await page.find("[data-testid=solved][data-busy=false]");
    await check("whatif");
    await page.click("#tab-play");
    await page.click("button", "Play 100 for me");
    await page.find("[data-testid=mean][data-rounds='100']");
    await check("play");
    await page.click("#tab-lab");
    await page.click("button", "Run");
    await page.find("[data-testid=lab-done]:not([data-value='0'])");
    await page.click("button", "Cancel");
    await check("lab");
  });
}

for (const [name, address] of Object.entries(ADDRESSES)) {
  test(`the ${name} gives the tour, with a picture and live figures in every scene`, async () => {
    await page.resize(name === "site" ? 1024 : 500, 844);
    await page.open(`${address()}#tour`);
    for (const [k, { title, chart }] of TOUR.scenes.entries()) {
      await page.find(".scene h2", title);
      await page.find(`.picture-${chart} :is(.card, .verdict)`);
      await page.click(".scene-steps button", "Explain");
      await page.find(".explanation:not(.waiting-turn)");
      await page.find("body:not([data-state=running])");
      await page.screenshot(`tour-${name}-${k + 1}`);
      assert.equal(await page.evaluate(() => document.querySelector(".notice, .problem")?.textContent), null, title);
      assert.doesNotMatch(await page.evaluate(() => document.querySelector(".explanation").textContent), /[{…]/);
      await page.click(".scene-steps .primary");
    }
    await page.find("#tab-solve");
  });
}
