/** WebKitGTK, which shares its engine with Safari, through plain WebDriver. It needs a display, which xvfb-run gives. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { inProject } from "../gsas.js";

/** Only ends a hang. */
const PATIENCE_MS = 120_000;
export const ENTER = "\uE007";

/** Asks until the answer is truthy, and returns it. */
async function until(what, ask) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(50)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`waited in vain for ${what}`);
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function launch() {
  const port = await freePort();
  const driver = spawn(process.env.WEBKIT, ["--host=127.0.0.1", `--port=${port}`], { stdio: "ignore" });
  process.on("exit", () => driver.kill());
  driver.unref();
  let base = `http://127.0.0.1:${port}`;
  async function send(method, path, body) {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await until("the driver", () => send("GET", "/status").catch(() => false));
  base += `/session/${(await send("POST", "/session", { capabilities: {} })).sessionId}`;

  const evaluate = (run, ...args) => send("POST", "/execute/sync", { script: `return (${run})(...arguments)`, args });
  const find = (selector, text = "") =>
    until(`${selector} ${text}`, () =>
      evaluate(
        (css, start) => [...document.querySelectorAll(css)].find((one) => one.textContent.startsWith(start)),
        selector,
        text,
      ),
    );
  const act = (type, actions) => send("POST", "/actions", { actions: [{ type, id: type, actions }] });

  return {
    evaluate,
    /** Waits for an element whose text begins with `text`. */
    find,
    async open(url) {
      await send("POST", "/url", { url: "about:blank" });
      await send("POST", "/url", { url });
    },
    reload: () => send("POST", "/refresh", {}),
    /** With the mouse, held down for a moment as a hand does. */
    async click(selector, text) {
      const origin = await find(selector, text);
      await evaluate((element) => element.scrollIntoView({ block: "center" }), origin);
      await act("pointer", [
        { type: "pointerMove", origin, x: 0, y: 0 },
        { type: "pointerDown", button: 0 },
        { type: "pause", duration: 80 },
        { type: "pointerUp", button: 0 },
      ]);
    },
    type: (text) =>
      act(
        "key",
        [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value }))),
      ),
    /** Sizes the page, not the window. */
    async resize(width, height) {
      const [across, down] = await evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
      await send("POST", "/window/rect", { x: 0, y: 0, width: width + across, height: height + down });
      await until(`a width of ${width}`, async () => (await evaluate(() => innerWidth)) === width);
    },
    async screenshot(name) {
      mkdirSync(inProject("build/webkit"), { recursive: true });
      writeFileSync(inProject(`build/webkit/${name}.png`), await send("GET", "/screenshot"), "base64");
    },
    close: () => send("DELETE", "").finally(() => driver.kill()),
  };
}
