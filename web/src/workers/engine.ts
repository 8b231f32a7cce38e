/** Runs the Go engine. The build puts the toolchain's wasm_exec.js in front of this script. */
import { type Bytes, type FromWorker, messageOf, type Reply, type ToWorker } from "../engine/messages";
import { type Kernels, kernelsOn } from "./kernels";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
declare const self: DedicatedWorkerGlobalScope & { gsasCall(op: string, args: string, data: Bytes): Reply | undefined };

let booted: Promise<void> = Promise.resolve();

function say(message: FromWorker, transfer: Transferable[] = []): void {
  self.postMessage(message, transfer);
}

function crash(reason: unknown): void {
  say({ kind: "crash", reason: messageOf(reason) });
}

/** A killed worker fires no event, but the browser frees its locks, and the page can wait for that. */
function holdForLife(lock: string): void {
  const held = self.navigator.locks?.request(lock, () => new Promise(() => say({ kind: "locked" })));
  held?.catch(() => {}); // No locks at a file: address; the page's deadline covers that.
}

async function boot(module: WebAssembly.Module): Promise<void> {
  const go = new Go();
  // Go imports the kernels and they import its memory, so these calls close the circle.
  const kernels = {
    multiply: (tile) => vector.multiply(tile),
    addTo: (combination, y, n) => vector.addTo(combination, y, n),
    dot: (x, y, n) => vector.dot(x, y, n),
  } satisfies Kernels;
  const instance = await WebAssembly.instantiate(module, { ...go.importObject, kernels });
  const vector: Kernels = await kernelsOn(instance.exports.mem as WebAssembly.Memory);
  go.run(instance).then(() => crash("Go exited"), crash);
}

function answer(id: number, op: string, args: string, data: Bytes): void {
  const reply = self.gsasCall(op, args, data);
  if (reply) say({ kind: "reply", id, reply }, "data" in reply ? [reply.data.buffer] : []);
  else crash("it may have run out of memory");
}

self.onmessage = ({ data: message }: MessageEvent<ToWorker>): void => {
  if (message.kind === "boot") {
    holdForLife(message.lock);
    booted = boot(message.module);
    booted.catch(crash);
  } else {
    booted.then(() => answer(message.id, message.op, message.args, message.data)).catch(crash);
  }
};
