/**
 * The kernels of core/internal/dense in WebAssembly's vector instructions, which Go cannot emit.
 * They are assembled here into a module of about a kilobyte that works on Go's memory.
 */

/** Arguments are addresses in that memory, and n counts numbers. */
export interface Kernels {
  multiply(tile: number): void;
  addTo(combination: number, y: number, n: number): void;
  dot(x: number, y: number, n: number): number;
}

/** Bytes of the binary format, in which operands come before their instruction. */
type Code = number | Code[];

const bytes = (code: Code): number[] => (typeof code === "number" ? [code] : code.flatMap(bytes));
const leb128 = (n: number): Code => (n < 128 ? n : [(n % 128) + 128, leb128(n >> 7)]);
const list = (items: Code[]): Code => [leb128(items.length), items];
const sized = (code: Code): Code => list(bytes(code));
const name = (text: string): Code => list([...new TextEncoder().encode(text)]);
const each = (count: number, code: (i: number) => Code): Code[] => Array.from({ length: count }, (_, i) => code(i));

const [I32, F64, V128] = [0x7f, 0x7c, 0x7b];
const get = (local: number): Code => [0x20, local];
const set = (local: number, value: Code): Code => [value, 0x21, local];
const int = (n: number): Code => [0x41, (n % 128) + 128, n >> 7];
const plus = (a: Code, b: Code): Code => [a, b, 0x6a];
const timesEight = (a: Code): Code => [a, int(3), 0x74];
const loadInt = (address: Code, offset: number): Code => [address, 0x28, 0, leb128(offset)];
const storeNumber = (address: Code, offset: number, value: Code): Code => [address, value, 0x39, 0, leb128(offset)];

// A vector is two numbers.
const add = (a: Code, b: Code): Code => [a, b, 0xfd, 0xf0, 1];
const mul = (a: Code, b: Code): Code => [a, b, 0xfd, 0xf2, 1];
const total = (local: number): Code => [get(local), 0xfd, 0x21, 0, get(local), 0xfd, 0x21, 1, 0xa0];
const loadTwice = (address: Code, offset: number): Code => [address, 0xfd, 0x0a, 0, leb128(offset)];

// The locals of every kernel. Unused arguments are passed as 0.
const [ARGUMENTS, AT, END, ROWS, VECTORS] = [3, 3, 4, 5, 10];
const LOCALS = list([
  [VECTORS - ARGUMENTS, I32],
  [12, V128],
]);
const [SLICE, SLICE_LENGTH] = [24, 8];

/** How a turn of a loop reads and writes the rows whose addresses are in locals. */
interface Access {
  load(row: number): Code;
  store(row: number, value: Code): Code;
}
const here = (row: number): Code => plus(get(row), get(AT));
const pair = (k: number): Access => ({
  load: (row) => [here(row), 0xfd, 0x00, 0, 16 * k],
  store: (row, value) => [here(row), value, 0xfd, 0x0b, 0, 16 * k],
});
/** One number, beside a 0. */
const single: Access = {
  load: (row) => [here(row), 0xfd, 0x5d, 0, 0],
  store: (row, value) => [here(row), value, 0xfd, 0x5b, 0, 0, 0],
};

/** Repeats body for as long as so many numbers are left before END. */
function loop(numbers: number, body: Code): Code {
  const next = plus(get(AT), int(8 * numbers));
  const leaveIfPast = [next, get(END), 0x4b, 0x0d, 1];
  return [0x02, 0x40, 0x03, 0x40, leaveIfPast, body, set(AT, next), 0x0c, 0, 0x0b, 0x0b];
}

const everyNumber = (body: (access: Access) => Code): Code => [
  set(AT, int(0)),
  loop(4, [body(pair(0)), body(pair(1))]),
  loop(1, body(single)),
];

/** Takes the tile's three rows with two of its four at a time, which is what fits in registers. */
function multiply(): Code {
  const [tile, sums, operands, zero] = [get(0), VECTORS, VECTORS + 6, VECTORS + 11];
  const turn = ({ load }: Access): Code => [
    each(5, (i) => set(operands + i, load(ROWS + i))),
    each(6, (k) => set(sums + k, add(get(sums + k), mul(get(operands + (k >> 1)), get(operands + 3 + (k & 1)))))),
  ];
  const half = (h: number): Code => [
    each(5, (i) => set(ROWS + i, loadInt(tile, SLICE * (i < 3 ? i : i + 2 * h)))),
    each(6, (k) => set(sums + k, get(zero))),
    everyNumber(turn),
    each(6, (k) => storeNumber(tile, 7 * SLICE + 8 * (4 * (k >> 1) + 2 * h + (k & 1)), total(sums + k))),
  ];
  return [set(END, timesEight(loadInt(tile, SLICE_LENGTH))), each(2, half)];
}

function addTo(): Code {
  const [combination, y, n] = [get(0), 1, get(2)];
  const turn = ({ load, store }: Access): Code => {
    const term = (i: number): Code => mul(get(VECTORS + i), load(ROWS + i));
    return store(y, add(load(y), add(add(term(0), term(1)), add(term(2), term(3)))));
  };
  return [
    each(4, (i) => set(ROWS + i, loadInt(combination, SLICE * i))),
    each(4, (i) => set(VECTORS + i, loadTwice(combination, 4 * SLICE + 8 * i))),
    set(END, timesEight(n)),
    everyNumber(turn),
  ];
}

/** Rounds exactly as the plain one does. */
function dot(): Code {
  const product = ({ load }: Access): Code => mul(load(0), load(1));
  const accumulate = (k: number, terms: Code): Code => set(VECTORS + k, add(get(VECTORS + k), terms));
  const eight = each(2, (k) => accumulate(k, add(product(pair(k)), product(pair(k + 2)))));
  const sum = [total(VECTORS), total(VECTORS + 1), 0xa0];
  return [set(END, timesEight(get(2))), loop(8, eight), loop(1, accumulate(0, product(single))), sum];
}

export async function kernelsOn(memory: WebAssembly.Memory): Promise<Kernels> {
  const kernels = Object.entries({ multiply, addTo, dot });
  const section = (id: number, items: Code[]): Code => [id, sized(list(items))];
  const signature = (results: Code[]): Code => [0x60, list(each(ARGUMENTS, () => I32)), list(results)];
  const exported = kernels.map(([key], index) => [name(key), 0x00, index]);
  const bodies = kernels.map(([, code]) => sized([LOCALS, code(), 0x0b]));
  const module = [
    [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    section(1, [signature([]), signature([F64])]),
    section(2, [[name("go"), name("memory"), 0x02, 0x00, 0]]),
    section(3, [0, 0, 1]), // each kernel's signature
    section(7, exported),
    section(10, bodies),
  ];
  const { instance } = await WebAssembly.instantiate(new Uint8Array(bytes(module)), { go: { memory } });
  return instance.exports as unknown as Kernels;
}
