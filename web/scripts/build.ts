/** Writes dist/site and dist/gsas.html, and holds their parts to their size limits. Run it from web/. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { bytesBeforeAnAnswer, MOST_BEFORE_AN_ANSWER } from "./firstAnswer";
import { libraryTypes } from "./libraryTypes";
import { licences } from "./licences";
import { precomputedAnswers } from "./precompute";
import { bundledSources, type Content, goRoot, libraryScript, pageScript, parts, singleFile, site } from "./site";

const DIST = "../dist";
const MOST_IN_BOTH_MODULES = 4_000_000;

function gzip(content: Content): Buffer {
  return gzipSync(content, { level: 9 });
}

function withinBudget(name: string, length: number, most: number): void {
  console.log(`${name}: ${length} bytes gzipped, of ${most} allowed`);
  if (length > most) throw new Error(`${name} is over its budget`);
}

function save(path: string, content: Content): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

const [main, large] = [pageScript(), parts()];
const precomputed = await precomputedAnswers(large);
const files = site(large, precomputed);
files.set("gsas.js", libraryScript(files)).set("gsas.d.ts", libraryTypes());
const notices = licences([...bundledSources], goRoot);
rmSync(join(DIST, "site"), { recursive: true, force: true });
for (const [address, content] of files.set("licences.txt", notices)) save(join(DIST, "site", address), content);
const gzipped = new Map([...large].map(([name, content]) => [name, gzip(content)]));
save(join(DIST, "gsas.html"), singleFile(main, gzipped, precomputed, notices));

withinBudget("Before the first answer", bytesBeforeAnAnswer(join(DIST, "site")), MOST_BEFORE_AN_ANSWER);
const modules = [...gzipped].filter(([name]) => name.endsWith(".wasm"));
const inModules = modules.reduce((sum, [, { length }]) => sum + length, 0);
withinBudget("Both modules", inModules, MOST_IN_BOTH_MODULES);
