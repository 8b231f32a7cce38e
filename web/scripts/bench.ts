/** Prints the project's speed and memory, side by side with its peers, against its targets. Run it from web/. */
import { cpus } from "node:os";
import { inChromium } from "./bench/browser";
import { exactCommandMs, gameFile, goBenchmarks, handsFile, peakMegabytes, peer } from "./bench/native";
import { bytesBeforeAnAnswer, MOST_BEFORE_AN_ANSWER } from "./firstAnswer";

type Target = [relation: "at least" | "at most", bound: number];

function figure(value: number): string {
  return Number.isNaN(value) ? "not measured" : value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

function row(what: string, measured: string, judged?: number, unit = "", target?: Target): void {
  const met = judged === undefined || !target || (target[0] === "at least" ? judged >= target[1] : judged <= target[1]);
  const verdict = met || Number.isNaN(judged) ? "" : " **missed**";
  const result = judged === undefined ? "" : figure(judged) + (Number.isNaN(judged) ? "" : unit);
  console.log(`| ${what} | ${measured} | ${result} | ${target ? `${target.join(" ")}${unit}` : ""}${verdict} |`);
}

console.log(
  `Measuring on ${cpus().length} cores of ${cpus()[0]?.model}. This takes a few minutes; leave the machine idle.\n`,
);
const random200 = gameFile("random", 200);
const numpy = peer("catftpl_numpy.py", [random200, "20000"], "roundsPerSecond");
const highsMs = 1000 * peer("lp_highs.py", [gameFile("random", 11)], "seconds");
const play = goBenchmarks("./core/learn", "SelfPlay/^(cat-ftpl|resampling)$/^random(200|2000)$");
const exact = goBenchmarks("./core/exact", "Solve/^(random-11|rbs-100|random-200)$");
const general = goBenchmarks("./core/exact", "General/^(chances-40|bare-100|chances-100)$");
const toGap = goBenchmarks("./core/solve", "ToGap/./^random200$");
const read = goBenchmarks("./core/format", "Read/^json$");
const hands = { Random: handsFile("random"), RBS: handsFile("rbs") };
const browser = await inChromium(Object.values(hands));
const ms = (of: typeof exact, name: string): number => of(name, "ns/op") / 1e6;

console.log("| What | Measured | Result | Target |\n|---|---|---|---|");
const rounds = play("cat-ftpl/random200", "rounds/s");
const rates: [string, number, Target?][] = [
  ["native", rounds, ["at least", 80]],
  ["native, by geometric resampling", play("resampling/random200", "rounds/s")],
  ["Chromium worker", browser.workerRounds, ["at least", 30]],
  ["the page, drawing its charts", browser.pageRounds],
  ["the page, also fitting weights as it goes", browser.fittedRounds],
];
row("CAT-FTPL on Random 200: NumPy", `${figure(numpy)} rounds/s`);
for (const [where, rate, target] of rates)
  row(`… ${where}`, `${figure(rate)} rounds/s`, rate / numpy, "× NumPy", target);
row("Allocations a round", "", play("cat-ftpl/random200", "allocs/op"), "", ["at most", 0]);
const largeRounds = play("cat-ftpl/random2000", "rounds/s");
row("A round at 2,000 actions, against 200", `${figure(largeRounds)} rounds/s`, rounds / largeRounds, "× the time", [
  "at most",
  10,
]);
const [short, long] = [
  await peakMegabytes(["solve", random200, "--rounds", "200000"]),
  await peakMegabytes(["solve", random200, "--rounds", "4000000"]),
];
row("Memory at 4,000,000 rounds, against 200,000", `${figure(long)} and ${figure(short)} MB`, long / short, "×");
row("Pause during that run on the page", "", browser.pauseMs, " ms");

row("Exact on Random 11: HiGHS", `${figure(highsMs)} ms`);
row("… native", `${figure(ms(exact, "random-11"))} ms`, highsMs / ms(exact, "random-11"), "× as fast", [
  "at least",
  100,
]);
const solves: [string, number, number][] = [
  ["RBS 100, native", ms(exact, "rbs-100"), 1],
  ["RBS 100, Chromium", browser.rbsMs, 4],
  ["Random 200, native", ms(exact, "random-200"), 1],
  ["Random 200, Chromium", browser.randomMs, 4],
];
for (const [what, time, most] of solves)
  row(`Exact on ${what}`, `${figure(time)} ms`, time / highsMs, "× HiGHS on 11", ["at most", most]);
row(
  "Exact on the slowest of 200 games of 6×6, warm worker",
  `median ${figure(browser.smallMs)} ms`,
  browser.slowestSmallMs,
  " ms",
  ["at most", 16],
);
for (const [k, [family, file]] of Object.entries(hands).entries()) {
  row(`Exact on ${family} 52 with hands of 5, native`, "", exactCommandMs(file), " ms", ["at most", 1000]);
  row("… Chromium", "", browser.handsMs[k] ?? Number.NaN, " ms", ["at most", 3000]);
}
row(
  "General-sum: the slowest of 200 games of 6×6, warm worker",
  `median ${figure(browser.generalMs)} ms`,
  browser.slowestGeneralMs,
  " ms",
  ["at most", 32],
);
const generalSolves: [string, string, Target?][] = [
  ["40×40 with chances", "chances-40", ["at most", 1000]],
  ["100×100, bare", "bare-100", ["at most", 3000]],
  ["100×100 with chances", "chances-100"],
];
for (const [what, name, target] of generalSolves) {
  const slowest = `slowest ${figure(general(name, "longest-ms"))} ms`;
  row(`… the median of 9 games of ${what}, native`, slowest, general(name, "median-ms"), " ms", target);
}

const [learner, hedge] = [ms(toGap, "cat-ftpl-sa/random200"), ms(toGap, "hedge-scale/random200")];
row("A certified gap of 0.05 on Random 200: CAT-FTPL", `${figure(learner)} ms`);
row("… Hedge", `${figure(hedge)} ms`, learner / hedge, "× as soon", ["at least", 20]);
const largest = await peakMegabytes(["solve", gameFile("random", 2000), "--method", "hedge", "--target", "0.05"]);
row("Hedge to that gap on a Random 2,000 file", "", largest, " MB", ["at most", 500]);
const [quick, slow] = [read("json/200", "MB/s"), read("json/2000", "MB/s")];
row(
  "Reading a game file at 2,000 actions, against 200",
  `${figure(slow)} and ${figure(quick)} MB/s`,
  slow / quick,
  "× the rate",
);
row("Fetched before the first answer, gzipped", "", bytesBeforeAnAnswer("../dist/site") / 1e6, " MB", [
  "at most",
  MOST_BEFORE_AN_ANSWER / 1e6,
]);
