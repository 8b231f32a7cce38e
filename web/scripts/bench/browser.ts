/** Measurements in Chromium, of the WebAssembly that ships. */
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "@playwright/test";
import { buildSync } from "esbuild";
import type { Options, Origin } from "../../src/model/wire";
import { CHROMIUM_FLAGS } from "../chromium";
import type { Source, TimeSolves } from "./inPage";
import { fragmentOf, median } from "./native";

declare const timeSolves: TimeSolves;

const ROUNDS = 1_000_000;
const EXACT: Options = { method: "exact", seed: 1 };

const UNMEASURED = {
  workerRounds: NaN,
  pageRounds: NaN,
  fittedRounds: NaN,
  pauseMs: NaN,
  rbsMs: NaN,
  randomMs: NaN,
  smallMs: NaN,
  slowestSmallMs: NaN,
  generalMs: NaN,
  slowestGeneralMs: NaN,
  handsMs: [] as number[],
};
export type BrowserFigures = typeof UNMEASURED;

/** Runs Random 200 for ten seconds as a user would, charts and all, and then pauses it some times. */
async function watchedRun(page: Page, fit: "sa" | "none"): Promise<{ rounds: number; pauseMs: number }> {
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
    const reached = Number(document.querySelector<HTMLElement>("[data-testid=round]")?.dataset.value);
    const delays: number[] = [];
    for (let k = 0; k < 21; k++) {
      if (k > 0) toggle();
      await wait(200);
      const began = performance.now();
      toggle();
      while (document.body.dataset.state !== "paused") await wait(0);
      delays.push(performance.now() - began);
    }
    return { rounds: reached / 10, pauses: delays };
  });
  return { rounds, pauseMs: median(pauses) };
}

export async function inChromium(handsFiles: string[]): Promise<BrowserFigures> {
  if (!process.env.CHROMIUM) {
    console.log("Chromium is absent, so its figures are left out.");
    return UNMEASURED;
  }
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: CHROMIUM_FLAGS });
  const page = await browser.newPage({ reducedMotion: "reduce", viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(120_000);
  await page.goto(pathToFileURL("../dist/gsas.html").href);
  await page.waitForSelector("body[data-state=done]");
  await page.evaluate(
    buildSync({ entryPoints: ["scripts/bench/inPage.ts"], bundle: true, write: false }).outputFiles[0]?.text ?? "",
  );
  const time = (sources: Source[], options: Options): Promise<number[]> =>
    page.evaluate((args) => timeSolves(...args), [sources, options] as const);
  const thrice = (name: string, size: number): Origin[] => Array(4).fill({ name, size, seed: 1 });

  const learning = await time(thrice("random", 200), { seed: 1, rounds: ROUNDS, fit: "none" });
  const rbsMs = median(await time(thrice("rbs", 100), EXACT));
  const randomMs = median(await time(thrice("random", 200), EXACT));
  const handsMs: number[] = [];
  for (const file of handsFiles) handsMs.push(median(await time(Array(4).fill(fragmentOf(file)), EXACT)));
  const sixes = Array.from({ length: 201 }, (_, seed) => ({ name: seed % 2 ? "random" : "rbs", size: 6, seed }));
  const timeEach = async (sources: Source[]): Promise<number[]> => {
    const passes = [await time(sources, EXACT), await time(sources, EXACT), await time(sources, EXACT)];
    return passes[0]?.map((_, k) => median(passes.map((pass) => pass[k] ?? Number.NaN))) ?? [];
  };
  const small = await timeEach(sixes);
  const general = await timeEach(sixes.map((own) => [own, { ...own, name: "random", seed: own.seed + sixes.length }]));
  const [unfitted, fitted] = [await watchedRun(page, "none"), await watchedRun(page, "sa")];
  await browser.close();
  return {
    workerRounds: (1000 * ROUNDS) / median(learning),
    rbsMs,
    randomMs,
    handsMs,
    smallMs: median(small),
    slowestSmallMs: Math.max(...small),
    generalMs: median(general),
    slowestGeneralMs: Math.max(...general),
    pageRounds: unfitted.rounds,
    fittedRounds: fitted.rounds,
    pauseMs: fitted.pauseMs,
  };
}
