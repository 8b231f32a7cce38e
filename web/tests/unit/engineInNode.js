/** Gives the unit tests the real engine: the modules that `make site` built, in Node's threads for the browser's workers. */
import { readdirSync, readFileSync } from "node:fs";
import { Worker as Thread } from "node:worker_threads";
import { inject, vi } from "vitest";

const shipped = (name) => readdirSync("../dist/site/assets").find((file) => file.match(`^${name}-.*wasm$`));

vi.mock("../../src/engine/assets.ts", () => ({
  compiled: (name) => WebAssembly.compile(readFileSync(`../dist/site/assets/${shipped(name)}`)),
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
    this.on("message", (data) => this.onmessage({ data }));
    this.on("error", (error) => this.onerror(error));
  }
};
