import { pathToFileURL } from "node:url";
import { staticHost } from "../browser/host.js";
import { expect, test } from "../browser/playground.js";
import { example, inProject, linkTo } from "../gsas.js";
import { workbook } from "../workbook.js";

test.use({ serviceWorkers: "allow" });

const controlled = (page) => expect.poll(() => page.evaluate(() => !!navigator.serviceWorker.controller)).toBe(true);

const TABLE = [
  [3, -1],
  [-2, 4],
];

/** Needs the module that loads on demand. */
async function readsAndWrites(app) {
  await app.drop("book.xlsx", workbook({ Payoffs: TABLE }));
  await expect(app.field("Title")).toHaveValue("book");
  expect((await app.game()).payoffs).toEqual(TABLE);
}

/** A host that stops halfway through the first module, until `host.sendRest()`. `host.asked` lists its requests. */
async function slowHost() {
  const host = await staticHost();
  const { send } = host;
  host.asked = [];
  host.send = (name, content, response) => {
    host.asked.push(name);
    if (host.sendRest || !name.endsWith(".wasm")) return send(name, content, response);
    response.write(content.subarray(0, content.length / 2));
    host.sendRest = () => response.end(content.subarray(content.length / 2));
  };
  return host;
}

for (const [width, height] of [
  [1440, 900],
  [390, 844],
]) {
  test(`at ${width} px the precomputed answer shows first, and the live run takes its place`, async ({ app, page }) => {
    const host = await slowHost();
    await page.setViewportSize({ width, height });
    await page.goto(host.address);
    await expect(page.getByText("Worked out beforehand")).toBeVisible();
    await app.shows("exact-value", 0, 9);
    await app.reaches("loading");
    await expect(page.locator("[data-testid=value], [data-testid=gap]")).toHaveCount(0);
    await app.choose("Player in the charts", "Column");
    const layout = () =>
      page.locator(".card, .advice, .availability").evaluateAll(async (parts) => {
        await document.fonts.ready;
        return parts.map((part) => part.getBoundingClientRect().toJSON());
      });
    const [before, advice] = [await layout(), await page.getByTestId("answer").textContent()];
    expect(before.length).toBeGreaterThan(4);
    await expect.poll(() => host.sendRest).toBeDefined();
    host.sendRest();
    await app.reaches("done");
    await expect(page.getByText("Worked out beforehand")).toHaveCount(0);
    await expect(page.getByTestId("answer")).toHaveText(advice);
    await expect(page.getByRole("radio", { name: "Column", exact: true })).toBeChecked();
    expect(await layout()).toEqual(before);
    host.stop();
  });
}

test("a link's game never shows the first example's answer", async ({ app, page }) => {
  const host = await slowHost();
  await page.goto(linkTo(example("penalty-kicks"), host.address));
  await expect.poll(() => page.getByRole("progressbar").evaluate((bar) => bar.value)).toBeCloseTo(0.5);
  await expect(page.locator(".answer")).toHaveCount(0);
  host.sendRest();
  await app.shows("exact-value", 74.852, 3);
  host.stop();
});

test("on a slow link an edit is kept, and nothing else is fetched before an answer", async ({ app, page }) => {
  const host = await slowHost();
  await page.goto(host.address);
  await expect(app.cell("Paper", "Rock")).toHaveValue("1/2");
  const bar = page.getByRole("progressbar", { name: "Loading" });
  await expect.poll(() => bar.evaluate(({ value }) => value)).toBeCloseTo(0.5);
  await app.reaches("loading");
  await app.enter(app.cell("Paper", "Rock"), "2");
  await expect(page.getByText("Loading the solver")).toBeVisible();
  await expect(page.locator(".answer")).toHaveCount(0);
  expect(host.asked.join().match(/\w+(?=-\w+\.wasm)|offline|laterParts/g)).toEqual(["engine"]);
  host.sendRest();
  await app.reaches("done");
  await expect(bar).toHaveCount(0);
  const game = example("rps");
  game.payoffs[1][0] = 2;
  expect(await app.game()).toEqual(game);
  host.stop();
});

