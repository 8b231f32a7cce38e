/** Measurements of the native build, and of the outside peers. */
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const GSAS = resolve("../bin/gsas");
const BASELINES = resolve("..", process.env.BASELINES ?? "../shared/baselines");
const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";
const REPEATS = 3;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export function gameFile(family: string, size: number): string {
  const path = resolve(`../build/${family}-${size}.json`);
  writeFileSync(path, execFileSync(GSAS, ["generate", family, String(size)], { maxBuffer: 1 << 30 }));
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

/** Runs Go benchmarks, and returns a reader of each one's median in any unit that it reports. */
export function goBenchmarks(folder: string, pattern: string): (name: string, unit: string) => number {
  const args = ["test", folder, "-run", "^$", "-bench", pattern, "-benchmem", "-count", String(REPEATS)];
  const lines = execFileSync("go", args, { cwd: "..", encoding: "utf8" }).split("\n");
  return (name, unit) => {
    const runs = lines
      .map((line) => line.split(/\s+/))
      .filter(([full = ""]) => new RegExp(`/${name}(-\\d+)?$`).test(full));
    if (runs.length === 0) throw new Error(`no benchmark of ${folder} is named ${name}`);
    return median(runs.map((fields) => Number(fields[fields.indexOf(unit) - 1])));
  };
}

/** One figure from a peer's JSON, or NaN where the peer is absent. */
export function peer(script: string, args: string[], figure: string): number {
  const path = join(BASELINES, script);
  // Whatever pins NumPy to a slow kernel would flatter the ratios.
  const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
  const runs = existsSync(path)
    ? Array.from({ length: REPEATS }, () => spawnSync(PYTHON, ["-B", path, ...args], { env, encoding: "utf8" }))
    : [];
  if (runs.length > 0 && runs.every(({ status }) => status === 0))
    return median(runs.map(({ stdout }) => JSON.parse(stdout)[figure]));
  console.log(
    `${script} did not run, so its ratios are left out. It needs BASELINES to name its folder, and SciPy for PYTHON.`,
  );
  return Number.NaN;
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
