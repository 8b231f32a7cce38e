/**
 * The one way in which a view asks the engine. A result is kept under its inputs and holds them, so it cannot be stale,
 * and what labels it comes from the same place as its data. A query works only while something on screen reads it.
 * TanStack Query has this design, but not results that arrive in parts from a worker that must be fed.
 */
import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Game } from "../model/game";
import { sentence } from "../state/notices";
import { workId } from "../state/work";

/** Go sees no message while it works, so long work is asked for in batches of this many milliseconds. */
export const BATCH_MS = 50;
const RESULTS_KEPT = 16;

/** Takes steps until one has no `more`, and stops early if the answer is no longer wanted. `partial` shows each step. */
export type Repeat<R> = <S extends { more: boolean }>(step: () => Promise<S>, partial?: (state: S) => R) => Promise<S>;

class Abandoned extends Error {}

const serials = new WeakMap<object, number>();
let lastSerial = 0;

function serialOf(part: object | undefined): number | undefined {
  if (part && !serials.has(part)) serials.set(part, ++lastSerial);
  return part && serials.get(part);
}

/** A game is too large to write out, but it is immutable, so the identities of its parts will do. */
function keyOf(inputs: object): string {
  return JSON.stringify(inputs, (name, value) => {
    if (name !== "game" || !value) return value;
    const { players, situations, payoffs, columnPayoffs, trials, ...small }: Game = value;
    return [small, [players, situations, payoffs, columnPayoffs, trials].map(serialOf)];
  });
}

export class Query<I extends object, R extends object> {
  /** The result for the inputs as they stand, which may be only a part of it while `busy`. */
  readonly current: ReadonlySignal<(I & R) | undefined>;
  /** The same, or while that is awaited the last one of this work, so that charts do not blink at each edit. */
  readonly latest: ReadonlySignal<(I & R) | undefined>;
  readonly busy: ReadonlySignal<boolean>;
  /** Whether the work was cancelled, or failed, before it was done. */
  readonly halted: ReadonlySignal<boolean>;
  /** Why there is no result, as a sentence, or "". */
  readonly failure: ReadonlySignal<string>;

  private readonly question: ReadonlySignal<{ key: string; inputs: I } | undefined>;
  private readonly results = signal(new Map<string, { result: I & R; whole: boolean }>(), {
    // Not at once, since this is called in the middle of a computation.
    watched: () => queueMicrotask(() => this.watch(true)),
    unwatched: () => queueMicrotask(() => this.watch(false)),
  });
  private readonly last = signal<{ work: string | undefined; result: I & R } | undefined>(undefined);
  /** Set when the question as it stands has failed or been cancelled. */
  private readonly stopped = signal<{ key: string; failure: string } | undefined>(undefined);
  private unwatch: (() => void) | undefined;
  private working = false;

  /** `inputs` reads signals, and gives nothing while there is no question. `ask` may use nothing but what it gave. */
  constructor(
    inputs: () => I | undefined,
    private readonly ask: (inputs: I, repeat: Repeat<R>) => Promise<R>,
  ) {
    this.question = computed(() => {
      const now = inputs();
      return now && { key: keyOf(now), inputs: now };
    });
    const key = computed(() => this.question.value?.key);
    const entry = computed(() => this.results.value.get(key.value ?? ""));
    const stopped = computed(() => (this.stopped.value?.key === key.value ? this.stopped.value : undefined));
    this.current = computed(() => entry.value?.result);
    this.latest = computed(
      () => this.current.value ?? (this.last.value?.work === workId.value ? this.last.value?.result : undefined),
    );
    this.busy = computed(() => !entry.value?.whole && !!key.value && !stopped.value);
    this.halted = computed(() => !entry.value?.whole && !!stopped.value);
    this.failure = computed(() => (entry.value?.whole ? "" : (stopped.value?.failure ?? "")));
  }

  cancel(): void {
    this.stopped.value = { key: this.question.peek()?.key ?? "", failure: "" };
  }

  /** Starts again after `cancel` or a failure. */
  resume(): void {
    this.stopped.value = undefined;
    void this.work();
  }

  private watch(on: boolean): void {
    this.unwatch?.();
    this.unwatch = undefined;
    if (!on) {
      this.stopped.value = undefined; // It is tried again when it is next looked at.
      return;
    }
    this.unwatch = effect(() => {
      const [key, work] = [this.question.value?.key, workId.value];
      const result = this.results.peek().get(key ?? "")?.result;
      if (result) this.last.value = { work, result };
      if (this.stopped.peek()?.key !== key) this.stopped.value = undefined;
      queueMicrotask(() => this.work());
    });
  }

  private wanted(): { key: string; inputs: I } | undefined {
    return this.unwatch && this.busy.peek() ? this.question.peek() : undefined;
  }

  /** One question is under way at a time, so a drag leaves no queue behind it. */
  private async work(): Promise<void> {
    if (this.working) return;
    this.working = true;
    for (let question = this.wanted(); question; question = this.wanted())
      await this.answer(question.key, question.inputs);
    this.working = false;
  }

  private async answer(key: string, inputs: I): Promise<void> {
    const work = workId.peek();
    const keep = (found: R, whole: boolean): void => {
      const result = { ...inputs, ...found };
      const others = [...this.results.peek()].filter(([other]) => other !== key).slice(1 - RESULTS_KEPT);
      batch(() => {
        this.results.value = new Map([...others, [key, { result, whole }]]);
        this.last.value = { work, result };
      });
    };
    const repeat: Repeat<R> = async (step, partial) => {
      for (;;) {
        const state = await step();
        if (!state.more) return state;
        if (partial && this.question.peek()?.key === key) keep(partial(state), false);
        if (this.wanted()?.key !== key) throw new Abandoned();
      }
    };
    try {
      keep(await this.ask(inputs, repeat), true);
    } catch (error) {
      if (!(error instanceof Abandoned)) this.stopped.value = { key, failure: sentence(error) };
    }
  }
}
