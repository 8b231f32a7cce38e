/**
 * Prints the project's speed and memory, side by side with its peers, against its targets.
 * Run it from web/. PARTS names the parts to run, if not all.
 */

import { cpus } from "node:os";
import { methods } from "../src/model/wire";
import {
  closeBrowser,
  mapMs,
  pauseMs,
  rangeMs,
  slideMs,
  timeEach,
  timeInWorker,
  timeOnce,
  watchedRate,
} from "./bench/browser";
import { confidence } from "./bench/confidence";
import { hidden } from "./bench/hidden";
import { loading } from "./bench/loading";
import { MATRICES } from "./bench/matrices";
import {
  exactCommandMs,
  fragmentOf,
  gameFile,
  goBenchmarks,
  handsFile,
  inTurn,
  matrixFile,
  median,
  modelFile,
  peakMegabytes,
  peer,
} from "./bench/native";
import { figure, HEADING, row, type Target } from "./bench/table";

const family = (name: string, size: number, seed = 1) => ({ name, size, seed });
const sixes = Array.from({ length: 200 }, (_, seed) => family(seed % 2 ? "random" : "rbs", 6, seed));

async function learners(): Promise<void> {
  const random200 = gameFile("random", 200);
  const numpy = peer("cat-ftpl", random200)("roundsPerSecond");
  const play = goBenchmarks("./core/learn", "SelfPlay/^(cat-ftpl|resampling)$/^random(200|2000)$");
  const rounds = play("cat-ftpl/random200", "rounds/s");
  const { worker, drawn, fitted } = await inTurn({
    worker: async () => 2e9 / (await timeOnce(family("random", 200), { seed: 1, rounds: 2e6, fit: "none" })),
    drawn: () => watchedRate("none"),
    fitted: () => watchedRate("sa"),
  });
  const rates: [string, number, Target?][] = [
    ["native", rounds, ["at least", 80]],
    ["native, by geometric resampling", play("resampling/random200", "rounds/s")],
    ["Chromium worker", worker, ["at least", 30]],
  ];
  row("CAT-FTPL on Random 200: NumPy", `${figure(numpy)} rounds/s`);
  for (const [where, rate, target] of rates)
    row(`… ${where}`, `${figure(rate)} rounds/s`, rate / numpy, "× NumPy", target);
  row("… the page, drawing its charts", `${figure(drawn)} rounds/s`, drawn / worker, "× the worker");
  row("… and fitting weights", `${figure(fitted)} rounds/s`, fitted / worker, "× the worker", ["at least", 0.8]);
  row("Pause during that run on the page", "", await pauseMs(), " ms");
  row("Allocations a round", "", play("cat-ftpl/random200", "allocs/op"), "", ["at most", 0]);
  const large = play("cat-ftpl/random2000", "rounds/s");
  row("A round at 2,000 actions, against 200", `${figure(large)} rounds/s`, rounds / large, "× the time", [
    "at most",
    10,
  ]);
  const others = methods.filter(({ name }) => !["cat-ftpl", "exact"].includes(name));
  const each = goBenchmarks("./core/learn", "SelfPlay/./^random200$");
  for (const { name, label } of others) {
    const [rate, papers] = [each(`${name}/random200`, "rounds/s"), each("cat-ftpl/random200", "rounds/s")];
    row(`${label} on Random 200, native`, `${figure(rate)} rounds/s`, rate / papers, "× CAT-FTPL", ["at least", 1]);
  }
  const short = await peakMegabytes(["solve", random200, "--rounds", "200000"]);
  const long = await peakMegabytes(["solve", random200, "--rounds", "4000000"]);
  row("Memory at 4,000,000 rounds, against 200,000", `${figure(long)} and ${figure(short)} MB`, long / short, "×");

  const toGap = goBenchmarks("./core/solve", "ToGap/./^random200$");
  const [learner, hedge] = [toGap("cat-ftpl-sa/random200", "ms"), toGap("hedge-scale/random200", "ms")];
  row("A certified gap of 0.05 on Random 200: CAT-FTPL", `${figure(learner)} ms`);
  row("… Hedge", `${figure(hedge)} ms`, learner / hedge, "× as soon", ["at least", 20]);
  const largest = await peakMegabytes(["solve", gameFile("random", 2000), "--method", "hedge", "--target", "0.05"]);
  row("Hedge to that gap on a Random 2,000 file", "", largest, " MB", ["at most", 500]);
}

