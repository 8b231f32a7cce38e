import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { unpackGame } from "../model/packing";
import { Engine, WorkerLost } from "./client";

const typed = (text) => ({ text, probability: false });

test("the first module opens examples, codes links and reads numbers, and has no reader", async () => {
  const engine = new Engine("engine");
  const game = unpackGame(...(await engine.exchange("open", { name: "rps" })));
  const extras = { origin: { name: "rps" }, settings: { seed: 3 }, view: "play", embed: false };
  const [opened, data] = await engine.exchange("readLink", await engine.call("link", { extras }));
  expect(unpackGame(opened.game, data)).toEqual(game);
  expect(await engine.call("number", typed("1/4"))).toEqual({ value: 0.25, text: "1/4" });
  await expect(engine.call("read", null)).rejects.toThrow("unknown operation");
});

test("the first module says which refusals are for the full one, and hands their bytes back", async () => {
  const [engine, full] = [new Engine("engine"), new Engine("full")];
  const [header, data] = await full.exchange("open", { name: "hawk-dove" });
  const refusal = await engine.call("load", header, data.slice()).catch((error) => error);
  expect([refusal.problem.needsFull, refusal.data]).toEqual([true, data]);
  const other = await engine.call("number", typed("1//")).catch((error) => error);
  expect(other.problem.needsFull).toBeUndefined();
});

// The linker keeps whatever a package-level variable's initialiser calls, even in a package that is otherwise dropped.
test("the readers' libraries and math/big are linked into the full module alone", () => {
  const libraries = [
    "encoding/xml.(*Decoder)",
    "archive/zip.(*Reader)",
    "x/net/html.(*Tokenizer)",
    "*regexp.Regexp",
    "*big.Int",
  ];
  const linked = (module) => {
    const code = readFileSync(`../build/${module}.wasm`);
    return libraries.filter((library) => code.includes(library));
  };
  expect(linked("full")).toEqual(libraries);
  expect(linked("engine")).toEqual([]);
});

test.each(["engine", "full"])("the module %s imports the vector kernels", async (name) => {
  const imports = WebAssembly.Module.imports(await WebAssembly.compile(readFileSync(`../build/${name}.wasm`)));
  const kernels = imports.filter(({ module }) => module === "kernels").map((kernel) => kernel.name);
  expect(kernels.sort()).toEqual(["addTo", "available", "dot", "multiply"]);
});

test("a refusal comes as data too", async () => {
  const refusal = await new Engine("engine").call("number", typed("many")).catch((error) => error);
  expect(refusal.message).toContain("many");
  expect(refusal.problem.parts.map((part) => part.text).join("")).toBe(refusal.message);
});

test("a panic in Go is an error, and the worker lives on", async () => {
  const onCrash = vi.fn();
  const engine = new Engine("engine", { onCrash });
  await expect(engine.call("rescale", { values: [1, 2], hold: 7 })).rejects.toThrow(/internal fault.*out of range/);
  expect((await engine.call("number", typed("2"))).value).toBe(2);
  expect(onCrash).not.toHaveBeenCalled();
});

test("stopping refuses the calls that wait, and the next call starts a new worker", async () => {
  const engine = new Engine("engine");
  const waiting = engine.call("number", typed("1"));
  engine.stop();
  await expect(waiting).rejects.toThrow(WorkerLost);
  expect((await engine.call("number", typed("2"))).value).toBe(2);
});
