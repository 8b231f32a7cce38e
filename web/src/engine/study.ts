import { batch, signal } from "@preact/signals";
import type { Game } from "../model/game";
import { Engine, WorkerLost } from "./client";
import { messageOf } from "./messages";

/** A question about a game that the engine answers a batch at a time. */
export interface Question<T> {
  game: Game;
  start?(engine: Engine): Promise<unknown>;
  advance(engine: Engine): Promise<T>;
}

/** Pursues one question at a time in a worker of its own. A newer question replaces the one under way. */
export class Study<T extends { more?: boolean }> {
  /** The answer so far. It stays until the next question has one. */
  readonly answer = signal<T | undefined>(undefined);
  readonly busy = signal(false);
  readonly failure = signal("");

  private readonly engine: Engine;
  private question: Question<T> | undefined;
  private started: Question<T> | undefined;
  private retried: Question<T> | undefined;
  private pumping = false;

  constructor(onCrash: (reason: string) => void) {
    this.engine = new Engine("engine", { onCrash, deadlineMs: 60_000 });
  }

  ask(question: Question<T>): void {
    this.question = question;
    batch(() => {
      this.failure.value = "";
      this.busy.value = true;
    });
    void this.pump();
  }

  cancel(): void {
    this.question = undefined;
    this.busy.value = false;
  }

  /** Cancels, and gives back the worker's memory. */
  close(): void {
    this.cancel();
    this.engine.stop();
  }

  private async pump(): Promise<void> {
    if (this.pumping) return;
    this.pumping = true;
    while (this.question) {
      const question = this.question;
      await this.turn(question).catch((error: unknown) => this.fail(question, error));
    }
    this.pumping = false;
  }

  private async turn(question: Question<T>): Promise<void> {
    if (this.started !== question) {
      await this.engine.load(question.game);
      await question.start?.(this.engine);
      this.started = question;
    }
    const answer = await question.advance(this.engine);
    batch(() => {
      if (this.question) this.answer.value = answer;
      if (question === this.question && !answer.more) this.cancel();
    });
  }

  private fail(question: Question<T>, error: unknown): void {
    this.started = undefined;
    if (question !== this.question) return;
    if (error instanceof WorkerLost && this.retried !== question) {
      this.retried = question;
      return;
    }
    batch(() => {
      this.failure.value = messageOf(error);
      this.cancel();
    });
  }
}
