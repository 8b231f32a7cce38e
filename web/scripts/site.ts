/** Makes the site and the single file, in memory, from index.html, web/src and build/*.wasm. Run it from web/. */

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { type BuildOptions, buildSync, type OutputFile } from "esbuild";
import { OLDEST_BROWSERS } from "./browsers";
import { assembledKernels } from "./kernels";
import { compacted } from "./wasm";

export type Content = string | Uint8Array;
/** Contents by file name. */
export type Files = Map<string, Content>;

export const goRoot = execFileSync("go", ["env", "GOROOT"], { cwd: "..", encoding: "utf8" }).trim();
/** The path of every file that has gone into a bundle. */
export const bundledSources = new Set<string>();

/** For development: readable, with source maps. */
export const UNMINIFIED: BuildOptions = { minify: false, sourcemap: "inline" };

function bundle(entry: string, options: BuildOptions): OutputFile[] {
  const { outputFiles = [], metafile } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: ["es2023", ...Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version)],
    outdir: "out",
    write: false,
    metafile: true,
    legalComments: "none",
    ...options,
  });
  for (const source of Object.keys(metafile?.inputs ?? {})) bundledSources.add(source);
  return outputFiles;
}

function text(entry: string, options: BuildOptions): string {
  return bundle(entry, options)[0]?.text ?? "";
}

function constants(values: Record<string, unknown>): BuildOptions {
  return { define: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)])) };
}

export function digest(content: Content, encoding: "hex" | "base64"): string {
  return createHash("sha256").update(content).digest(encoding);
}

const VERSION = constants({ VERSION: process.env.VERSION ?? "dev" });

/** The whole page as one script, for the single file. */
export function pageScript(): string {
  return text("src/main.tsx", VERSION);
}

/** The page as modules, by their addresses: its entry, its later parts, and the chunk that these two share. */
function pageModules(options: BuildOptions): Files {
  const naming = { entryNames: "page-[hash]", chunkNames: "[name]-[hash]" };
  const modules = bundle("src/main.tsx", { ...options, ...VERSION, ...naming, format: "esm", splitting: true });
  return new Map(modules.map((file) => [`assets/${basename(file.path)}`, file.text]));
}

/** The glue must come from the toolchain that built the modules. */
export function workerScript(options: BuildOptions = {}): string {
  const glue = readFileSync(join(goRoot, "lib/wasm/wasm_exec.js"), "utf8");
  const kernels = constants({ KERNELS: [...assembledKernels()] });
  return text("src/gsas/worker/main.ts", { ...options, ...kernels, banner: { js: glue } });
}

function mathsScript(options: BuildOptions): string {
  const styles = text("temml/dist/Temml-Local.css", { loader: { ".woff2": "dataurl" } });
  return text("src/talk/typesetter.ts", { ...options, ...constants({ STYLES: styles }) });
}

/** The large parts, which the page loads when it needs them. */
export function parts(options: BuildOptions = {}): Files {
  const modules = ["engine.wasm", "full.wasm"];
  return new Map<string, Content>([
    ...modules.map((name) => [name, compacted(readFileSync(join("../build", name)), !!options.sourcemap)] as const),
    ["engine.js", workerScript(options)],
    ["maths.js", mathsScript(options)],
  ]);
}

/** gsas.js, for a site with these files. It holds its worker's script, since a worker cannot come from another origin. */
export function libraryScript(files: Files): string {
  const MODULE_PATH = `./${[...files.keys()].find((address) => address.startsWith("assets/full-"))}`;
  return text("src/gsas/index.ts", { format: "esm", ...constants({ MODULE_PATH, WORKER_SCRIPT: workerScript() }) });
}

interface Filling {
  css: string;
  /** Where the Content-Security-Policy lets scripts come from. */
  scriptSource: string;
  scripts: string;
  /** Links that start the scripts' download while the rest of the page is still coming. */
  preloads?: string;
  /** The JSON of precompute.ts. */
  precomputed: string;
}

