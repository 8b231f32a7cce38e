/** Users' files on their way to the readers, and the readers' words on their way back. */
import { limits } from "../model/wire";
import type { Bytes } from "./messages";

export async function bytesOf(file: Blob): Promise<Bytes> {
  if (file.size > limits.bytes) throw new Error(`the file is over the limit of ${limits.bytes / 2 ** 20} MB`);
  return new Uint8Array(await file.arrayBuffer());
}

const QUOTED = /"(?:[^"\\]|\\.)*"/g;
/** A later clause that names a flag, a flag that heads the message, or the dashes of any other. */
const FLAGS = /(?:; |, with )[^;\n]*--[a-z][^;\n]*|^--\w+: |--(?=[a-z])/g;

/** A reader's message without its advice for the command line, for which the page has controls. */
export function withoutFlags(message: string): string {
  // What is quoted is the user's own text, which is set aside meanwhile.
  const quoted: string[] = [];
  return message
    .replace(QUOTED, (text) => `"${quoted.push(text) - 1}"`)
    .replace(FLAGS, "")
    .replace(QUOTED, (place) => quoted[JSON.parse(place)] ?? "");
}
