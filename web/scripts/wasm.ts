/**
 * Go's linker cuts a module's data into tens of thousands of segments, to leave out runs of zeros.
 * Their offsets compress far worse than the zeros would, so one segment makes a smaller download.
 */
import { blankTracebacks } from "./tracebacks";

const PREAMBLE_BYTES = 8;
const DATA_SECTION = 11;
const DATA_COUNT_SECTION = 12;
const ACTIVE_SEGMENT = 0x00;
const I32_CONST = 0x41;
const END = 0x0b;

class Reader {
  at = 0;

  constructor(readonly bytes: Uint8Array) {}

  /** A LEB128 number. Those read here are never negative, so one reading serves signed and unsigned. */
  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.at++] ?? 0;
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  expect(byte: number): void {
    if (this.bytes[this.at++] !== byte)
      throw new Error("the WebAssembly's data is not laid out as Go's linker lays it");
  }

  sized(): Uint8Array {
    const length = this.number();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }
}

/** Five bytes hold any 32-bit number, and the format allows the padding. */
function leb128(value: number): number[] {
  return [0, 1, 2, 3, 4].map((k) => ((value >>> (7 * k)) & 127) | (k < 4 ? 128 : 0));
}

function merged(section: Uint8Array, keepTracebacks: boolean): Uint8Array {
  const reader = new Reader(section);
  const segments = Array.from({ length: reader.number() }, () => {
    reader.expect(ACTIVE_SEGMENT);
    reader.expect(I32_CONST);
    const offset = reader.number();
    reader.expect(END);
    return { offset, bytes: reader.sized() };
  });
  const memory = Buffer.alloc(segments.reduce((end, { offset, bytes }) => Math.max(end, offset + bytes.length), 0));
  for (const { offset, bytes } of segments) memory.set(bytes, offset);
  if (!keepTracebacks) blankTracebacks(memory);
  return Buffer.concat([Uint8Array.of(1, ACTIVE_SEGMENT, I32_CONST, 0, END, ...leb128(memory.length)), memory]);
}

/** A module as it ships. */
export function compacted(module: Uint8Array, keepTracebacks = false): Uint8Array {
  const reader = new Reader(module);
  reader.at = PREAMBLE_BYTES;
  const parts = [module.subarray(0, PREAMBLE_BYTES)];
  while (reader.at < module.length) {
    const id = reader.number();
    if (id === DATA_COUNT_SECTION)
      throw new Error("the WebAssembly refers to its data segments, so they cannot be merged");
    const section = id === DATA_SECTION ? merged(reader.sized(), keepTracebacks) : reader.sized();
    parts.push(Uint8Array.of(id, ...leb128(section.length)), section);
  }
  return Buffer.concat(parts);
}
