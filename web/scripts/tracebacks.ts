/**
 * Even with -s -w, Go keeps what a traceback prints: every function's name, arguments, files and lines. The page shows
 * no traceback, and they are 9% of a module's download. The layout is the runtime's pcHeader and _func, which
 * debug/gosym reads too. A toolchain with another layout has another magic number, and its module is left as it is.
 */

const MAGIC = Uint8Array.of(0xf1, 0xff, 0xff, 0xff, 0, 0, 1, 8);
/** Offsets of fields. */
const HEADER = { functions: 8, names: 32, units: 40, pcTables: 56, functionTable: 64 };
const FUNCTION = { name: 4, stack: 16, file: 20, line: 24, tables: 28, unit: 32, firstLine: 36, data: 43, end: 44 };
/** PCDATA_ArgLiveIndex of internal/abi, and PCDATA_UnsafePoint, which only a platform with signals reads. */
const UNUSED_TABLES = [3, 0];
/** FUNCDATA_ArgInfo and FUNCDATA_ArgLiveInfo. */
const ARGUMENT_DATA = [5, 6];
const NO_DATA = 0xffffffff;
/** These are looked for by name. */
const NEEDED_NAME = /^reflect\./;
/** The runtime knows its own goroutines by this start of their functions' names. */
const RUNTIME_PREFIX = "runtime.";
/** The runtime takes a method's name apart when it panics on a nil receiver. */
const SHARED_NAME = "go.(*T).unnamed\0";

/** A table is pairs of varints, up to a zero that starts a pair other than the first. */
function endOfTable(tables: Uint8Array, start: number): number {
  let at = start;
  do {
    for (let varints = 0; varints < 2; at++) if ((tables[at] ?? 0) < 128) varints++;
  } while (tables[at]);
  return at + 1;
}

/** Blanks them in a module's memory, whose parts keep their places. The runtime takes a table at offset 0 to be absent. */
export function blankTracebacks(memory: Buffer): void {
  const header = memory.indexOf(MAGIC);
  if (header < 0) return;
  const word = (at: number): number => memory.readUInt32LE(at);
  const part = (field: keyof typeof HEADER): number => header + word(header + HEADER[field]);
  const names = memory.subarray(part("names"), part("units"));
  const tables = memory.subarray(part("pcTables"), part("functionTable"));
  const [oldNames, oldTables] = [Buffer.from(names), Buffer.from(tables)];
  memory.fill(0, part("names"), part("functionTable")); // The files lie between the two.

  // The tables that stay are packed together, since the gaps between them would compress badly.
  const newPlaces = new Map([[0, 0]]);
  let endOfTables = 1;
  function keepTable(at: number): number {
    const place = newPlaces.get(at) ?? endOfTables;
    if (!newPlaces.has(at)) endOfTables += oldTables.copy(tables, place, at, endOfTable(oldTables, at));
    newPlaces.set(at, place);
    return place;
  }

  const runtimeName = 1 + names.write(SHARED_NAME, 1);
  let endOfNames = runtimeName + names.write(`${RUNTIME_PREFIX}unnamed\0`, runtimeName);
  for (let k = 0; k < word(header + HEADER.functions); k++) {
    const record = part("functionTable") + word(part("functionTable") + 8 * k + 4);
    const set = (field: number, value: number): unknown => memory.writeUInt32LE(value, record + field);

    const start = word(record + FUNCTION.name);
    const name = oldNames.toString("latin1", start, oldNames.indexOf(0, start) + 1);
    set(FUNCTION.name, NEEDED_NAME.test(name) ? endOfNames : name.startsWith(RUNTIME_PREFIX) ? runtimeName : 1);
    if (NEEDED_NAME.test(name)) endOfNames += names.write(name, endOfNames, "latin1");

    const tableFields = Array.from({ length: word(record + FUNCTION.tables) }, (_, t) => FUNCTION.end + 4 * t);
    const { file, line, unit, firstLine } = FUNCTION;
    const unusedTables = UNUSED_TABLES.map((table) => tableFields[table]);
    for (const field of [file, line, unit, firstLine, ...unusedTables]) if (field) set(field, 0);
    for (const field of [FUNCTION.stack, ...tableFields]) set(field, keepTable(word(record + field)));
    for (const index of ARGUMENT_DATA) {
      if (index < memory.readUInt8(record + FUNCTION.data))
        set(FUNCTION.end + 4 * (tableFields.length + index), NO_DATA);
    }
  }
}
