import { spawn } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "../browser/playground.js";
import { inProject } from "../gsas.js";

const SOURCES = "Makefile go.mod go.sum index.html core wasm web/src web/scripts web/tsconfig.json".split(" ");

/** Runs `make dev` in a copy of the sources, which the test may then edit. */
function develop() {
  const copy = mkdtempSync(join(tmpdir(), "gsas-dev-"));
  for (const path of SOURCES) cpSync(inProject(path), join(copy, path), { recursive: true });
  symlinkSync(inProject("web/node_modules"), join(copy, "web/node_modules"));
  const make = spawn("make", ["dev", "ADDR=127.0.0.1:0", "VERSION=dev", "PACKAGES="], { cwd: copy, detached: true });
  const dev = {
    output: "",
    /** By renaming, as many editors do. */
    save(path, edit) {
      writeFileSync(join(copy, "saving"), edit(readFileSync(join(copy, path), "utf8")));
      renameSync(join(copy, "saving"), join(copy, path));
    },
    stop() {
      process.kill(-make.pid);
      rmSync(copy, { recursive: true });
    },
  };
  for (const stream of [make.stdout, make.stderr]) stream.on("data", (text) => (dev.output += text));
  return dev;
}

test("make dev has source maps, reloads at each save, and outlives a build that fails", async ({ app, page }) => {
  test.slow();
  const dev = develop();
  const patiently = expect.configure({ timeout: 300_000 });
  try {
    await patiently.poll(() => dev.output).toMatch(/Built at|failed/);
    expect(dev.output).toContain("Built at");
    await app.open(dev.output.match(/is at (\S+)/)[1]);
    const script = await page.evaluate(async () => (await fetch(document.querySelector("script[src]").src)).text());
    const { sources } = JSON.parse(atob(script.split("sourceMappingURL=data:application/json;base64,").at(-1)));
    expect(sources).toContainEqual(expect.stringMatching(/src\/main\.tsx$/));

    dev.save("web/src/main.tsx", (text) => `${text}\nbroken (`);
    await expect.poll(() => dev.output).toMatch(/main\.tsx:\d+/);
    await page.reload();
    await app.reaches("done");
    dev.save("web/src/main.tsx", (text) => text.replace("broken (", 'document.body.id = "mended";'));
    await expect(page.locator("body")).toHaveId("mended");

    dev.save("web/src/styles/main.css", (text) => `${text}\nbody { --saved: yes; }`);
    await expect(page.locator("body")).toHaveCSS("--saved", "yes");

    // A save while the page loads: its scripts are asked for only once the next build has replaced them.
    const builds = () => dev.output.match(/Built at/g).length;
    const before = builds();
    await page.route(/\.js$/, async (route) => {
      await expect.poll(builds).toBeGreaterThan(before);
      await route.continue();
    });
    await page.reload({ waitUntil: "commit" });
    dev.save("web/src/main.tsx", (text) => text.replace('"mended"', '"overtaken"'));
    await expect(page.locator("body")).toHaveId("overtaken");

    const crash =
      '\nfunc init() { operations["gallery"] = op(func(*Session, none) (none, error) { panic("edited") }) }';
    dev.save("wasm/internal/engine/writing.go", (text) => text + crash);
    await patiently(page.getByRole("alert")).toContainText("edited");
  } finally {
    dev.stop();
  }
});
