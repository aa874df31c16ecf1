import { checkInteger, checkOptions } from './checks.js';
import { toDefinition, type HandlerOptions, type JobType } from './definition.js';
import { toMilliseconds, type Duration } from './duration.js';
import { Engine, type StopOptions } from './engine/engine.js';
import { moveToTop, requireJob, retryJob, setPriority } from './engine/queueing.js';
import { runTaskNow } from './engine/task-runs.js';
import { requireTask, setPaused } from './engine/tasks.js';
import type { EventName, Listener } from './events.js';
import type { Handler, ModuleHandler } from './executors/executor.js';
import type { Job, JobQuery } from './job.js';
import type { SchedulerOptions } from './options.js';
import { preview, type SchedulePreview } from './preview.js';
import { JobRequests } from './requests/jobs.js';
import { TaskRequests } from './requests/tasks.js';
import { toSchedule, type ScheduleOptions } from './schedule.js';
import { countRuns, readStatistics, type RunCount, type Statistics } from './statistics.js';
import type { Task, TaskChanges, TaskOptions } from './task.js';

/**
 * Runs durable jobs, on demand and on schedules. Every method also works before `start`. A bad
 * option throws InvalidOptionError, an unknown id NotFoundError, and a wrong state ConflictError.
 */
export class Scheduler {
  private readonly engine: Engine;
  private readonly parts: Engine['parts'];
  private readonly jobs: JobRequests;
  private readonly tasks: TaskRequests;

  constructor(options: SchedulerOptions = {}) {
    this.engine = new Engine(options);
    this.parts = this.engine.parts;
    this.jobs = new JobRequests(this.engine);
    this.tasks = new TaskRequests(this.engine);
  }

  /** Names a handler, for tasks to use and for queueing jobs with typed arguments. */
  define<Args = void>(
    name: string,
    handler: Handler<Args> | ModuleHandler,
    options: HandlerOptions = {},
  ): JobType<Args> {
    return this.jobs.define(toDefinition(name, handler, options));
  }

  /**
   * Adds a task, or applies what has changed since it was last declared. Its due time and pause
   * are kept unless the schedule has changed.
   */
  schedule<Args = unknown>(options: TaskOptions<Args>): Promise<Task> {
    return this.tasks.declare(options as TaskOptions);
  }

  /** Checks a schedule, and gives it in words with its next runs. Stores nothing. */
  previewSchedule(options: ScheduleOptions, count = 5): SchedulePreview {
    return preview(toSchedule(options, this.parts.timeZone), this.parts.clock.now(), count);
  }

  /** An edited setting lasts until the program declares a different value for it. */
  editTask(id: string, changes: TaskChanges): Promise<Task> {
    return this.tasks.edit(id, changes);
  }

  /** Resolves to a job that starts after this call: the queued run, or else a new one. */
  runTask(id: string): Promise<Job> {
    return this.jobs.write((change) => runTaskNow(change, id));
  }

  /** Queues no more runs on schedule. Jobs that it already has go on, and `runTask` still works. */
  pauseTask(id: string): Promise<Task> {
    return this.tasks.write((change) => setPaused(change, id, true));
  }

  /** A task that came due while paused runs once, now, unless it does not catch up. */
  resumeTask(id: string): Promise<Task> {
    return this.tasks.write((change) => setPaused(change, id, false));
  }

  /** Cancels the task's queued and running jobs, as `cancelJob` does. Its schedule goes on. */
  cancelTask(id: string): Promise<Job[]> {
    return this.jobs.cancel(async ({ records }) => {
      await requireTask(records, id);
      return (await records.activeTaskJobs(id)).map((job) => job.id);
    });
  }

  /** Cancels the task's queued run, and lets a running one finish. */
  async removeTask(id: string): Promise<void> {
    await this.tasks.remove(async (records) => [await requireTask(records, id)]);
  }

  /** Resolves to the number of tasks removed. */
  removeTasksNamed(name: string): Promise<number> {
    return this.tasks.remove(async (records) =>
      (await records.tasks()).filter((task) => task.name === name),
    );
  }

  /** In order of id. */
  listTasks(): Promise<Task[]> {
    return this.tasks.list();
  }

  async findTasks(name: string): Promise<Task[]> {
    return (await this.tasks.list()).filter((task) => task.name === name);
  }

  async getTask(id: string): Promise<Task> {
    return this.parts.handlers.toTask(
      await this.parts.ledger.read((records) => requireTask(records, id)),
    );
  }

