/** Injected into the built page, to time its engine through the page's own client. */
import { Engine } from "../../src/engine/client";
import type { Game } from "../../src/model/game";
import { unpackGame } from "../../src/model/packing";
import type { Options, Origin } from "../../src/model/wire";

const [engine, reader] = [new Engine("engine"), new Engine("full")];

/** A game by name, a link's fragment, or a game in which Column has the payoffs of a second. */
export type Source = Origin | string | [Origin, Origin];

async function gameOf(source: Source): Promise<Game> {
  if (Array.isArray(source)) return { ...(await gameOf(source[0])), columnPayoffs: (await gameOf(source[1])).payoffs };
  if (typeof source !== "string") return unpackGame(...(await engine.exchange("open", source)));
  const [imported, data] = await reader.exchange("readLink", source);
  return unpackGame(imported.game, data);
}

/** Milliseconds for each of some solves, from the request to the report. */
async function timeSolves(sources: Source[], options: Options): Promise<number[]> {
  const times: number[] = [];
  for (const source of sources) {
    const game = await gameOf(source);
    const began = performance.now();
    await engine.load(game);
    await engine.call("start", { options, watch: false });
    while (!(await engine.call("advance", { upTo: Number.MAX_SAFE_INTEGER, milliseconds: 12 })).done);
    const { solution } = await engine.call("report", { chosen: [[], []] });
    times.push(performance.now() - began);
    if (solution.stopped === "stalled") throw new Error(`${JSON.stringify(source)} stalled`);
  }
  return times;
}

/** Lets the page's own run go on for a time, and returns the milliseconds that it then takes to pause. */
async function playFor(milliseconds: number): Promise<number> {
  const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
  const toggle = (): void => document.querySelector<HTMLElement>(".run-buttons .primary")?.click();
  const paused = (): boolean => document.body.dataset.state === "paused";
  if (paused()) toggle();
  await wait(milliseconds);
  const began = performance.now();
  toggle();
  while (!paused()) await wait(0);
  return performance.now() - began;
}

/** Moves the first parameter's slider, and returns the milliseconds until a frame has drawn another exact value. */
async function timeSlide(to: number): Promise<number> {
  const frame = (): Promise<unknown> => new Promise(requestAnimationFrame);
  const task = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve));
  const shown = (): string | undefined =>
    document.querySelector<HTMLElement>("[data-testid=exact-value]")?.dataset.value;
  const [slider, before] = [document.querySelector<HTMLInputElement>(".parameter input[type=range]"), shown()];
  await frame().then(task);
  const began = performance.now();
  Object.assign(slider ?? {}, { value: to });
  slider?.dispatchEvent(new Event("input", { bubbles: true }));
  while (shown() === before || shown() === undefined) {
    if (performance.now() - began > 10_000) throw new Error("the exact value did not change");
    await frame();
  }
  await task();
  return performance.now() - began;
}

/** Milliseconds for a whole map in a new worker, asked for as the page asks. */
async function timeMap(fragment: string): Promise<number> {
  const mapper = new Engine("full");
  const [imported, data] = await reader.exchange("readLink", fragment);
  const began = performance.now();
  await mapper.load(unpackGame(imported.game, data));
  await mapper.call("map", {
    axes: [
      { name: "a", from: 0, to: 1 },
      { name: "b", from: 0, to: 1 },
    ],
    points: 41,
  });
  while ((await mapper.call("advanceMap", 50)).more);
  const taken = performance.now() - began;
  mapper.stop();
  return taken;
}

/** Opens What if, and returns the milliseconds until it says over what range the advice holds. */
async function timeRange(): Promise<number> {
  const began = performance.now();
  [...document.querySelectorAll<HTMLElement>("[role=tab]")].find((tab) => tab.textContent === "What if")?.click();
  while (!document.querySelector("[data-testid=holds]")) {
    if (performance.now() - began > 120_000) throw new Error("What if gave no range");
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  return performance.now() - began;
}

/** Milliseconds for 200 draws in a new worker, asked for as the page asks. */
async function timeConfidence(fragment: string): Promise<number> {
  const [game, worker] = [await gameOf(fragment), new Engine("full")];
  const began = performance.now();
  await worker.load(game);
  await worker.call("confidence", { options: { draws: 200, seed: 1 }, trials: game.trials });
  while ((await worker.call("advanceConfidence", 50)).more);
  const taken = performance.now() - began;
  worker.stop();
  return taken;
}

export type TimeConfidence = typeof timeConfidence;
export type TimeRange = typeof timeRange;
export type TimeSlide = typeof timeSlide;
export type TimeMap = typeof timeMap;
export type TimeSolves = typeof timeSolves;
export type PlayFor = typeof playFor;
Object.assign(window, { timeSolves, playFor, timeSlide, timeMap, timeRange, timeConfidence });
