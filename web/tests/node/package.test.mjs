/** The npm package as a user has it: installed from its tarball, away from the checkout. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { example, gsas, inProject } from "../gsas.js";

const folder = mkdtempSync(join(tmpdir(), "gsas-package-"));
after(() => rmSync(folder, { recursive: true }));
/** The timeout only ends a process that would never end by itself. */
const run = (program, ...args) => execFileSync(program, args, { cwd: folder, encoding: "utf8", timeout: 120_000 });
const save = (name, content) => writeFileSync(join(folder, name), content);

const tarball = readdirSync(inProject("dist")).find((name) => name.endsWith(".tgz"));
save("package.json", '{ "private": true, "type": "module" }');
run("npm", "install", "--offline", "--no-audit", "--no-fund", inProject(`dist/${tarball}`));
save("library.js", 'export * from "gsas";');
const { check, confidence, equilibria, link, read, solve, sweep } = await import(
  pathToFileURL(join(folder, "library.js"))
);

const TABLE = ",Bay,Reef\nBoat,1,-1/3\nDrone,0,2\n";
const printed = (line, input) => JSON.parse(gsas(line.split(" "), input));

/** The native and the WebAssembly build round a few functions differently. */
function assertAlike(got, want, path = "") {
  if (typeof want === "number") assert.ok(Math.abs(got - want) < 1e-9, `${path} is ${got}, not ${want}`);
  else if (typeof want !== "object" || want === null) assert.equal(got, want, path);
  else {
    assert.deepEqual(Object.keys(got), Object.keys(want), path);
    for (const key of Object.keys(want)) assertAlike(got[key], want[key], `${path}.${key}`);
  }
}

