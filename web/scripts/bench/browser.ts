/** Measurements in Chromium, of the WebAssembly that ships. Without Chromium they are NaN. */
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "@playwright/test";
import { buildSync } from "esbuild";
import type { Options } from "../../src/model/wire";
import { CHROMIUM_FLAGS } from "../chromium";
import type { Source, TimeSolves } from "./inPage";
import { median } from "./native";

declare const timeSolves: TimeSolves;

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

/** The median milliseconds of some solves, after one that warms the worker. A single solve gets no warming. */
export async function timeInWorker(source: Source, options = EXACT, solves = 3): Promise<number> {
  if (solves > 1) await time([source], options);
  return median(await time(Array(solves).fill(source), options));
}

/** Each game's median milliseconds to an exact answer, over three passes. */
export async function timeEach(sources: Source[]): Promise<number[]> {
  const passes = [await time(sources, EXACT), await time(sources, EXACT), await time(sources, EXACT)];
  return sources.map((_, k) => median(passes.map((pass) => pass[k] ?? Number.NaN)));
}

/** Runs Random 200 for ten seconds as a user would, charts and all, and then pauses it some times. */
export async function watchedRun(fit: "sa" | "none"): Promise<{ rounds: number; pauseMs: number }> {
  const page = await openPage();
  if (!page) return { rounds: Number.NaN, pauseMs: Number.NaN };
  const press = (name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();
  await press("Examples");
  await page.getByLabel(/^Actions, /).fill("200");
  await press("Generate");
  await page.waitForSelector("[data-testid=exact-value]");
  await press("Settings");
  await page.getByLabel("Rounds", { exact: true }).fill("1e12");
  await page.getByLabel("Fit", { exact: true }).selectOption(fit);
  await press("Apply");
  const { rounds, pauses } = await page.evaluate(async () => {
    const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
    const toggle = (): void => document.querySelector<HTMLElement>(".run-buttons .primary")?.click();
    await wait(10_000);
    let reached = 0;
    const delays: number[] = [];
    for (let k = 0; k < 21; k++) {
      if (k > 0) {
        toggle();
        await wait(200);
      }
      const began = performance.now();
      toggle();
      while (document.body.dataset.state !== "paused") await wait(0);
      delays.push(performance.now() - began);
      // While a long run goes on, the round on show can be seconds old.
      reached ||= Number(document.querySelector<HTMLElement>("[data-testid=round]")?.dataset.value);
    }
    return { rounds: reached / 10, pauses: delays };
  });
  return { rounds, pauseMs: median(pauses) };
}
