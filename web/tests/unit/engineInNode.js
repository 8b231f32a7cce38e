/** Gives the unit tests the real engine: the modules that `make site` built, in Node's threads for the browser's workers. */
import { readdirSync, readFileSync } from "node:fs";
import { Worker as Thread } from "node:worker_threads";
import { afterAll, inject, vi } from "vitest";

// The page goes on working after a file's last test. Its window is then taken away, so nothing may wake it.
let ended = false;
afterAll(() => {
  ended = true;
});
const untilEnd =
  (run) =>
  (...args) =>
    ended || run(...args);
const schedule = setTimeout;
globalThis.setTimeout = (run, ...rest) => schedule(untilEnd(run), ...rest);

const shipped = (name) => readdirSync("../dist/site/assets").find((file) => file.match(`^${name}-.*wasm$`));

vi.mock("../../src/engine/assets.ts", () => ({
  compiled: (name) =>
    new Promise((resolve, reject) => {
      WebAssembly.compile(readFileSync(`../dist/site/assets/${shipped(name)}`)).then(untilEnd(resolve), reject);
    }),
  engineScript: async () => inject("workerScript"),
}));

const WORKER_SCOPE = `
  const { parentPort } = require("node:worker_threads");
  globalThis.self = globalThis;
  self.navigator ??= {};
  self.postMessage = (message, transfer) => parentPort.postMessage(message, transfer);
  parentPort.on("message", (data) => self.onmessage({ data }));
`;

globalThis.Worker = class extends Thread {
  constructor(script) {
    super(WORKER_SCOPE + script, { eval: true });
    this.on(
      "message",
      untilEnd((data) => this.onmessage({ data })),
    );
    this.on(
      "error",
      untilEnd((error) => this.onerror(error)),
    );
  }
};
