/** Solves the first example with the engine that ships, for the page to show while that engine is on its way. */
import { Engine } from "../src/gsas/engine";
import { spawnInNode } from "../src/gsas/node";
import { firstExample, type Options, type Snapshot } from "../src/model/wire";
import type { Files } from "./site";

/** The run's trace is only drawn, and in full it would take a tenth of a second more on a slow link. */
const TRACE_DIGITS = 4;

function rounded<T>(figures: T): T {
  const shorten = (_: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(TRACE_DIGITS)) : value;
  return JSON.parse(JSON.stringify(figures, shorten));
}

/** The JSON that src/state/precomputed.ts reads. `large` has the module and its worker's script. */
export async function precomputedAnswers(large: Files): Promise<string> {
  const engine = new Engine<"engine">(
    {
      module: () => WebAssembly.compile(Buffer.from(large.get("engine.wasm") ?? "")),
      spawn: async (listener) => spawnInNode(String(large.get("engine.js")), listener),
    },
    "engine",
  );
  async function solved(options: Options, watch: boolean): Promise<Snapshot> {
    await engine.call("start", { options, watch });
    while (!(await engine.call("advance", { upTo: Number.MAX_SAFE_INTEGER, milliseconds: 1000 })).done);
    return engine.call("report", { chosen: [[], []] });
  }
  try {
    await engine.call("load", firstExample.game, new Uint8Array(Float64Array.from(firstExample.payoffs).buffer));
    const [run, exact] = [await solved({ seed: 1 }, true), await solved({ method: "exact", seed: 1 }, false)];
    return JSON.stringify({ run: { ...run, trace: rounded(run.trace) }, exact });
  } finally {
    engine.stop();
  }
}