async function chances(): Promise<void> {
  const highs = peer("sequence-form", gameFile("random", 11))("ms");
  const exact = goBenchmarks("./core/exact", "Solve/^(random-11|rbs-100|random-200)$");
  row("Exact on Random 11: HiGHS", `${figure(highs)} ms`);
  const ours = exact("random-11", "ms");
  row("… native", `${figure(ours)} ms`, highs / ours, "× as fast", ["at least", 100]);
  const solves: [string, number, number][] = [
    ["RBS 100, native", exact("rbs-100", "ms"), 1],
    ["RBS 100, Chromium", await timeInWorker(family("rbs", 100)), 4],
    ["Random 200, native", exact("random-200", "ms"), 1],
    ["Random 200, Chromium", await timeInWorker(family("random", 200)), 4],
  ];
  for (const [what, time, most] of solves)
    row(`Exact on ${what}`, `${figure(time)} ms`, time / highs, "× HiGHS on 11", ["at most", most]);
  const small = await timeEach(sixes);
  const usual = `median ${figure(median(small))} ms`;
  row("Exact on the slowest of 200 games of 6×6, warm worker", usual, Math.max(...small), " ms", ["at most", 16]);
}

function bare(): void {
  const ratios = Object.entries(MATRICES).map(([name, payoffs]) => {
    const file = matrixFile(name, payoffs());
    const [highs, exact] = [peer("bare-matrix", file), goBenchmarks("./cmd/gsas", "ExactCommand", { GAME: file })];
    const [ours, value] = [exact("game", "ms"), exact("game", "value")];
    // Go prints a benchmark's figures to four digits.
    if (Math.abs(value - highs("value")) > 1e-7 + 1e-3 * Math.abs(value)) throw new Error(`${name}: the values differ`);
    const measured = `${figure(ours)} ms in ${exact("game", "steps/op")} steps; HiGHS ${figure(highs("ms"))} ms`;
    row(`Exact on a bare matrix, native: ${name}`, measured, highs("ms") / ours, "× as fast", ["at least", 1]);
    return highs("ms") / ours;
  });
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  row("… the geometric mean of those", "", mean, "× as fast", ["at least", 3]);
}

async function large(): Promise<void> {
  const matrix = matrixFile("random 1,000", MATRICES["random 1,000"]());
  const { highs, ...times } = await inTurn({
    Random: () => timeOnce(family("random", 1000)),
    highs: () => peer("bare-matrix", matrix, 1)("ms"),
    RBS: () => timeOnce(family("rbs", 1000)),
  });
  for (const [name, time] of Object.entries(times)) {
    const [what, measured] = [`Exact on ${name} 1,000, Chromium`, `${figure(time)} ms; HiGHS ${figure(highs)} ms`];
    row(what, measured, time / highs, "× HiGHS on bare random 1,000", ["at most", 1]);
  }
  const file = gameFile("random", 2000);
  const began = performance.now();
  const peak = await peakMegabytes(["solve", file, "--method", "exact"]);
  row("Exact on a Random 2,000 file", `${figure(performance.now() - began)} ms`, peak, " MB", ["at most", 1000]);
}

async function hands(): Promise<void> {
  for (const name of ["Random", "RBS"]) {
    const file = handsFile(name.toLowerCase());
    row(`Exact on ${name} 52 with hands of 5, native`, "", exactCommandMs(file), " ms", ["at most", 1000]);
    row("… Chromium", "", await timeInWorker(fragmentOf(file)), " ms", ["at most", 3000]);
  }
}

