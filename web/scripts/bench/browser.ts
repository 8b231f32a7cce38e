/** Measurements in Chromium, of the WebAssembly that ships. Without Chromium they are NaN. */
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "@playwright/test";
import { buildSync } from "esbuild";
import type { Options } from "../../src/model/wire";
import { CHROMIUM_FLAGS } from "../chromium";
import type { PlayFor, Source, TimeConfidence, TimeMap, TimeRange, TimeSlide, TimeSolves } from "./inPage";
import { median } from "./native";

declare const timeSolves: TimeSolves;
declare const playFor: PlayFor;
declare const timeSlide: TimeSlide;
declare const timeConfidence: TimeConfidence;
declare const timeRange: TimeRange;
declare const timeMap: TimeMap;

const EXACT: Options = { method: "exact", seed: 1 };

let opened: { browser: Browser; page: Page } | undefined;

async function openPage(): Promise<Page | undefined> {
  if (opened || !process.env.CHROMIUM) return opened?.page;
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: CHROMIUM_FLAGS });
  const page = await browser.newPage({ reducedMotion: "reduce", viewport: { width: 1280, height: 720 } });
  opened = { browser, page };
  page.setDefaultTimeout(120_000);
  await page.goto(pathToFileURL("../dist/gsas.html").href);
  await page.waitForSelector("body[data-state=done]");
  await page.evaluate(
    buildSync({ entryPoints: ["scripts/bench/inPage.ts"], bundle: true, write: false }).outputFiles[0]?.text ?? "",
  );
  return page;
}

export async function closeBrowser(): Promise<void> {
  await opened?.browser.close();
  opened = undefined;
}

async function time(sources: Source[], options: Options): Promise<number[]> {
  const page = await openPage();
  return page?.evaluate((args) => timeSolves(...args), [sources, options] as const) ?? sources.map(() => Number.NaN);
}

/** The milliseconds of one solve. */
export async function timeOnce(source: Source, options = EXACT): Promise<number> {
  return median(await time([source], options));
}

/** The median milliseconds of three solves, after one that warms the worker. */
export async function timeInWorker(source: Source): Promise<number> {
  return median((await time(Array(4).fill(source), EXACT)).slice(1));
}

/** Each game's median milliseconds to an exact answer, over three passes. */
export async function timeEach(sources: Source[]): Promise<number[]> {
  const passes = [await time(sources, EXACT), await time(sources, EXACT), await time(sources, EXACT)];
  return sources.map((_, k) => median(passes.map((pass) => pass[k] ?? Number.NaN)));
}

/** Runs Random 200 for ten seconds as a user would, charts and all, and returns its rounds a second. It is left paused. */
export async function watchedRate(fit: "sa" | "none"): Promise<number> {
  const page = await openPage();
  if (!page) return Number.NaN;
  const press = (name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();
  await press("Examples");
  await page.getByLabel(/^Actions, /).fill("200");
  await press("Generate");
  await page.waitForSelector("[data-testid=exact-value]");
  await press("Settings");
  await page.getByLabel("Rounds", { exact: true }).fill("1e12");
  await page.getByLabel("Finding weights", { exact: true }).selectOption(fit);
  await press("Apply");
  await page.evaluate(() => playFor(10_000));
  // While a long run goes on, the round on show can be seconds old.
  return Number(await page.getByTestId("round").getAttribute("data-value")) / 10;
}

/** The median milliseconds that the page's run takes to pause. */
export async function pauseMs(): Promise<number> {
  const page = await openPage();
  const delays: number[] = [];
  while (page && delays.length < 21) delays.push(await page.evaluate(() => playFor(200)));
  return median(delays);
}

/** The median milliseconds from a move of a game's first slider until the first tab has drawn the new exact answer. */
export async function slideMs(fragment: string): Promise<number> {
  const page = await openPage();
  if (!page) return Number.NaN;
  await page.evaluate((hash) => Object.assign(location, { hash }).hash, fragment);
  await page.getByRole("slider", { name: "a", exact: true }).waitFor();
  await page.waitForSelector("body[data-state=done]");
  const delays: number[] = [];
  for (let step = 1; step <= 41; step++) delays.push(await page.evaluate((to) => timeSlide(to), step / 100));
  return median(delays);
}

/** The milliseconds from opening What if on a new page until it says over what range a game's advice holds. */
export async function rangeMs(fragment: string): Promise<number> {
  await closeBrowser();
  const page = await openPage();
  if (!page) return Number.NaN;
  const value = page.getByTestId("exact-value");
  const first = await value.getAttribute("data-value");
  await page.evaluate((hash) => Object.assign(location, { hash }).hash, fragment);
  await value.and(page.locator(`:not([data-value="${first}"])`)).waitFor();
  await page.waitForSelector("body[data-state=done]");
  const taken = await page.evaluate(() => timeRange());
  await closeBrowser(); // which would go on with the sweep
  return taken;
}

/** The median milliseconds of three maps of the parameters a and b. */
export async function mapMs(fragment: string): Promise<number> {
  const page = await openPage();
  const times: number[] = [];
  while (page && times.length < 3) times.push(await page.evaluate((link) => timeMap(link), fragment));
  return median(times);
}

/** The median milliseconds of three runs of 200 draws. */
export async function confidenceMs(fragment: string): Promise<number> {
  const page = await openPage();
  const times: number[] = [];
  while (page && times.length < 3) times.push(await page.evaluate((link) => timeConfidence(link), fragment));
  return median(times);
}
