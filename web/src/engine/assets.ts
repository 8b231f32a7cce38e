/** The page's large parts: files beside it on a site, and gzipped base64 inside it in the single file. */
import type { Module } from "../model/wire";
import { tracked } from "./downloads";

type Asset = `${Module}.wasm` | "engine.js";

const slotOf = (name: Asset): HTMLElement | null => document.getElementById(`asset-${name}`);

async function open(name: Asset): Promise<Response> {
  const slot = slotOf(name);
  const address = slot?.dataset.src;
  if (address) {
    const response = await fetch(address).catch(() => undefined);
    if (!response?.ok) throw new Error(`The file ${address} could not be fetched. Check the connection and reload.`);
    return response;
  }
  const text = atob(slot?.textContent ?? "");
  const packed = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")));
}

/** Remembers a success, and tries again after a failure. */
function once<T>(load: () => Promise<T>): () => Promise<T> {
  let kept: Promise<T> | undefined;
  return () => {
    kept ??= load().catch((error: unknown) => {
      kept = undefined;
      throw error;
    });
    return kept;
  };
}

/** Content-Length would give the compressed size, so the build tells the page the real one. */
async function follow(response: Response, size: number, report: (share: number) => void): Promise<void> {
  const reader = response.body?.getReader();
  let arrived = 0;
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    arrived += part.value.length;
    report(arrived / size);
  }
}

async function compile(name: Module, report: (share: number) => void): Promise<WebAssembly.Module> {
  if (typeof WebAssembly !== "object") {
    throw new Error("The solver needs WebAssembly, which this browser lacks or has switched off.");
  }
  const response = await open(`${name}.wasm`);
  const size = Number(slotOf(`${name}.wasm`)?.dataset.size);
  // A clone is counted, since a browser keeps compiled code only for a response that it fetched. A fault fails both.
  if (size) follow(response.clone(), size, report).catch(() => {});
  // Streaming refuses any other type, and some hosts do not know this one.
  if (response.headers.get("Content-Type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

const modules: Partial<Record<Module, () => Promise<WebAssembly.Module>>> = {};

/** Fetches and compiles a module when it is first asked for. */
export function compiled(name: Module): Promise<WebAssembly.Module> {
  modules[name] ??= once(() => tracked(name, (report) => compile(name, report)));
  return modules[name]();
}

/** A Blob address starts workers from a file too, and outlives a new version of the site. */
export const engineScript = once(async () =>
  URL.createObjectURL(new Blob([await (await open("engine.js")).text()], { type: "text/javascript" })),
);
