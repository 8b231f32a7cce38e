import { batch, signal } from "@preact/signals";
import type { Engine } from "../engine/client";
import type { Game } from "../model/game";
import type { Options, ReportRequest, Snapshot, Solution } from "../model/wire";
import { sentence } from "../state/notices";
import { Lane } from "./lane";

export interface Job {
  game: Game;
  options: Options;
  /** Keep a trace and fit weights along the way, and report before the end. */
  watch: boolean;
}

export interface Report extends Snapshot {
  job: Job;
  warnings: string[];
  /** Set if the solution is an equilibrium that the user picked, and not the run's own. */
  picked?: Solution;
}

export type Status = "ready" | "running" | "paused" | "done" | "failed";

interface Hooks {
  /** What each report should show: the play from which sets, and which round or step from inside. */
  request(game: Game): ReportRequest;
  /** Milliseconds over which to spread the run, or 0 for full speed. */
  spreadMs(): number;
}

const UNLIMITED = Number.MAX_SAFE_INTEGER;
/** Go sees no message while it works, so this bounds how long Pause and edits wait. */
const BATCH_MS = 12;
/** The worker idles between batches, so a run that has lasted a second gets longer ones. */
const LATE_BATCH_MS = 30;
/** The page sends none while it draws, so the batch after a report lasts as long as drawing did, up to this. */
const LONGEST_BATCH_MS = 100;
const FRAME_MS = 33;
/** Reporting and drawing get at most about one part in this many of a run's time. */
const REPORT_SHARE = 5;
/** At full speed that falls to one in this many as the run goes on, and its charts move ever less. */
const LATE_REPORT_SHARE = 25;
/** Up to this round a step waits for its fit, so that what it shows does not depend on the machine's speed. */
const SHORT_FIT_ROUNDS = 1000;
/** The length of the watch clock for a run that has no last round. */
const OPEN_ENDED_ROUNDS = 100_000;

/**
 * Drives the run that the user watches, pauses and steps, batch by batch. A newer job replaces the one under way.
 * A run is a function of its seed, so a new worker replays it to where a lost one was.
 */
export class Solver {
  readonly report = signal<Report | undefined>(undefined);
  /** Changes only once the report that goes with it is in. */
  readonly status = signal<Status>("ready");
  /** Whether the run is meant to be going, which changes at once. */
  readonly playing = signal(false);
  /** Whether the run was last moved by one step. */
  readonly stepping = signal(false);
  /** Why the run cannot go on, as a sentence, or "". */
  readonly failure = signal("");
  readonly engine: Engine<"engine">;

  private readonly lane: Lane<"engine">;
  private job: Job | undefined;
  /** The job that the worker has been given. */
  private started: Job | undefined;
  private driving = false;
  /** The job is not started before this time. */
  private startsAt = 0;
  private warnings: string[] = [];
  private round = 0;
  private rounds = 0;
  /** The round to stand at while not playing. */
  private restAt = 0;
  private reportOwed = false;
  private nextReportAt = 0;
  private playingSince = 0;
  /** The timer of a report that is about to be drawn, and how long the last took. */
  private showing: number | undefined;
  private drawingMs = 0;
  private clock: { at: number; round: number } | undefined;

  constructor(private readonly hooks: Hooks) {
    this.lane = new Lane("engine", {
      lasting: true,
      onLoss: () => {
        this.started = undefined;
      },
    });
    this.engine = this.lane.engine;
  }

  /**
   * Takes up a job from round 0, at a time of `performance.now` if one is given.
   * Without a job it idles, and keeps the last report.
   */
  begin(job: Job | undefined, playing: boolean, startsAt = 0): void {
    this.startsAt = startsAt;
    this.job = job && { ...job };
    this.round = this.restAt = 0;
    batch(() => {
      this.failure.value = "";
      this.stepping.value = false;
      this.setPlaying(playing && job !== undefined);
      if (!job) this.status.value = "ready";
    });
  }

  play(): void {
    this.stepping.value = false;
    if (this.finished()) this.begin(this.job, true);
    else this.setPlaying(true);
  }

  pause(): void {
    if (this.playing.peek()) this.setPlaying(false);
  }

  step(): void {
    if (this.finished()) this.begin(this.job, false);
    this.restAt++;
    this.stepping.value = true;
    this.setPlaying(false);
  }

  reset(): void {
    this.begin(this.job, false);
  }

  /** Asks for a new report of the run as it stands. */
  refresh(): void {
    this.reportOwed = true;
    void this.drive();
  }

  private finished(): boolean {
    return this.restAt === UNLIMITED || this.status.peek() === "failed";
  }

  private setPlaying(playing: boolean): void {
    this.clock = undefined;
    this.nextReportAt = 0;
    this.playingSince = performance.now();
    batch(() => {
      this.playing.value = playing && this.job !== undefined;
      if (this.playing.peek()) this.status.value = "running";
    });
    this.refresh();
  }

