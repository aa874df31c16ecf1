import { setImmediate } from 'node:timers/promises';
import { checkInteger, checkJson, checkName } from './checks.js';
import { toDefinition } from './definition.js';
import type { Definition, EnqueueItem, HandlerOptions, JobType } from './definition.js';
import { formatDuration, toMilliseconds, type Duration } from './duration.js';
import { Dispatcher } from './engine/dispatcher.js';
import { Ledger } from './engine/ledger.js';
import { addJob, addJobs, requestCancel, requireJob, toRequest } from './engine/queueing.js';
import { Slots } from './engine/slots.js';
import { declareTask, removeTask, requireTask, runTaskNow, setPaused } from './engine/tasks.js';
import { Waiters } from './engine/waiters.js';
import { ConflictError, InvalidOptionError } from './errors.js';
import { Events, type EventName, type Listener } from './events.js';
import type { Handler } from './executors/executor.js';
import { toJob, type Job, type JobQuery } from './job.js';
import { toSettings, type SchedulerOptions } from './options.js';
import { toSchedule } from './schedule.js';
import type { JobRecord } from './stores/store.js';
import { toTask, type Task, type TaskOptions } from './task.js';

/** Small enough that others who share the connection or the thread wait only a moment. */
const ENQUEUE_CHUNK = 250;
const NOTABLY_LATE = 60_000;

/** Runs durable jobs, on demand and on schedules. Every method also works before `start`. */
export class Scheduler {
  private readonly timeZone: string;
  private readonly events: Events;
  private readonly ledger: Ledger;
  private readonly slots: Slots;
  private readonly waiters: Waiters;
  private readonly dispatcher: Dispatcher;
  /** The handler of each task that this process has declared. */
  private readonly declared = new Map<string, string>();
  private started = false;

  constructor(options: SchedulerOptions) {
    const settings = toSettings(options);
    const events = (this.events = new Events(settings.logger));
    const ledger = (this.ledger = new Ledger(settings.store, settings.clock, events));
    const slots = (this.slots = new Slots(settings));
    const waiters = (this.waiters = new Waiters(ledger, events));
    this.dispatcher = new Dispatcher({ ...settings, events, ledger, slots, waiters });
    this.timeZone = settings.timeZone;

    events.on('task:due', ({ task, job, lateBy }) => {
      if (lateBy < NOTABLY_LATE) return;
      const late = formatDuration(lateBy - (lateBy % NOTABLY_LATE));
      settings.logger.info({ taskId: task.id, jobId: job.id }, `Running a task once, ${late} late`);
    });
  }

  define<Args = void>(
    name: string,
    handler: Handler<Args>,
    options: HandlerOptions = {},
  ): JobType<Args> {
    if (this.slots.definitions.has(name)) {
      throw new ConflictError(`A handler named "${name}" is already defined.`);
    }
    const definition = toDefinition(name, handler, options);
    this.slots.definitions.set(name, definition);
    this.dispatcher.wake(0);
    return {
      name,
      enqueue: (args, options) => this.enqueue(definition, { ...options, args }),
      enqueueMany: (items) => this.enqueueMany(definition, items),
    };
  }

  /** Adds or updates a task. Its due time and pause are kept unless the schedule has changed. */
  async schedule(options: TaskOptions): Promise<Task> {
    const declaration = {
      id: checkName(options.id, 'id'),
      name: checkName(options.name ?? options.id, 'name'),
      handler: checkName(options.handler, 'handler'),
      args: checkJson(options.args, 'arguments'),
      schedule: toSchedule(options.schedule, this.timeZone),
    };
    if (this.started) this.requireHandler(declaration.id, declaration.handler);
    this.declared.set(declaration.id, declaration.handler);
    const task = await this.ledger.write((change) => declareTask(change, declaration));
    this.dispatcher.wake(task.nextRunAt);
    return toTask(task);
  }

  /** Resolves to a job that starts after this call: the queued run, or else a new one. */
  async runTask(id: string): Promise<Job> {
    const job = await this.ledger.write((change) => runTaskNow(change, id, this.slots.definitions));
    this.dispatcher.wake();
    return toJob(job);
  }

  async pauseTask(id: string): Promise<Task> {
    return toTask(await this.ledger.write((change) => setPaused(change, id, true)));
  }

  /** A task that came due while paused runs once, now. */
  async resumeTask(id: string): Promise<Task> {
    const task = await this.ledger.write((change) => setPaused(change, id, false));
    this.dispatcher.wake(task.nextRunAt);
    return toTask(task);
  }

  /** Cancels the task's queued run, and lets a running one finish. */
  async removeTask(id: string): Promise<void> {
    await this.ledger.write((change) => removeTask(change, id));
    this.declared.delete(id);
  }