function page({ css, scriptSource, scripts, preloads = "", precomputed }: Filling): string {
  const policy = [
    "default-src 'none'",
    `script-src ${scriptSource} 'wasm-unsafe-eval'`,
    // The report is shown in a frame, which is under this policy too.
    `style-src ${[css, readFileSync("../core/report/report.css")].map(hashSource).join(" ")}`,
    "worker-src 'self' blob:",
    "connect-src 'self'",
    "font-src 'self' data:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const places: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    preloads,
    styles: `<style>${css}</style>`,
    scripts: slot("precomputed.json", "", precomputed.replaceAll("<", "\\u003c")) + scripts,
  };
  return readFileSync("../index.html", "utf8").replace(/<!-- (.*?) -->/g, (_, name: string) => places[name] ?? "");
}

/** How the policy names an inline script or style. */
function hashSource(content: Content = ""): string {
  return `'sha256-${digest(content, "base64")}'`;
}

function slot(file: string, attributes: string, content = ""): string {
  return `<script id="asset-${file}" type="text/plain"${attributes}>${content}</script>`;
}

/** A module that does not arrive cannot say so itself. In a sandboxed frame, the usual cause is the host's headers. */
const IF_PAGE_FAILS = `document.querySelector("script[type=module]").onerror = () => {
  const header = origin === location.origin ? "" : ", and that its host sends the header Access-Control-Allow-Origin: *";
  document.querySelector(".waiting").textContent = "The page's script did not arrive. Check the connection" + header + ".";
  document.body.dataset.state = "error";
};`;

export function site(large: Files, precomputed: string, options: BuildOptions = {}): Files {
  const files = pageModules(options);
  const [PAGE_SCRIPT, shared] = ["page", "chunk"].map((name) =>
    [...files.keys()].find((address) => address.startsWith(`assets/${name}-`)),
  );
  const addressOf = (name: string, content: Content): string => {
    const address = `assets/${name.replace(".", `-${digest(content, "hex").slice(0, 12)}.`)}`;
    files.set(address, content);
    return address;
  };
  let css = "";
  for (const file of bundle("src/styles/main.css", {
    ...options,
    loader: { ".woff2": "file" },
    publicPath: "assets",
  })) {
    if (file.path.endsWith(".css")) css = file.text;
    else files.set(`assets/${basename(file.path)}`, file.contents);
  }
  const slots = [...large].map(([name, content]) =>
    slot(name, ` data-src="${addressOf(name, content)}" data-size="${Buffer.byteLength(content)}"`),
  );
  const scripts = `${slots.join("")}<script type="module" src="${PAGE_SCRIPT}" data-offline="offline.js"></script><script>${IF_PAGE_FAILS}</script>`;
  const index = page({
    css,
    scriptSource: `'self' ${hashSource(IF_PAGE_FAILS)} ${hashSource(large.get("maths.js"))}`,
    scripts,
    preloads: [shared, PAGE_SCRIPT].map((address) => `<link rel="modulepreload" href="${address}" />`).join(""),
    precomputed,
  });
  const kept = constants({ BUILD: digest(index, "hex"), FILES: [...files.keys()], PAGE_SCRIPT });
  return files.set("index.html", index).set("offline.js", text("src/workers/offline.ts", { ...options, ...kept }));
}

export function singleFile(main: string, gzipped: Map<string, Buffer>, precomputed: string, notices: string): string {
  const css = text("src/styles/main.css", { loader: { ".woff2": "dataurl" } });
  const slots = [...gzipped].map(([name, content]) => slot(name, "", content.toString("base64")));
  const scripts = `${slots.join("\n")}\n<script>${main}</script>\n${slot("licences.txt", "", notices.replaceAll("</", "< /"))}`;
  const maths = gunzipSync(gzipped.get("maths.js") ?? "");
  return page({ css, scriptSource: `${hashSource(main)} ${hashSource(maths)}`, scripts, precomputed });
}
