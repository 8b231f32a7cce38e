/** Opens an .xlsx file and answers with its cells as text, numbers as they are stored. */
import readWorkbook from "read-excel-file/web-worker";
import type { WorkbookReply } from "../engine/messages";

declare const self: DedicatedWorkerGlobalScope;

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 10);
  return typeof cell === "boolean" ? String(cell).toUpperCase() : String(cell ?? "");
}

async function read(file: Blob): Promise<WorkbookReply> {
  try {
    const sheets = await readWorkbook(file, { parseNumber: (stored) => stored, trim: false });
    return { sheets: sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(cellText)) })) };
  } catch (error) {
    return { error: `the workbook could not be opened: ${error instanceof Error ? error.message : error}` };
  }
}

self.onmessage = async ({ data }: MessageEvent<Blob>): Promise<void> => self.postMessage(await read(data));
