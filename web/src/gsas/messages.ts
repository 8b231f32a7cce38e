/** What an engine and its worker say to each other. Arguments and results are JSON; bulk data is bytes. */

export type Bytes = Uint8Array<ArrayBuffer>;

export type ToWorker =
  { kind: "boot"; module: WebAssembly.Module } | { kind: "call"; id: number; op: string; args: string; data: Bytes };

/** `problem` is the JSON of the same refusal as `error`. A refusal's `data` is the request's, handed back. */
export type Reply = { json: string; data: Bytes } | { error: string; problem: string; data: Bytes };

export type FromWorker =
  | { kind: "locked"; lock: string }
  | { kind: "progress"; json: string }
  | { kind: "reply"; id: number; reply: Reply }
  | { kind: "crash"; reason: string };

/** The words of whatever was thrown. */
export function messageOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}