test("after one visit the site works offline, under a sub-path and with a wrong MIME type", async ({ app, page }) => {
  const host = await staticHost();
  await app.open(host.address);
  await controlled(page);
  host.stop();
  await page.goto("about:blank");
  await app.open(host.address);
  await app.example("Penalty kicks");
  await app.shows("exact-value", 74.852, 3);
  await readsAndWrites(app);
  await app.tab("Lab");
  await app.press("Run");
  await expect.poll(() => app.number("lab-done")).toBeGreaterThan(0);
  const scenes = [{ title: "Maths", caption: "$x^2$", game: example("rps") }];
  await app.drop("talk.json", JSON.stringify({ gsasDeck: 1, scenes }));
  await expect(page.locator(".scene-words msup")).toBeVisible();
});

test("a new version shows at the next visit, and is then the one kept for offline", async ({ app, page }) => {
  const host = await staticHost();
  await app.open(host.address);
  await controlled(page);
  const changes = { "index.html": ["<body", '<body data-edition="2"'], "offline.js": [/[0-9a-f]{64}/, "second"] };
  host.alter = (name, content) => (changes[name] ? String(content).replace(...changes[name]) : content);
  await page.reload();
  await expect(page.locator("body")).toHaveAttribute("data-edition", "2");
  expect(await update(page)).toBe("activated");
  host.stop();
  await page.reload();
  await app.reaches("done");
  await expect(page.locator("body")).toHaveAttribute("data-edition", "2");
});

/** Has the browser look for a new version, and returns the state in which that ends. */
function update(page) {
  return page.evaluate(async () => {
    const registration = await (await navigator.serviceWorker.ready).update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (!["activated", "redundant"].includes(worker.state))
      await new Promise((resolve) => worker.addEventListener("statechange", resolve));
    return worker.state;
  });
}

test("a version that fails to install displaces no whole copy", async ({ app, page }) => {
  const host = await staticHost();
  await app.open(host.address);
  await controlled(page);
  const kept = () => page.evaluate(() => caches.keys());
  const [first] = await kept();
  function publish(build, { missing, index } = {}) {
    host.answer = (name) => missing && name.includes(missing) && [404];
    host.alter = (name, content) =>
      name === "offline.js"
        ? String(content).replace(/[0-9a-f]{64}/, build)
        : (name === "index.html" && index) || content;
    return update(page);
  }
  expect(await publish("half-uploaded", { missing: "full-" })).toBe("redundant");
  expect(await publish("behind-a-sign-in", { index: "<h1>Sign in</h1>" })).toBe("redundant");
  expect(await publish("whole")).toBe("activated");
  expect(await kept()).toEqual([first, expect.stringMatching(/whole$/)]);
  expect(await publish("broken-again", { missing: "full-" })).toBe("redundant");
  host.stop();
  await page.reload();
  await app.reaches("done");
});

test("the kept page stands in for a failing host, but not for one that has moved or gone", async ({ app, page }) => {
  const [host, newHost] = [await staticHost(), await staticHost()];
  host.answer = (_, url) => url.endsWith("/") && [302, { Location: "index.html" }];
  await app.open(host.address);
  await controlled(page);
  const visit = async (answer, fragment = "") => {
    host.answer = () => answer;
    await page.goto("about:blank");
    await page.goto(host.address + fragment);
  };
  await visit([503]);
  await app.reaches("done");
  await visit([404, { "Content-Type": "text/plain" }]);
  await expect(page.locator("body")).toHaveText("Status 404");
  await visit([301, { Location: newHost.address }], new URL(linkTo(example("pennies"), host.address)).hash);
  await expect(app.field("Title")).toHaveValue("Pennies with λ");
  expect(page.url()).toContain(newHost.address);
  for (const { stop } of [host, newHost]) stop();
});

test("the single file solves from a file: address with the network off", async ({ app, page, context }) => {
  await context.setOffline(true);
  const requests = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  const address = pathToFileURL(inProject("dist/gsas.html")).href;
  await app.open(address);
  await app.example("Pennies with λ");
  await app.field("Probability of set 1 of Matcher").fill("0.25");
  await app.shows("exact-value", -0.5);
  await readsAndWrites(app);
  await app.tab("Lab");
  await app.press("Run");
  await expect.poll(() => app.number("lab-done")).toBeGreaterThan(0);
  expect(requests).toEqual([address]);
});
