/** Writes dist/site and dist/gsas.html, and holds their parts to their size limits. Run it from web/. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { licences } from "./licences";
import { bundledSources, type Content, goRoot, pageScript, parts, singleFile, site } from "./site";

const DIST = "../dist";
/** No first answer waits for a module that loads on demand, so it may be larger. */
const MOST_GZIPPED = { wasm: 1_400_000, onDemand: 1_700_000, script: 200_000 };

function gzip(content: Content): Buffer {
  return gzipSync(content, { level: 9 });
}

function withinBudget(name: string, { length }: Buffer, most: number): void {
  console.log(`${name}: ${length} bytes gzipped, of ${most} allowed`);
  if (length > most) throw new Error(`${name} is over its budget`);
}

function save(path: string, content: Content): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

const [main, large] = [pageScript(), parts()];
const files = site(main, large);
const notices = licences([...bundledSources], goRoot);
rmSync(join(DIST, "site"), { recursive: true, force: true });
for (const [address, content] of files.set("licences.txt", notices)) save(join(DIST, "site", address), content);
const gzipped = new Map([...large].map(([name, content]) => [name, gzip(content)]));
save(join(DIST, "gsas.html"), singleFile(main, gzipped, notices));

withinBudget("The page's script", gzip(main), MOST_GZIPPED.script);
for (const [name, content] of gzipped) {
  if (name.endsWith(".wasm")) withinBudget(name, content, MOST_GZIPPED[name === "engine.wasm" ? "wasm" : "onDemand"]);
}
