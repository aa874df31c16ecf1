import { checkOptions } from '../checks.js';
import { formatDuration, toMilliseconds, type Duration } from '../duration.js';
import { InvalidOptionError } from '../errors.js';
import { Events } from '../events.js';
import { toSettings, type SchedulerOptions, type Settings } from '../options.js';
import type { TaskSettings } from '../stores/store.js';
import { Dispatcher, type Parts } from './dispatcher.js';
import { Executors } from './executors.js';
import { Handlers } from './handlers.js';
import { Ledger } from './ledger.js';
import { Slots } from './slots.js';
import { Waiters } from './waiters.js';

export interface StopOptions {
  /** How long running jobs have. Ten seconds unless given. */
  deadline?: Duration;
  /** Lets them work on until the deadline, rather than abort them at once. */
  wait?: boolean;
}

const NOTABLY_LATE = 60_000;

/** Wires the parts together, and starts and stops them. */
export class Engine {
  readonly parts: Parts & Settings;
  readonly dispatcher: Dispatcher;
  startedAt: number | null = null;

  constructor(options: SchedulerOptions) {
    const settings = toSettings(options);
    const events = new Events(settings.logger);
    const handlers = new Handlers();
    const ledger = new Ledger(settings.store, settings.clock, events, handlers);
    const slots = new Slots(settings, handlers);
    const waiters = new Waiters(ledger, events);
    const executors = new Executors(options);
    this.parts = { ...settings, events, executors, handlers, ledger, slots, waiters };
    this.dispatcher = new Dispatcher(this.parts);

    events.on('task:due', ({ task, job, lateBy }) => {
      if (lateBy < NOTABLY_LATE) return;
      const late = formatDuration(lateBy - (lateBy % NOTABLY_LATE));
      settings.logger.info({ taskId: task.id, jobId: job.id }, `Running a task once, ${late} late`);
    });
    events.on('job:progress', (job) => {
      if (job.taskId === null || !job.progress) return;
      return handlers.declared.get(job.taskId)?.onProgress?.(job.progress, job);
    });
  }

  async start(): Promise<void> {
    const { clock, events, handlers, ledger } = this.parts;
    if (this.startedAt !== null) return;
    for (const [id, task] of handlers.declared) this.requireRunnable(id, task);
    const at = (this.startedAt = clock.now());
    try {
      // A store that cannot be opened should fail the start, not be retried in the background.
      await ledger.read((records) => records.earliestWait());
    } catch (error) {
      this.startedAt = null;
      throw error;
    }
    if (this.startedAt === null) return;
    this.dispatcher.start();
    events.emit('scheduler:started', () => ({ at: new Date(at) }));
  }

  async stop(options: StopOptions): Promise<void> {
    const { clock, events, executors } = this.parts;
    checkOptions(options, ['deadline', 'wait'], 'a stop');
    const deadline = toMilliseconds(options.deadline ?? '10s', 'deadline');
    const wasRunning = this.startedAt !== null;
    if (options.wait) await this.dispatcher.drain(deadline);
    this.startedAt = null;
    await this.dispatcher.stop(options.wait ? 0 : deadline);
    await executors.close();
    if (wasRunning) events.emit('scheduler:stopped', () => ({ at: new Date(clock.now()) }));
  }

  requireRunnable(id: string, task: TaskSettings): void {
    const definition = this.parts.handlers.definitionOf(task);
    if (!definition) {
      throw new InvalidOptionError(
        `The task "${id}" needs a handler named "${task.handler}", and none is defined.`,
      );
    }
    this.parts.executors.require(definition);
  }
}