  async getJob(id: string): Promise<Job> {
    return this.jobs.withProgress(
      await this.parts.ledger.read((records) => requireJob(records, id)),
    );
  }

  /** The queued or running job that has this key. */
  async findJob(key: string): Promise<Job | undefined> {
    const [job] = await this.parts.ledger.read((records) => records.jobsByActiveKey([key]));
    return job && this.jobs.withProgress(job);
  }

  /** Running jobs, then queued ones in the order that they will run, then finished, newest first. */
  listJobs(query: JobQuery = {}): Promise<{ items: Job[]; total: number }> {
    return this.jobs.list(query);
  }

  /**
   * Waits for a job that runs here to clean up. A job in another process is returned still
   * running, and stops within seconds.
   */
  async cancelJob(id: string): Promise<Job> {
    const [job] = await this.jobs.cancel(async () => [id]);
    return job as Job;
  }

  /** Moves a queued job up or down its queue. Higher runs first. */
  setPriority(id: string, priority: number): Promise<Job> {
    return this.jobs.write((change) => setPriority(change, id, checkInteger(priority, 'priority')));
  }

  /** Makes a queued job the next of its queue: it outranks the ready ones, and any delay ends. */
  moveToTop(id: string): Promise<Job> {
    return this.jobs.write((change) => moveToTop(change, id));
  }

  /** Queues a failed or cancelled job again, as a new job. The old one is no longer a dead letter. */
  retryJob(id: string): Promise<Job> {
    return this.jobs.write((change) => retryJob(change, id));
  }

  /** Jobs that failed for good and have been neither retried nor cleared, newest first. */
  listDeadLetters(query: Omit<JobQuery, 'status'> = {}): Promise<{ items: Job[]; total: number }> {
    return this.jobs.list({ ...query, status: ['failed'] }, true);
  }

  /** Resolves to the number cleared. They stay in the history for as long as other jobs do. */
  clearDeadLetters(): Promise<number> {
    return this.jobs.clearDeadLetters();
  }

  statistics(): Promise<Statistics> {
    const { clock, ledger } = this.parts;
    return ledger.read((records) => readStatistics(records, this.engine.startedAt, clock.now()));
  }

  /** Finished jobs in each `bucket` of time from `since` until now, empty buckets included. */
  async runsOverTime(options: { since: Date; bucket: Duration }): Promise<RunCount[]> {
    const { clock, ledger } = this.parts;
    checkOptions(options, ['since', 'bucket'], 'a count of runs');
    const bucket = toMilliseconds(options.bucket, 'bucket', 1);
    return ledger.read((records) => countRuns(records, Number(options.since), bucket, clock.now()));
  }

  /** Resolves when the job has completed, failed or been cancelled. */
  waitForJob(id: string): Promise<Job> {
    return this.parts.waiters.forJob(id);
  }

  /** Resolves when nothing is running here and nothing could start now. */
  idle(): Promise<void> {
    return this.engine.dispatcher.idle();
  }

  /**
   * Starts no more of the queue's jobs in this process, until each holder of a pause has resumed
   * it. Running jobs go on. A restart forgets the pause.
   */
  pauseQueue(name: string, holder = 'default'): void {
    this.parts.slots.pause(name, holder);
  }

  resumeQueue(name: string, holder = 'default'): void {
    this.parts.slots.resume(name, holder);
    this.engine.dispatcher.wake();
  }

  /** Replaces the queue's limit from the `queues` option. Running jobs go on. */
  setQueueConcurrency(name: string, concurrency: number): void {
    this.parts.slots.limit(name, checkInteger(concurrency, 'concurrency', 1));
    this.engine.dispatcher.wake();
  }

  /**
   * Hears what this process does. A listener that throws is logged and harms nothing. Returns a
   * function that removes the listener.
   */
  on<Name extends EventName>(event: Name, listener: Listener<Name>): () => void {
    return this.parts.events.on(event, listener);
  }

  /** Recovers interrupted jobs, catches up on missed runs, and keeps the process alive until `stop`. */
  start(): Promise<void> {
    return this.engine.start();
  }

  /**
   * Aborts running jobs and queues them again; they have until the deadline to clean up. Then
   * closes the executors. The scheduler can be started again.
   */
  stop(options: StopOptions = {}): Promise<void> {
    return this.engine.stop(options);
  }

  /** Stops, and closes the store. */
  async [Symbol.asyncDispose](): Promise<void> {
    try {
      await this.stop();
    } finally {
      await this.parts.store.close?.();
    }
  }
}
