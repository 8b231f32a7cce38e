/** The licences of everything that the page and the binary carry, which ask to be passed on. */
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

function licenceIn(folder: string): string {
  const name = readdirSync(folder).find((file) => /^(licen[cs]e|copying)/i.test(file));
  if (name) return readFileSync(join(folder, name), "utf8");
  const manifest = join(folder, "package.json");
  // Some packages name a licence without its text, and some systems install Go's elsewhere.
  return existsSync(manifest)
    ? `${JSON.parse(readFileSync(manifest, "utf8")).license}\n`
    : "See its own distribution.\n";
}

function goModules(target: string, GOOS: string, GOARCH: string): [name: string, folder: string][] {
  const template = "{{with .Module}}{{.Path}} {{.Dir}}{{end}}";
  const listed = execFileSync("go", ["list", "-deps", "-f", template, target], {
    cwd: "..",
    encoding: "utf8",
    env: { ...process.env, GOOS, GOARCH },
  });
  return [...listed.matchAll(/^(\S+) (.+)$/gm)].map(([, name = "", folder = ""]) => [name, folder]);
}

/** `sources` are the paths of the files that were bundled. */
export function licences(sources: string[], goRoot: string): string {
  const packages = sources.flatMap((path): [string, string][] => {
    const [folder, name] = path.match(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/) ?? [];
    return folder && name ? [[name, folder]] : [];
  });
  const folders = new Map([
    ["GSAS Playground", ".."],
    ["Go", goRoot],
    ...goModules("./wasm", "js", "wasm"),
    ...goModules("./cmd/gsas", "windows", "amd64"),
    ...packages,
  ]);
  folders.delete("github.com/gsas-playground/gsas");
  return [...folders].map(([name, folder]) => `==== ${name} ====\n\n${licenceIn(folder)}`).join("\n");
}
