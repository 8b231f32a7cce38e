/** A typed client of the Go engine in a worker. It knows no platform: a `Host` gives it modules and workers. */
import type { Module, Ops, Problem } from "../model/wire";
import type { Bytes, FromWorker, Reply, ToWorker } from "./messages";

export type Args<Op extends keyof Ops> = Ops[Op]["args"];
export type Result<Op extends keyof Ops> = Ops[Op]["result"];
/** The operations that a module has, so that asking the wrong one is a type error. */
export type OpOf<M extends Module> =
  "load" | { [Op in keyof Ops]: M extends Ops[Op]["module"] ? Op : never }[keyof Ops];

/** A running copy of worker/main.ts. */
export interface Thread {
  post(message: ToWorker, transfer: ArrayBuffer[]): void;
  terminate(): void;
  /** Says whether calls are waiting. A process may end while its threads are idle. */
  setBusy?(busy: boolean): void;
}

export interface Host {
  module(name: Module): Promise<WebAssembly.Module>;
  /** Starts a worker. If it dies, the listener gets a crash. */
  spawn(listener: (message: FromWorker) => void): Promise<Thread>;
}

export interface Setup {
  /** Called when the worker dies by itself. The next call starts a new one. */
  onCrash?(reason: string): void;
  /** Called with what a long operation reports while it works. */
  onProgress?(progress: unknown): void;
  /** A call that takes longer counts as a crash. */
  deadlineMs?: number;
}

/** The worker went away before it answered: it crashed, or `stop` ended it. */
export class WorkerLost extends Error {}

/** The engine refused a request. The message is the command line's; `problem` lets a caller word it otherwise. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly problem: Problem,
    /** The request's bytes, so that it can be made again without a copy having been kept. */
    readonly data?: Bytes,
  ) {
    super(message);
  }
}

interface Waiting {
  resolve(reply: Reply): void;
  reject(error: Error): void;
}

/** One Go engine in a worker of its own, started on first use. Calls are answered in order. */
export class Engine<M extends Module> {
  private thread: Promise<Thread> | undefined;
  private readonly waiting = new Map<number, Waiting>();
  private nextId = 0;

  constructor(
    private readonly host: Host,
    /** The one that the next worker runs. */
    protected module: Module,
    private readonly setup: Setup = {},
  ) {}

  async call<Op extends OpOf<M>>(op: Op, args: Args<Op>, data?: Bytes): Promise<Result<Op>> {
    return (await this.exchange(op, args, data))[0];
  }

  /** Like `call`, for operations that return bytes too. `data` is handed over, not copied. */
  async exchange<Op extends OpOf<M>>(
    op: Op,
    args: Args<Op>,
    data: Bytes = new Uint8Array(),
  ): Promise<[Result<Op>, Bytes]> {
    const id = this.nextId++;
    const message: ToWorker = { kind: "call", id, op, args: JSON.stringify(args), data };
    let deadline: ReturnType<typeof setTimeout> | undefined;
    let used: Thread | undefined;
    const reply = await new Promise<Reply>((resolve, reject) => {
      this.waiting.set(id, { resolve, reject });
      const send = (thread: Thread): void => {
        if (!this.waiting.has(id)) return;
        used = thread;
        thread.setBusy?.(true);
        thread.post(message, [data.buffer]);
        const { deadlineMs } = this.setup;
        if (deadlineMs) deadline = setTimeout(() => this.crash("it stopped answering"), deadlineMs);
      };
      this.started().then(send).catch(reject);
    }).finally(() => {
      clearTimeout(deadline);
      this.waiting.delete(id);
      used?.setBusy?.(this.waiting.size > 0);
    });
    if ("error" in reply) throw new Refusal(reply.error, JSON.parse(reply.problem), reply.data);
    return [JSON.parse(reply.json), reply.data];
  }

  /** Ends the worker at once, which is the only way to interrupt Go or get its memory back. */
  stop(reason = "stopped"): void {
    this.thread?.then(
      (thread) => thread.terminate(),
      () => {},
    );
    this.thread = undefined;
    for (const { reject } of this.waiting.values()) reject(new WorkerLost(`the solver stopped (${reason})`));
    this.waiting.clear();
  }

  private crash(reason: string): void {
    this.stop(reason);
    this.setup.onCrash?.(reason);
  }

  private receive(message: FromWorker): void {
    if (message.kind === "reply") this.waiting.get(message.id)?.resolve(message.reply);
    else if (message.kind === "progress") this.setup.onProgress?.(JSON.parse(message.json));
    else if (message.kind === "crash") this.crash(message.reason);
  }

  private started(): Promise<Thread> {
    if (this.thread) return this.thread;
    const starting: Promise<Thread> = this.host.module(this.module).then(async (module) => {
      const thread = await this.host.spawn((message) => {
        if (this.thread === starting) this.receive(message);
      });
      thread.post({ kind: "boot", module }, []);
      return thread;
    });
    starting.catch(() => {
      if (this.thread === starting) this.thread = undefined;
    });
    this.thread = starting;
    return starting;
  }
}
