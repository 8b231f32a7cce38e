import type { Game } from "../model/game";
import type { Module } from "../model/wire";
import { Engine, WorkerLost } from "./client";
import { messageOf } from "./messages";

/** What a pump needs to know of the tasks that it runs. */
interface Driver<T> {
  /** The task that should get the next batch, or none to rest. */
  due(): T | undefined;
  /** Sets a task up in a worker that has just loaded its game. */
  start(task: T, warnings: string[]): Promise<unknown> | undefined;
  advance(task: T): Promise<void>;
  /** The task cannot go on, and must cease to be due. */
  fail(task: T, reason: string): void;
  onCrash(reason: string): void;
}

const MAX_RESTARTS = 2;
const DEADLINE_MS = 60_000;

/** Feeds one worker a batch at a time, for as long as a task is due. A task outlives a lost worker by starting again. */
export class Pump<T extends { game: Game }, M extends Module> {
  readonly engine: Engine<M>;

  private started: T | undefined;
  private readonly restarts = new WeakMap<T, number>();
  private running = false;

  constructor(
    module: M,
    private readonly driver: Driver<T>,
  ) {
    this.engine = new Engine(module, {
      deadlineMs: DEADLINE_MS,
      onCrash: (reason) => {
        this.started = undefined;
        driver.onCrash(reason);
      },
    });
  }

  /** Call it whenever a task may have become due. */
  async wake(): Promise<void> {
    if (this.running) return;
    this.running = true;
    await Promise.resolve(); // Lets the caller finish saying what it wants.
    for (let task = this.driver.due(); task; task = this.driver.due()) {
      try {
        await this.turn(task);
      } catch (error) {
        this.recover(task, error);
      }
    }
    this.running = false;
  }

  private async turn(task: T): Promise<void> {
    if (this.started !== task) {
      this.started = undefined;
      await this.driver.start(task, await this.engine.load(task.game));
      this.started = task;
    }
    await this.driver.advance(task);
  }

  private recover(task: T, error: unknown): void {
    this.started = undefined;
    const restarts = this.restarts.get(task) ?? 0;
    if (error instanceof WorkerLost && restarts < MAX_RESTARTS) this.restarts.set(task, restarts + 1);
    else this.driver.fail(task, messageOf(error));
  }
}