async function general(): Promise<void> {
  const small = await timeEach(sixes.map((own) => [own, family("random", 6, own.seed + sixes.length)]));
  const usual = `median ${figure(median(small))} ms`;
  row("General-sum: the slowest of 200 games of 6×6, warm worker", usual, Math.max(...small), " ms", ["at most", 32]);
  const native = goBenchmarks("./core/exact", "General/^(chances-40|bare-100|chances-100)$");
  const solves: [string, string, Target?][] = [
    ["40×40 with chances", "chances-40", ["at most", 1000]],
    ["100×100, bare", "bare-100", ["at most", 3000]],
    ["100×100 with chances", "chances-100"],
  ];
  for (const [what, name, target] of solves) {
    const slowest = `slowest ${figure(native(name, "longest-ms"))} ms`;
    row(`… the median of 9 games of ${what}, native`, slowest, native(name, "median-ms"), " ms", target);
  }
}

function equilibria(): void {
  const search = goBenchmarks("./core/solve", "LargestSearch");
  for (const shape of ["2x200", "6x40", "12x12"]) {
    const what = `Every equilibrium of a general-sum ${shape.replace("x", "×")}, native`;
    row(what, `${search(shape, "equilibria")} found`, search(shape, "ms"), " ms", ["at most", 10_000]);
  }
}

async function whatIf(): Promise<void> {
  const random100 = family("random", 100);
  const { range, solve } = await inTurn({
    range: () => rangeMs(fragmentOf(gameFile("random", 100))),
    solve: () => timeInWorker(random100),
  });
  const [what, measured] = [
    "What if on Random 100, Chromium: the range over which the advice holds",
    `${figure(range)} ms; one exact solve ${figure(solve)} ms`,
  ];
  row(what, measured, range / solve, "× the solve", ["at most", 20]);
}

async function formulas(): Promise<void> {
  const slide = await slideMs(fragmentOf(modelFile(6)));
  row("From a slider's move to the exact answer drawn, 6×6, Chromium", "", slide, " ms", ["at most", 33]);
  row("A 41×41 map of a 3×3 game, Chromium", "", await mapMs(fragmentOf(modelFile(3))), " ms", ["at most", 3000]);
  row("… of a general-sum one", "", await mapMs(fragmentOf(modelFile(3, true))), " ms", ["at most", 3000]);
  const native = goBenchmarks("./core/analysis", "Formulas|WarmSweep");
  const solving = native("solve", "ms");
  for (const [what, name] of [
    ["Binding 500×500 formulas, all alike", "bind-alike"],
    ["… each different", "bind-different"],
  ] as const) {
    const measured = `${figure(native(name, "ms"))} ms; solving ${figure(solving)} ms`;
    row(what, measured, native(name, "ms") / solving, "× the solve", ["at most", 1]);
  }
  const [warm, cold] = [native("warm", "ms"), native("cold", "ms")];
  row(
    "A sweep of Random 50, starting from neighbours",
    `${figure(warm)} ms; afresh ${figure(cold)} ms`,
    cold / warm,
    "× as fast",
  );
}

function reading(): void {
  const read = goBenchmarks("./core/format", "Read/^json$");
  const [quick, slow] = [read("json/200", "MB/s"), read("json/2000", "MB/s")];
  const rates = `${figure(slow)} and ${figure(quick)} MB/s`;
  row("Reading a game file at 2,000 actions, against 200", rates, slow / quick, "× the rate");
}

const parts = new Map(
  Object.entries({
    learners,
    chances,
    bare,
    large,
    hands,
    general,
    equilibria,
    whatIf,
    formulas,
    confidence,
    hidden,
    reading,
    loading,
  }),
);
const chosen = process.env.PARTS?.match(/[^\s,]+/g) ?? [...parts.keys()];
const unknown = chosen.find((name) => !parts.has(name));
if (unknown) {
  console.error(`There is no part "${unknown}"; the parts are ${[...parts.keys()].join(", ")}.`);
  process.exit(2);
}
console.log(`Measuring on ${cpus().length} cores of ${cpus()[0]?.model}. Leave the machine idle.\n\n${HEADING}`);
for (const name of chosen) {
  await parts.get(name)?.();
  await closeBrowser();
}