test("the manual's program runs, and its process ends by itself", () => {
  const [, program] = readFileSync(inProject("docs/javascript.md"), "utf8").match(/```js\n([^`]*)```/);
  save("payoffs.csv", ",Bay,Reef\nBoat,1,-1\nDrone,0,2\n");
  save("manual.js", program);
  const [value, gap] = run("node", "manual.js").split(" ").map(Number);
  assert.ok(Math.abs(value + 0.5) <= gap && gap <= 0.01, `the value is ${value}, with a gap of ${gap}`);
});

test("no timer or worker is left to hold the process, even after an abort", () => {
  const program = `import { read, solve } from "gsas";
    const { game } = await read("1 0\\n0 1");
    const stop = new AbortController();
    await solve(game, { rounds: 1e15, signal: stop.signal, onProgress: () => stop.abort() }).catch(() => {});
    await solve(game, { method: "exact" });
    console.log(process.getActiveResourcesInfo().filter((kind) => /Timeout|Port|Worker/.test(kind)));`;
  assert.equal(run("node", "--input-type=module", "--eval", program), "[]\n");
});

test("each function gives its command's JSON", async () => {
  const { game } = await read(TABLE, { costs: true });
  assert.deepEqual(game, printed("convert - --to json --costs", TABLE));
  assertAlike(await solve(game, { method: "exact" }), printed("solve - --format json --method exact", game));
  assertAlike(
    await solve(game, { rounds: 500, fitStep: 5 }),
    printed("solve - --format json --rounds 500 --fit-step 5", game),
  );
  const claim = { players: [{ w: [1, 2] }, { w: ["1/3", "2/3"] }] };
  save("claim.json", JSON.stringify(claim));
  assertAlike(
    await check(game, claim),
    JSON.parse(gsas(["check", "-", join(folder, "claim.json"), "--format", "json"], game)),
  );
  const weather = example("shared-weather");
  assertAlike(
    await equilibria(weather, { situation: "Storm" }),
    printed("equilibria - --format json --situation Storm", weather),
  );
  const fares = example("fare-inspection");
  assertAlike(
    await sweep(fares, { vary: { fine: [20, 40], duty: "50%:1" }, points: 2, set: { effort: "1/2" } }),
    printed("sweep - --format json --vary fine=20:40 --vary duty=0.5:1 --points 2 --set effort=0.5", fares),
  );
  await assert.rejects(sweep(fares, { vary: "fine=1" }), /the option vary needs a name and two numbers/);
  for (const linked of [game, weather, fares]) {
    const address = await link(linked, { base: "https://example.org/gsas/", embed: true });
    assert.equal(`${address}\n`, gsas(["link", "-", "--base", "https://example.org/gsas/", "--embed"], linked));
    assert.deepEqual((await read(address)).game, linked);
  }
});

test("read takes bytes and logs, and leaves the caller's bytes alone", async () => {
  const bytes = Buffer.from(`${TABLE}Source: the harbour\n`, "utf16le");
  const { game, warnings } = await read(bytes, {
    encoding: "utf-16le",
    columnLog: Buffer.from("Bay,Reef\n1,1\n0,1\n", "utf16le"),
  });
  assert.equal(game.players[1].availability.sets.length, 2);
  assert.match(warnings[0], /^line 4/);
  assert.equal(bytes.toString("utf16le", 0, 8), ",Bay");
  assert.equal((await read("a,b,gain\nx,p,1\nx,q,2\ny,p,3\n", { layout: "long", fill: 7 })).game.payoffs[1][1], 7);
});

test("a refusal is an Error with its place, and names options as they are written here", async () => {
  await assert.rejects(read(",Bay,Reef\nBoat,1,2\nDrone,0,many\n"), {
    name: "Error",
    message: /many/,
    line: 3,
    column: 3,
  });
  const game = example("shared-weather");
  for (const [call, message] of [
    [() => equilibria(game), /give the option situation, with one of Calm and Storm/],
    [() => solve(game, { metod: "exact" }), /no option "metod"/],
    [() => solve(game, { method: "simplex" }), /simplex/],
    [() => solve(game, { rounds: 1.5 }), /rounds cannot be 1.5: it must be a whole number/],
    [() => solve(game, { target: Number.NaN }), /target cannot be NaN/],
    [() => solve(game, { time: 5 }), /such as "30s"/],
    [() => solve(TABLE), /game file as an object/],
    [() => solve({ ...game, payoffs: [[1]] }), /payoffs|row/],
    [() => check(game, {}), /players/],
    [() => link(game, { base: "example.org" }), /must start with http/],
    [() => read(game), /text or bytes/],
    [() => read(TABLE, { rowLog: 5 }), /rowLog cannot be 5: it must be text or bytes/],
  ]) {
    await assert.rejects(
      call,
      (error) => message.test(error.message) && !error.message.includes("--"),
      String(message),
    );
  }
});

test("an abort ends its own call, whether that runs or waits, and no other", async () => {
  const game = example("rps");
  const stop = new AbortController();
  const endless = () =>
    solve(game, { rounds: 1e15, signal: stop.signal, onProgress: ({ round }) => round > 1000 && stop.abort("enough") });
  const calls = [solve(game, { time: "1s" }), ...Array.from({ length: 5 }, endless), solve(game, { method: "exact" })];
  const ends = (await Promise.allSettled(calls)).map(({ value, reason }) => value?.stopped ?? reason);
  assert.deepEqual(ends, ["time", ...Array(5).fill("enough"), "target"]);
  await assert.rejects(solve(game, { signal: AbortSignal.abort() }), { name: "AbortError" });
});

test("the types take a right program, and refuse a wrong one", () => {
  save(
    "typed.ts",
    `import { equilibria, read, solve } from "gsas";
    const { game } = await read(new Uint8Array(), { layout: "long" });
    const share: number | undefined = (await solve(game, { method: "exact", onProgress: (p) => p.round })).players[0].marginal?.[0];
    const complete: boolean = (await equilibria(game)).complete;
    // @ts-expect-error
    await solve(game, { method: "simplex" });`,
  );
  run(
    inProject("web/node_modules/.bin/tsc"),
    "typed.ts",
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2023",
  );
});

test("a table's counts go on to confidence", async () => {
  const table = ",p,q\nx,3-1,1-3\ny,2-4,4-1\n";
  const { game } = await read(table);
  assert.deepEqual(game.trials.flat(), [4, 4, 6, 5]);
  const [found, wanted] = [
    await confidence(game, { draws: 20 }),
    printed("confidence - --format json --draws 20", game),
  ];
  assert.deepEqual([found.seed, found.players[0].played], [1, wanted.players[0].played]);
  assert.ok(Math.abs(found.value.low - wanted.value.low) < 1e-9);
  await assert.rejects(confidence((await read(table, { keepTrials: false })).game), /with the option error/);
});
