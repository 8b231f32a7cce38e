/** Builds dist/site and dist/gsas.html from index.html, web/src and build/*.wasm. Run it from web/. */
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { type BuildOptions, buildSync, type OutputFile } from "esbuild";
import { licences } from "./licences";
import { mergeDataSegments } from "./wasm";

const VERSION = process.env.VERSION ?? "dev";
const DIST = "../dist";
const MOST_GZIPPED = { wasm: 1_400_000, script: 200_000 };

const bundledSources: string[] = [];

function bundle(entry: string, options: BuildOptions = {}): OutputFile[] {
  const { outputFiles = [], metafile } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: ["es2023", "chrome111", "firefox115", "safari16.4"],
    outdir: "out",
    write: false,
    metafile: true,
    legalComments: "none",
    ...options,
  });
  bundledSources.push(...Object.keys(metafile?.inputs ?? {}));
  return outputFiles;
}

function script(entry: string, constants: Record<string, unknown> = {}): string {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  return bundle(entry, { define })[0]?.text ?? "";
}

function digest(content: string | Uint8Array, encoding: "hex" | "base64"): string {
  return createHash("sha256").update(content).digest(encoding);
}

function withinBudget(name: string, content: string | Uint8Array, most: number): void {
  const size = gzipSync(content, { level: 9 }).length;
  console.log(`${name}: ${size} bytes gzipped, of ${most} allowed`);
  if (size > most) throw new Error(`${name} is over its budget`);
}

function save(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

interface Filling {
  css: string;
  /** Where the Content-Security-Policy lets scripts come from. */
  scriptSource: string;
  scripts: string;
}

function page({ css, scriptSource, scripts }: Filling): string {
  const policy = [
    "default-src 'none'",
    `script-src ${scriptSource} 'wasm-unsafe-eval'`,
    `style-src 'sha256-${digest(css, "base64")}'`,
    "worker-src 'self' blob:",
    "connect-src 'self'",
    "font-src 'self' data:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const places: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    styles: `<style>${css}</style>`,
    scripts,
  };
  return readFileSync("../index.html", "utf8").replace(/<!-- (.*?) -->/g, (_, name: string) => places[name] ?? "");
}

/** The large parts that the page loads when it needs them, by the name of their slot and their extension. */
type Parts = Record<string, string | Uint8Array>;

function slot(file: string, attributes: string, text = ""): string {
  return `<script id="asset-${file}" type="text/plain"${attributes}>${text}</script>`;
}

function buildSite(main: string, parts: Parts): void {
  const files = new Map<string, string | Uint8Array>();
  const addressOf = (name: string, content: string | Uint8Array): string => {
    const address = `assets/${name.replace(".", `-${digest(content, "hex").slice(0, 12)}.`)}`;
    files.set(address, content);
    return address;
  };
  let css = "";
  for (const file of bundle("src/styles/main.css", { loader: { ".woff2": "file" }, publicPath: "assets" })) {
    if (file.path.endsWith(".css")) css = file.text;
    else files.set(`assets/${basename(file.path)}`, file.contents);
  }
  const slots = Object.entries(parts).map(([name, content]) => slot(name, ` data-src="${addressOf(name, content)}"`));
  const scripts = `${slots.join("")}<script defer src="${addressOf("page.js", main)}" data-offline="offline.js"></script>`;
  const index = page({ css, scriptSource: "'self'", scripts });
  const offline = script("src/workers/offline.ts", { BUILD: digest(index, "hex"), FILES: ["./", ...files.keys()] });
  files.set("index.html", index).set("offline.js", offline);
  rmSync(join(DIST, "site"), { recursive: true, force: true });
  for (const [address, content] of files) save(join(DIST, "site", address), content);
}

function buildSingleFile(main: string, parts: Parts, notices: string): void {
  const css = bundle("src/styles/main.css", { loader: { ".woff2": "dataurl" } })[0]?.text ?? "";
  const slots = Object.entries(parts).map(([name, content]) =>
    slot(name, "", gzipSync(content, { level: 9 }).toString("base64")),
  );
  const scripts = `${slots.join("\n")}\n<script>${main}</script>\n${slot("licences.txt", "", notices.replaceAll("</", "< /"))}`;
  save(join(DIST, "gsas.html"), page({ css, scriptSource: `'sha256-${digest(main, "base64")}'`, scripts }));
}

const goRoot = execFileSync("go", ["env", "GOROOT"], { cwd: "..", encoding: "utf8" }).trim();
const main = script("src/main.tsx", { VERSION });
const modules = Object.fromEntries(
  ["engine.wasm", "lab.wasm"].map((name) => [name, mergeDataSegments(readFileSync(join("../build", name)))]),
);
const parts: Parts = {
  ...modules,
  // The glue must come from the toolchain that built the module.
  "engine.js": readFileSync(join(goRoot, "lib/wasm/wasm_exec.js"), "utf8") + script("src/workers/engine.ts"),
  "workbook.js": script("src/workers/workbook.ts"),
};
buildSite(main, parts);
const notices = licences(bundledSources, goRoot);
save(join(DIST, "site/licences.txt"), notices);
buildSingleFile(main, parts, notices);
withinBudget("The page's script", main, MOST_GZIPPED.script);
for (const [name, module] of Object.entries(modules)) withinBudget(name, module, MOST_GZIPPED.wasm);
