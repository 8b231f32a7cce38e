/** Serves the site at ADDR with source maps, rebuilds it at every save, and reloads its pages. Run it from web/. */
import { execFile } from "node:child_process";
import { type FSWatcher, readdirSync, watch } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { promisify } from "node:util";
import { precomputedAnswers } from "./precompute";
import { digest, type Files, parts, site, UNMINIFIED } from "./site";

const SOURCES = ["src", "../core", "../wasm"];
const SETTLE_MS = 100;
const TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };
/**
 * Runs in the page. The server names its build at each connection and at each change.
 * It is a file of its own under a fixed name, since a build can replace the others while the page loads.
 */
const RELOADER = `{
  const { build } = document.currentScript.dataset;
  new EventSource("builds").onmessage = ({ data }) => data === build || location.reload();
}`;

let files: Files = new Map();
let edition = "";
let goChanged = true;
let building: Promise<void> = Promise.resolve();
let timer: NodeJS.Timeout | undefined;
let watchers: FSWatcher[] = [];
const pages = new Set<ServerResponse>();

function changed(name: string | null): void {
  if (!name || !/\.(go|s|tsx?|wat|css|html)$/.test(name) || /[._]test\.\w+$/.test(name)) return;
  goChanged ||= /\.(go|s)$/.test(name);
  clearTimeout(timer);
  timer = setTimeout(() => {
    building = building.then(rebuild);
  }, SETTLE_MS);
}

/** Folder by folder, since a recursive watch on Linux loses a file that an editor saves by renaming. */
function watchSources(): void {
  const below = (folder: string): string[] => [
    folder,
    ...readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .flatMap(({ name }) => below(join(folder, name))),
  ];
  const earlier = watchers;
  watchers = ["..", ...SOURCES.flatMap(below)].map((folder) => watch(folder, (_, name) => changed(name)));
  for (const watcher of earlier) watcher.close();
}

/** A build that fails leaves the last good one on show. */
async function rebuild(): Promise<void> {
  const withGo = goChanged;
  goChanged = false;
  try {
    watchSources();
    if (withGo) await promisify(execFile)("make", ["-s", "wasm"], { cwd: ".." });
    const large = parts(UNMINIFIED);
    files = site(large, await precomputedAnswers(large), UNMINIFIED);
    // No service worker, which would hide a stopped server.
    const index = String(files.get("index.html")).replace(/ data-offline="[^"]*"/, "");
    edition = digest(index, "hex");
    files.set("index.html", index.replace("</body>", `<script src="reload.js" data-build="${edition}"></script>$&`));
    files.set("reload.js", RELOADER);
    for (const page of pages) page.write(`data: ${edition}\n\n`);
    console.log(`Built at ${new Date().toLocaleTimeString()}.`);
  } catch (error) {
    goChanged ||= withGo;
    console.error(error instanceof Error ? error.message : error);
  }
}

const server = createServer(async (request, response) => {
  await building;
  const name = request.url?.split("?")[0]?.slice(1) || "index.html";
  if (name === "builds") {
    pages.add(response.on("close", () => pages.delete(response)));
    response.writeHead(200, { "Content-Type": "text/event-stream" }).write(`data: ${edition}\n\n`);
    return;
  }
  const headers = {
    "Content-Type": TYPES[extname(name)] ?? "text/plain",
    "Cache-Control": "no-store",
    "Access-Control-Allow-Origin": "*",
  };
  response.writeHead(files.has(name) ? 200 : 404, headers).end(files.get(name) ?? "Not found, or the build failed.");
});

building = rebuild();
const [, host = "", port] = process.env.ADDR?.match(/^\[?(.*?)\]?:(\d+)$/) ?? [];
if (!port) throw new Error("ADDR must be a host and a port, such as 127.0.0.1:8080");
server.listen(Number(port), host || undefined, () => {
  const name = host.includes(":") ? `[${host}]` : host || "localhost";
  console.log(`The playground is at http://${name}:${(server.address() as AddressInfo).port}/`);
});
