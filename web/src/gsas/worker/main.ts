/** Runs the Go engine in a worker. The build puts the toolchain's wasm_exec.js in front of this script. */
import { type Bytes, type FromWorker, messageOf, type Reply, type ToWorker } from "../messages";
import { instantiateWithKernels } from "./kernels";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
/** wasm/main.go sets `gsasCall`, and calls `gsasProgress`. */
declare const self: DedicatedWorkerGlobalScope & {
  gsasCall(op: string, args: string, data: Bytes): Reply | undefined;
  gsasProgress(json: string): void;
};
/** The bytes of kernels.wat, which the build assembles. */
declare const KERNELS: number[];

let booted: Promise<void> = Promise.resolve();

function say(message: FromWorker, transfer: Transferable[] = []): void {
  self.postMessage(message, transfer);
}

function crash(reason: unknown): void {
  say({ kind: "crash", reason: messageOf(reason) });
}

/** A killed worker fires no event, but the browser frees its locks, and the worker's owner can wait for that. */
function holdLockForLife(): void {
  const lock = `gsas ${crypto.getRandomValues(new Uint32Array(4)).join("-")}`;
  const held = self.navigator?.locks?.request(lock, () => new Promise(() => say({ kind: "locked", lock })));
  held?.catch(() => {}); // No locks at a file: address or in a sandbox; the deadline on calls covers those.
}

async function boot(module: WebAssembly.Module): Promise<void> {
  const go = new Go();
  const instance = await instantiateWithKernels(module, go.importObject, Uint8Array.from(KERNELS));
  go.run(instance).then(() => crash("Go exited"), crash);
}

function answer(id: number, op: string, args: string, data: Bytes): void {
  const given = self.gsasCall(op, args, data);
  const reply = given && "error" in given ? { ...given, data } : given;
  if (reply) say({ kind: "reply", id, reply }, [reply.data.buffer]);
  else crash("it may have run out of memory");
}

self.gsasProgress = (json) => say({ kind: "progress", json });

self.onmessage = ({ data: message }: MessageEvent<ToWorker>): void => {
  if (message.kind === "boot") {
    holdLockForLife();
    booted = boot(message.module);
    booted.catch(crash);
  } else {
    booted.then(() => answer(message.id, message.op, message.args, message.data)).catch(crash);
  }
};
