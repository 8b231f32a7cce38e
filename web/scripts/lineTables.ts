/**
 * Go keeps the file and line of every instruction, even with -s -w. They only serve tracebacks, which the page never
 * shows, and are about 6% of a module's download. The layout is the runtime's pcHeader and _func, which
 * debug/gosym documents; a toolchain with another layout has another magic number, and its module is left as it is.
 */

const MAGIC = Uint8Array.of(0xf1, 0xff, 0xff, 0xff, 0, 0, 1, 8);
/** Offsets of fields. */
const HEADER = { functions: 8, pcTables: 56, functionTable: 64 };
const FUNCTION = { stackTable: 16, fileTable: 20, lineTable: 24, dataTables: 28, unit: 32, firstLine: 36, end: 44 };

/** A table is pairs of varints, up to a zero that starts a pair other than the first. */
function endOfTable(tables: Uint8Array, start: number): number {
  let at = start;
  do {
    for (let varints = 0; varints < 2; at++) if ((tables[at] ?? 0) < 128) varints++;
  } while (tables[at]);
  return at + 1;
}

/** Blanks the line tables in a module's memory. The runtime takes a table at offset 0 to be absent. */
export function blankLineTables(memory: Buffer): void {
  const header = memory.indexOf(MAGIC);
  if (header < 0) return;
  const word = (at: number): number => memory.readUInt32LE(at);
  const functionTable = header + word(header + HEADER.functionTable);
  const tables = memory.subarray(header + word(header + HEADER.pcTables), functionTable);
  const kept = new Uint8Array(tables.length);
  for (let k = 0; k < word(header + HEADER.functions); k++) {
    const record = functionTable + word(functionTable + 8 * k + 4);
    const dataTables = Array.from({ length: word(record + FUNCTION.dataTables) }, (_, d) => FUNCTION.end + 4 * d);
    for (const start of [FUNCTION.stackTable, ...dataTables].map((field) => word(record + field))) {
      if (start > 0) kept.set(tables.subarray(start, endOfTable(tables, start)), start);
    }
    for (const field of [FUNCTION.fileTable, FUNCTION.lineTable, FUNCTION.unit, FUNCTION.firstLine]) {
      memory.writeUInt32LE(0, record + field);
    }
  }
  tables.set(kept);
}
