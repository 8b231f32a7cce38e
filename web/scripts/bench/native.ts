/** Measurements of the native build, and of its peers. */
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

export const GSAS = resolve("../bin/gsas");
const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";
const REPEATS = 3;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** Takes some measures in turn, and again, so that a machine's drift falls on all alike. Returns each one's median. */
export async function inTurn<Name extends string>(
  measures: Record<Name, () => Promise<number> | number>,
): Promise<Record<Name, number>> {
  const taken = (Object.keys(measures) as Name[]).map((name) => ({ name, values: [] as number[] }));
  for (let pass = 0; pass < REPEATS; pass++) for (const { name, values } of taken) values.push(await measures[name]());
  return Object.fromEntries(taken.map(({ name, values }) => [name, median(values)])) as Record<Name, number>;
}

export function gameFile(family: string, size: number, seed = 1): string {
  const path = resolve(`../build/${family}-${size}-${seed}.json`);
  writeFileSync(
    path,
    execFileSync(GSAS, ["generate", family, String(size), "--seed", String(seed)], { maxBuffer: 1 << 30 }),
  );
  return path;
}

export function matrixFile(name: string, payoffs: number[][]): string {
  const path = resolve(`../build/bare-${name.replace(/\W/g, "")}.json`);
  const players = ["Row", "Column"].map((player) => ({ name: player, actions: payoffs.map((_, k) => `A${k + 1}`) }));
  writeFileSync(path, JSON.stringify({ gsas: 1, players, payoffs }));
  return path;
}

/** A family's payoffs for a deck of 52, from which each player is dealt 5. */
export function handsFile(family: string): string {
  const game = JSON.parse(readFileSync(gameFile(family, 52), "utf8"));
  for (const player of game.players) player.availability = { kind: "hand", size: 5 };
  const path = resolve(`../build/${family}-hands.json`);
  writeFileSync(path, JSON.stringify({ ...game, gsas: 2 }));
  return path;
}

/** A Random game in which two parameters move every payoff. If it is general-sum, Column has a second one's payoffs. */
export function modelFile(size: number, generalSum = false): string {
  const randomGame = (seed: number): { payoffs: number[][] } =>
    JSON.parse(readFileSync(gameFile("random", size, seed), "utf8"));
  const formulas = (seed: number): string[][] =>
    randomGame(seed).payoffs.map((row, i) =>
      row.map((payoff, j) => `${payoff} + ${(i + j) % 2 ? "a" : "b"} * ${((i * 7 + j * 3 * seed) % 5) - 2}/2`),
    );
  const parameters = ["a", "b"].map((name) => ({ name, value: 0.5, min: 0, max: 1 }));
  const path = resolve(`../build/model-${size}.json`);
  const columnPayoffs = generalSum ? formulas(2) : undefined;
  writeFileSync(path, JSON.stringify({ ...randomGame(1), gsas: 3, parameters, payoffs: formulas(1), columnPayoffs }));
  return path;
}

/** Milliseconds for the whole of `gsas solve --method exact`. */
export function exactCommandMs(file: string): number {
  const timed = (): number => {
    const began = performance.now();
    const solution = JSON.parse(String(execFileSync(GSAS, ["solve", file, "--method", "exact", "--format", "json"])));
    if (!solution.exact) throw new Error(`${file} was not solved exactly`);
    return performance.now() - began;
  };
  return median(Array.from({ length: REPEATS }, timed));
}

export function fragmentOf(file: string): string {
  return new URL(String(execFileSync(GSAS, ["link", file], { stdio: "pipe" }))).hash.slice(1);
}

/** Runs Go benchmarks on one core, and returns a reader of each one's median in "ms" or any unit that it reports. */
export function goBenchmarks(folder: string, pattern: string, variables = {}): (name: string, unit: string) => number {
  const args = ["test", folder, "-run", "^$", "-bench", pattern, "-benchmem", "-cpu", "1", "-count", String(REPEATS)];
  const env = { ...process.env, ...variables };
  const lines = execFileSync("go", args, { cwd: "..", env, encoding: "utf8" }).split("\n");
  return (name, unit) => {
    const runs = lines
      .map((line) => line.split(/\s+/))
      .filter(([full = ""]) => new RegExp(`/${name}(-\\d+)?$`).test(full));
    if (runs.length === 0) throw new Error(`no benchmark of ${folder} is named ${name}`);
    const [reported, scale] = unit === "ms" ? ["ns/op", 1e-6] : [unit, 1];
    return scale * median(runs.map((fields) => Number(fields[fields.indexOf(reported) - 1])));
  };
}

/** Runs one of peers.py's peers on a game, and returns a reader of each figure's median, which is NaN without SciPy. */
export function peer(name: string, file: string, repeats = REPEATS): (figure: string) => number {
  if (spawnSync(PYTHON, ["-c", "import scipy"]).status !== 0) {
    console.error(`${name} is left out: PYTHON must name a Python with SciPy (on Debian, install python3-scipy).`);
    return () => Number.NaN;
  }
  // Whatever pins NumPy to a slow kernel would flatter the ratios.
  const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
  const run = () => execFileSync(PYTHON, ["-B", "scripts/bench/peers.py", name, file], { env, encoding: "utf8" });
  const runs = Array.from({ length: repeats }, (): Record<string, number> => JSON.parse(run()));
  return (figure) => median(runs.map((run) => run[figure] ?? Number.NaN));
}

/** The most megabytes that a command of gsas held, or NaN where there is no /proc to ask. */
export async function peakMegabytes(args: string[]): Promise<number> {
  const child = spawn(GSAS, args, { stdio: "ignore" });
  let peak = Number.NaN;
  const timer = setInterval(() => {
    try {
      peak = Number(readFileSync(`/proc/${child.pid}/status`, "utf8").match(/VmHWM:\s*(\d+)/)?.[1]) || peak;
    } catch {
      // It has just ended, or this is not Linux.
    }
  }, 2);
  const [status] = await once(child, "exit");
  clearInterval(timer);
  if (status !== 0) throw new Error(`gsas ${args.join(" ")} failed`);
  return (peak * 1024) / 1e6;
}
