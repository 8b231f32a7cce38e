/** Opens an .xlsx file and answers with its cells as text, numbers as they are stored. */
import readWorkbook from "read-excel-file/web-worker";
import { messageOf, type WorkbookReply } from "../engine/messages";
import { prepare } from "./prepareWorkbook";

declare const self: DedicatedWorkerGlobalScope;

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 10);
  return typeof cell === "boolean" ? String(cell).toUpperCase() : String(cell ?? "");
}

async function read(file: Blob): Promise<WorkbookReply> {
  try {
    const { archive, hiding } = prepare(new Uint8Array(await file.arrayBuffer()));
    const all = await readWorkbook(new Blob([archive]), { parseNumber: (stored) => stored, trim: false });
    const sheets = all.map(({ sheet, data }, k) => ({
      name: sheet,
      rows: data.map((row) => row.map(cellText)),
      hides: !!hiding[k],
    }));
    return { sheets: sheets.filter(({ rows }) => rows.length > 0) };
  } catch (error) {
    return { error: `the workbook could not be read: ${messageOf(error)}` };
  }
}

self.onmessage = async ({ data }: MessageEvent<Blob>): Promise<void> => self.postMessage(await read(data));