  private due(): Job | undefined {
    return !this.failure.peek() && (this.playing.peek() || this.reportOwed) ? this.job : undefined;
  }

  private async drive(): Promise<void> {
    if (this.driving) return;
    this.driving = true;
    await Promise.resolve(); // Lets the caller finish saying what it wants.
    for (let job = this.due(); job; job = this.due()) {
      const waitMs = this.startsAt - performance.now();
      await (waitMs > 0 ? new Promise((resolve) => setTimeout(resolve, waitMs)) : this.work(job));
    }
    this.driving = false;
  }

  private async work(job: Job): Promise<void> {
    try {
      await this.lane.run(job.game, async (engine, warnings) => {
        if (this.started !== job) {
          this.warnings = await warnings;
          this.rounds = (await engine.call("start", { options: job.options, watch: job.watch })).rounds;
          this.started = job;
        }
        do await this.advance(job);
        while (this.due() === job);
      });
    } catch (error) {
      this.fail(job, sentence(error));
    }
  }

  private async advance(job: Job): Promise<void> {
    const upTo = this.playing.peek() ? this.dueRound(job) : this.restAt;
    const milliseconds = upTo === UNLIMITED ? this.fullSpeedBatchMs() : BATCH_MS;
    const { round, more, done } = await this.engine.call("advance", { upTo, milliseconds });
    if (job !== this.job) {
      // During a drag every job is replaced at once; showing those that finished keeps the charts live.
      if (done) await this.publish(job, done, false);
      return;
    }
    this.round = round;
    this.restAt = done ? UNLIMITED : Math.max(this.restAt, round);
    const playing = this.playing.peek();
    const awaitsFit = more && this.stepping.peek() && round <= SHORT_FIT_ROUNDS;
    const resting = !playing && !awaitsFit && (round >= this.restAt || (!more && upTo === this.restAt));
    if (done || resting || (playing && job.watch && performance.now() >= this.nextReportAt)) {
      await this.publish(job, done, resting);
    }
    if (playing && !more && !done) await new Promise((resolve) => setTimeout(resolve, FRAME_MS / 2));
  }

  private fullSpeedBatchMs(): number {
    const usual = performance.now() - this.playingSince > 1000 ? LATE_BATCH_MS : BATCH_MS;
    return this.showing === undefined ? usual : Math.max(usual, Math.min(this.drawingMs, LONGEST_BATCH_MS));
  }

  /** The round that a logarithmic clock has reached, so that the early rounds can be seen. */
  private dueRound(job: Job): number {
    const spreadMs = this.hooks.spreadMs();
    if (spreadMs === 0 || job.options.method === "exact") {
      this.clock = undefined;
      return UNLIMITED;
    }
    this.clock ??= { at: performance.now(), round: Math.max(1, this.round) };
    const growth = Math.max(2, this.rounds || OPEN_ENDED_ROUNDS) ** ((performance.now() - this.clock.at) / spreadMs);
    return Math.min(UNLIMITED, Math.floor(this.clock.round * growth));
  }

  private async fetchReport(job: Job): Promise<Report> {
    const snapshot = await this.engine.call("report", this.hooks.request(job.game));
    return { ...snapshot, job, warnings: this.warnings };
  }

  private async publish(job: Job, done: boolean, resting: boolean): Promise<void> {
    const began = performance.now();
    if (job === this.job) this.reportOwed = false;
    const report = await this.fetchReport(job).catch((error: unknown) => {
      this.reportOwed = true;
      throw error;
    });
    clearTimeout(this.showing);
    this.showing = undefined;
    if (done || resting) {
      batch(() => {
        this.report.value = report;
        if (job !== this.job || (!done && this.reportOwed)) return;
        this.playing.value = false;
        this.status.value = done ? "done" : this.round > 0 ? "paused" : "ready";
      });
      return;
    }
    // The next batch is sent first, so that the worker plays on while the charts are drawn.
    this.nextReportAt = Number.POSITIVE_INFINITY;
    this.showing = window.setTimeout(async () => {
      const drawingBegan = performance.now();
      this.showing = undefined;
      this.report.value = report;
      await Promise.resolve(); // Drawing is queued as a microtask, and counts as the report's cost.
      this.drawingMs = performance.now() - drawingBegan;
      const cost = performance.now() - began;
      const late = this.hooks.spreadMs() > 0 ? 0 : Math.min(LATE_REPORT_SHARE * cost, (began - this.playingSince) / 4);
      this.nextReportAt = began + Math.max(FRAME_MS, REPORT_SHARE * cost, late);
    });
  }

  private fail(job: Job, reason: string): void {
    if (job !== this.job) return;
    batch(() => {
      this.failure.value = reason;
      this.playing.value = false;
      this.status.value = "failed";
    });
  }
}