  async listTasks(): Promise<Task[]> {
    return (await this.ledger.read((records) => records.tasks())).map(toTask);
  }

  async getTask(id: string): Promise<Task> {
    return toTask(await this.ledger.read((records) => requireTask(records, id)));
  }

  async getJob(id: string): Promise<Job> {
    return this.withProgress(await this.ledger.read((records) => requireJob(records, id)));
  }

  /** The queued or running job that has this key. */
  async findJob(key: string): Promise<Job | undefined> {
    const [job] = await this.ledger.read((records) => records.jobsByActiveKey([key]));
    return job && this.withProgress(job);
  }

  /** Running jobs, then queued ones in the order that they will run, then finished, newest first. */
  async listJobs(query: JobQuery = {}): Promise<{ items: Job[]; total: number }> {
    const limit = checkInteger(query.limit ?? 100, 'limit', 0);
    const offset = checkInteger(query.offset ?? 0, 'offset', 0);
    const page = await this.ledger.read((records) => records.listJobs({ ...query, limit, offset }));
    return { items: page.items.map((job) => this.withProgress(job)), total: page.total };
  }

  /**
   * Waits for a job that runs here to clean up. A job in another process is returned still
   * running, and stops within seconds.
   */
  async cancelJob(id: string): Promise<Job> {
    const job = await this.ledger.write((change) => requestCancel(change, id));
    const run = this.slots.runOf(id);
    if (job.status !== 'running' || run?.job.token !== job.token) return toJob(job);
    run.abort('cancelled', 'The job was cancelled.');
    return this.waitForJob(id);
  }

  /** Resolves when the job has completed, failed or been cancelled. */
  waitForJob(id: string): Promise<Job> {
    return this.waiters.forJob(id);
  }

  /** Resolves when nothing is running here and nothing could start now. */
  idle(): Promise<void> {
    return this.dispatcher.idle();
  }

  /** Starts no more of the queue's jobs in this process. A restart forgets the pause. */
  pauseQueue(name: string): void {
    this.slots.pausedQueues.add(name);
  }

  resumeQueue(name: string): void {
    this.slots.pausedQueues.delete(name);
    this.dispatcher.wake();
  }

  /** Returns a function that removes the listener. */
  on<Name extends EventName>(event: Name, listener: Listener<Name>): () => void {
    return this.events.on(event, listener);
  }

  async start(): Promise<void> {
    if (this.started) return;
    for (const [id, handler] of this.declared) this.requireHandler(id, handler);
    this.started = true;
    try {
      // A store that cannot be opened should fail the start, not be retried in the background.
      await this.ledger.read((records) => records.earliestWait());
    } catch (error) {
      this.started = false;
      throw error;
    }
    if (this.started) this.dispatcher.start();
  }

  /** Aborts running jobs and queues them again. They have until the deadline to clean up. */
  async stop({ deadline = '10s' }: { deadline?: Duration } = {}): Promise<void> {
    const milliseconds = toMilliseconds(deadline, 'deadline');
    this.started = false;
    await this.dispatcher.stop(milliseconds);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  private async enqueue(definition: Definition, item: EnqueueItem<unknown>): Promise<Job> {
    const request = toRequest(definition, item);
    const job = await this.ledger.write((change) => addJob(change, request));
    this.dispatcher.wake(job.waitUntil);
    return this.withProgress(job);
  }

  private async enqueueMany(
    definition: Definition,
    items: readonly EnqueueItem<unknown>[],
  ): Promise<number> {
    // All are checked before any is written, so that a bad item adds nothing.
    const requests = items.map((item) => toRequest(definition, item));
    let count = 0;
    for (let from = 0; from < requests.length; from += ENQUEUE_CHUNK) {
      if (from > 0) await setImmediate();
      const chunk = requests.slice(from, from + ENQUEUE_CHUNK);
      const { added } = await this.ledger.write((change) => addJobs(change, chunk));
      count += added.length;
      this.dispatcher.wake(Math.min(...added.map((job) => job.waitUntil ?? Infinity)));
    }
    const { name: handler, queue } = definition;
    if (count > 0) this.events.emit('jobs:queued', () => ({ handler, queue, count }));
    return count;
  }

  private withProgress(job: JobRecord): Job {
    return toJob(job, job.status === 'running' ? this.slots.runOf(job.id)?.progress : null);
  }

  private requireHandler(taskId: string, handler: string): void {
    if (this.slots.definitions.has(handler)) return;
    throw new InvalidOptionError(
      `The task "${taskId}" needs a handler named "${handler}", and none is defined.`,
    );
  }
}
