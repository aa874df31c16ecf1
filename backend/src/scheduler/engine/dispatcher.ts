import type { Events } from '../events.js';
import type { Settings } from '../options.js';
import type { JobRecord } from '../stores/store.js';
import { claimOf } from './claims.js';
import type { Executors } from './executors.js';
import type { Handlers } from './handlers.js';
import type { Ledger } from './ledger.js';
import { Loop } from './loop.js';
import { playRound, type RoundResult } from './round.js';
import { Run } from './run.js';
import type { Slots } from './slots.js';
import { Timetable } from './timetable.js';
import type { Waiters } from './waiters.js';

const WAIT_AFTER_FAULT = 1000;

export interface Parts extends Pick<Settings, 'clock' | 'logger' | 'history'> {
  events: Events;
  executors: Executors;
  handlers: Handlers;
  ledger: Ledger;
  slots: Slots;
  waiters: Waiters;
}

/** Plays a round whenever there may be something to do, and sleeps on one timer otherwise. */
export class Dispatcher {
  private active = false;
  private draining = false;
  private readonly loop = new Loop(() => this.step());
  private readonly timetable = new Timetable();
  private cancelTimer: (() => void) | undefined;

  constructor(private readonly parts: Parts) {}

  start(): void {
    this.active = true;
    this.draining = false;
    this.timetable.reset();
    this.loop.wake();
  }

  /** Call after any change that may let a job run, now or at `dueAt`. */
  wake(dueAt?: number | null): void {
    if (!this.active) return;
    this.timetable.expect(dueAt ?? Infinity);
    this.loop.wake();
  }

  async idle(): Promise<void> {
    if (!this.active) return this.loop.rest();
    this.loop.wake();
    return this.parts.waiters.forIdle();
  }

  /** Starts nothing more, and keeps the claims of running jobs until they end or time is up. */
  async drain(deadline: number): Promise<void> {
    const { clock, slots } = this.parts;
    this.draining = true;
    await new Promise<void>((resolve) => {
      const cancel = clock.after(deadline, resolve);
      // The round under way may still launch what it has claimed.
      const ended = this.loop
        .rest()
        .then(() => Promise.all([...slots.runs].map((run) => run.ended)));
      void ended.then(cancel).then(resolve);
    });
  }

  async stop(deadline: number): Promise<void> {
    const { slots, waiters } = this.parts;
    this.active = false;
    this.cancelTimer?.();
    const runs = [...slots.runs];
    for (const run of runs) run.abort('stopping', 'The scheduler is stopping.', deadline);
    await Promise.all(runs.map((run) => run.ended));
    if (slots.runs.size > 0) this.loop.wake();
    await this.loop.rest();
    waiters.reportIdle();
  }

  private async step(): Promise<void> {
    const { clock, logger } = this.parts;
    let wait = WAIT_AFTER_FAULT;
    try {
      await this.round();
      wait = this.timetable.next - clock.now();
    } catch (err) {
      // Ended runs keep their outcomes, so the next round writes them.
      logger.error({ err }, 'The scheduler could not write to its store');
      this.timetable.reset();
    }
    this.cancelTimer?.();
    if (!this.active) return;
    if (wait > 0) this.cancelTimer = clock.after(wait, () => this.loop.wake());
    else this.loop.wake();
  }

  private async round(): Promise<void> {
    const { clock, history, ledger, slots, waiters } = this.parts;
    const runs = [...slots.runs];
    if (!this.active && runs.length === 0) return;
    const ended = runs.filter((run) => run.outcome);
    const due = this.active ? this.timetable.take(clock.now()) : undefined;
    const agenda = {
      ended: ended.flatMap(({ job, outcome }) => (outcome ? { job, outcome } : [])),
      held: due?.review ? runs.map(({ job }) => job) : undefined,
      prune: due?.prune ? history : undefined,
      timed: due?.timed && !this.draining,
      room: due && !this.draining ? slots.room() : undefined,
    };

    const result = await ledger.write((change) => playRound(change, agenda));

    for (const run of ended) slots.runs.delete(run);
    if (result.claims) this.heed(result.claims);
    for (const job of result.claimed) this.launch(job);
    this.timetable.expect(result.dueAt);
    if (result.moreToPrune) this.timetable.reset();
    if (due?.review) await waiters.checkStore();

    if (slots.runs.size > 0 || this.loop.pending || !waiters.wantIdle) return;
    // Those who hear of a job's end may queue more, so only an empty round proves idleness.
    if (ended.length > 0 || result.moreToPrune) this.wake();
    else waiters.reportIdle();
  }

  /** Acts on what other processes have done to the jobs that run here. */
  private heed({ kept, recovered }: NonNullable<RoundResult['claims']>): void {
    for (const { id: jobId, handler, status } of recovered) {
      this.parts.logger.warn({ jobId, handler }, `An interrupted job was found, and is ${status}`);
    }
    const stored = new Map(kept.map((job) => [claimOf(job), job]));
    for (const run of this.parts.slots.runs) {
      const job = stored.get(claimOf(run.job));
      if (!job) run.abort('lost', 'Another process has taken the job over.');
      else if (job.cancelRequestedAt !== null) run.abort('cancelled', 'The job was cancelled.');
    }
  }

  private launch(job: JobRecord): void {
    const { handlers, slots } = this.parts;
    const definition = handlers.definitionOfJob(job);
    if (!definition) throw new Error(`The store gave a job for "${job.handler}" unasked.`);
    const run = new Run(job, definition, this.parts);
    slots.runs.add(run);
    void run.ended.then(() => this.loop.wake());
    // A stop or a pause may have come while the claim was being written.
    if (this.active && !slots.pausedQueues.has(definition.queue)) run.start();
    else run.end({ kind: 'released' });
  }
}
