import type { ModuleHandler } from '../executors/executor.js';
import type { JobQuery, JobStatus } from '../job.js';
import type { Schedule } from '../schedule.js';

/**
 * Keeps records and knows none of the scheduler's rules, which the engine applies inside `write`.
 * Either method throws StoreBusyError when trying again may help.
 */
export interface Store {
  read<Result>(work: (records: StoreReader) => Promise<Result>): Promise<Result>;
  /** All or nothing, and one at a time among all the processes that share the store. */
  write<Result>(work: (records: StoreWriter) => Promise<Result>): Promise<Result>;
  /** Lets go of files and connections. Called when the scheduler is disposed. */
  close?(): Promise<void>;
}

export interface StoreReader {
  jobsById(ids: readonly string[]): Promise<JobRecord[]>;
  jobsByActiveKey(keys: readonly string[]): Promise<JobRecord[]>;
  /** The queued and running jobs of one task, or else of all tasks, oldest first. */
  activeTaskJobs(taskId?: string): Promise<JobRecord[]>;
  runningJobs(): Promise<JobRecord[]>;
  /**
   * Queued jobs that have no `waitUntil` and no `taskId`: highest priority
   * first, then oldest. The cost must not grow with the length of the queue.
   */
  readyJobs(handler: string, limit: number): Promise<JobRecord[]>;
  /** Running, then ready in running order, then waiting by time, then finished, newest first. */
  listJobs(query: JobPageQuery): Promise<{ items: JobRecord[]; total: number }>;
  /** How many jobs there are of each task and status. */
  tally(): Promise<Tally[]>;
  /** The jobs that finished at or after this time, in any order. */
  finishedSince(time: number): Promise<Pick<JobRecord, 'status' | 'finishedAt'>[]>;
  earliestWait(): Promise<number | null>;
  task(id: string): Promise<TaskRecord | undefined>;
  /** In order of id. */
  tasks(): Promise<TaskRecord[]>;
}

export interface StoreWriter extends StoreReader {
  /** Ids are whole numbers that rise in the order given and are never used again. */
  insertJobs(jobs: readonly NewJobRecord[]): Promise<JobRecord[]>;
  updateJobs(ids: readonly string[], changes: JobChanges): Promise<void>;
  /** Clears each `waitUntil` that is not later than `now`. */
  endWaits(now: number): Promise<void>;
  /** Clears `deadAt` on all but the latest `keep` dead letters, and says on how many. */
  releaseDeadLetters(keep: number): Promise<number>;
  /**
   * Deletes up to `limit` finished jobs that are too old or too many, and says how many. Dead
   * letters are neither deleted nor counted.
   */
  deleteHistory(rule: { before: number; keep: number; limit: number }): Promise<number>;
  saveTask(task: TaskRecord): Promise<void>;
  deleteTask(id: string): Promise<void>;
}

/** `dead` keeps only dead letters. */
export type JobPageQuery = JobQuery & { limit: number; offset: number; dead?: boolean };

export interface Tally {
  taskId: string | null;
  status: JobStatus;
  count: number;
  /** The sum of `finishedAt - startedAt`, over the jobs that have both. */
  duration: number;
}

/** Times are milliseconds since 1970; `args`, `settings` and `result` are JSON text. */
export interface JobRecord {
  id: string;
  handler: string;
  queue: string;
  taskId: string | null;
  key: string | null;
  /** The key, until the job finishes. Unique. */
  activeKey: string | null;
  label: string | null;
  args: string | null;
  /** Its task's RunSettings, so that the job can run even when the task is gone. */
  settings: string | null;
  priority: number;
  status: JobStatus;
  attempt: number;
  /** How often a process died while it ran this job. */
  crashes: number;
  result: string | null;
  error: string | null;
  createdAt: number;
  runAt: number;
  /** `runAt`, until it comes: a claim then never has to step over jobs that are not due. */
  waitUntil: number | null;
  startedAt: number | null;
  finishedAt: number | null;
  /** When it failed for good, for as long as it is a dead letter. */
  deadAt: number | null;
  cancelRequestedAt: number | null;
  /** The claim on a running job: its proof, its process, and when it lapses unless renewed. */
  token: string | null;
  owner: string | null;
  leaseUntil: number | null;
}

export type NewJobRecord = Omit<JobRecord, 'id'>;
export type JobChanges = Partial<NewJobRecord>;

/** How a task's jobs run. Null leaves the choice to the handler's definition. */
export interface RunSettings {
  module: ModuleHandler | null;
  executor: string | null;
  queue: string | null;
  /** 0 for no limit. */
  timeout: number | null;
  retries: number | null;
  backoff: number | null;
  maxOverlap: number;
}

/** All of a task that a program declares or a user edits. */
export interface TaskSettings extends RunSettings {
  name: string;
  handler: string;
  args: string | null;
  schedule: Schedule;
  timeZone: string;
  priority: number;
  whenBusy: 'skip' | 'queue';
  catchUp: boolean;
}

/** Plain JSON, which a store may keep whole under its id. */
export interface TaskRecord extends TaskSettings {
  id: string;
  /** As last declared. Where the task differs from this, a user has edited it. */
  declaration: TaskSettings;
  paused: boolean;
  nextRunAt: number | null;
  lastRunAt: number | null;
}
