/** Turns a user's file into what the engine reads: bytes, or a workbook's cells. */

import { limits, type Sheet } from "../model/wire";
import { workbookScript } from "./assets";
import type { Engine } from "./client";
import type { Bytes, WorkbookReply } from "./messages";

export type Content = { bytes: Bytes; sheets?: undefined } | { bytes?: undefined; sheets: Sheet[] };

const SIGNATURE_BYTES = 8;

async function bytesOf(file: Blob): Promise<Bytes> {
  return new Uint8Array(await file.arrayBuffer());
}

async function sheetsOf(file: Blob): Promise<Sheet[]> {
  const worker = new Worker(await workbookScript());
  const reply = await new Promise<WorkbookReply>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<WorkbookReply>) => resolve(data);
    worker.onerror = () => resolve({ error: "the workbook could not be opened; save the table as CSV" });
    worker.postMessage(file);
  });
  worker.terminate();
  if ("error" in reply) throw new Error(reply.error);
  return reply.sheets;
}

export async function contentOf(file: Blob, engine: Engine<"files">): Promise<Content> {
  if (file.size > limits.bytes) throw new Error(`the file is over the limit of ${limits.bytes / 2 ** 20} MB`);
  if (!(await engine.call("isWorkbook", null, await bytesOf(file.slice(0, SIGNATURE_BYTES))))) {
    return { bytes: await bytesOf(file) };
  }
  await engine.call("checkWorkbook", null, await bytesOf(file));
  return { sheets: await sheetsOf(file) };
}
