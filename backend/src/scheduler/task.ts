import type { Duration } from './duration.js';
import type { Handler, ModuleHandler } from './executors/executor.js';
import type { Job, Progress } from './job.js';
import type { Schedule, ScheduleOptions } from './schedule.js';

/** What can be edited. `executor`, `queue`, `timeout`, `retries` and `backoff` override the handler's. */
export interface TaskChanges<Args = unknown> {
  /** Several tasks may share one. The id unless given, or the handler's name if neither is. */
  name?: string;
  /** Stored as JSON. */
  args?: Args;
  schedule?: ScheduleOptions;
  /** For a cron pattern, or a time without an offset. The scheduler's unless given. */
  timeZone?: string;
  /** 'event-loop', 'inline', 'thread', 'process', or a name from the scheduler's `executors`. */
  executor?: string;
  queue?: string;
  /** Higher runs first. 0 unless given. */
  priority?: number;
  /** For each attempt. Null for no limit. */
  timeout?: Duration | null;
  /** Attempts after the first. */
  retries?: number;
  /** The wait before the first retry, which doubles each time. */
  backoff?: Duration;
  /** How many of its jobs may run at once, over all processes. 1 unless given. */
  maxOverlap?: number;
  /** When it comes due at that limit: 'skip' that run (the default), or 'queue' one to follow. */
  whenBusy?: 'skip' | 'queue';
  /** Missed runs are made up with one. If false, a run over ten seconds late is dropped. */
  catchUp?: boolean;
}

export interface TaskOptions<Args = unknown> extends TaskChanges<Args> {
  /** Generated unless given. Give one on a lasting store, or each start adds another task. */
  id?: string;
  /**
   * A name given to `define`, a function, or a module's export. The last is stored with the task,
   * and so runs in any scheduler that is started on the store.
   */
  handler: string | Handler<Args> | ModuleHandler;
  schedule: ScheduleOptions;
  /** Hears the progress of the task's jobs in this process, at most four times a second each. */
  onProgress?: (progress: Progress, job: Job) => unknown;
}

/** A schedule on which jobs are queued. Settings that it leaves to its handler are filled in. */
export interface Task {
  id: string;
  name: string;
  handler: string;
  module: ModuleHandler | null;
  args: unknown;
  schedule: Schedule;
  timeZone: string;
  /** 'custom' for an executor that was given to `define` as an object. */
  executor: string;
  queue: string;
  priority: number;
  /** In milliseconds, as is `backoff`. */
  timeout: number | null;
  retries: number;
  backoff: number;
  maxOverlap: number;
  whenBusy: 'skip' | 'queue';
  catchUp: boolean;
  /** Whether this process's code declares it, so that it would come back if removed. */
  declared: boolean;
  paused: boolean;
  /** Null while paused, and when the schedule has run out. */
  nextRunAt: Date | null;
  /** When a run was last queued. */
  lastRunAt: Date | null;
}
