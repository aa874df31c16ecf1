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
}

export interface StoreReader {
  jobsById(ids: readonly string[]): Promise<JobRecord[]>;
  jobsByActiveKey(keys: readonly string[]): Promise<JobRecord[]>;
  /** Queued and running, oldest first. */
  activeJobsOfTask(taskId: string): Promise<JobRecord[]>;
  runningJobs(): Promise<JobRecord[]>;
  /**
   * Queued jobs that have no `waitUntil` and whose task has no running job: highest priority
   * first, then oldest. The cost must not grow with the length of the queue.
   */
  readyJobs(handler: string, limit: number): Promise<JobRecord[]>;
  /** Running, then ready in running order, then waiting by time, then finished, newest first. */
  listJobs(query: JobPageQuery): Promise<{ items: JobRecord[]; total: number }>;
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
  /** Deletes up to `limit` finished jobs that are too old or too many, and says how many. */
  deleteHistory(rule: { before: number; keep: number; limit: number }): Promise<number>;
  saveTask(task: TaskRecord): Promise<void>;
  deleteTask(id: string): Promise<void>;
}

export type JobPageQuery = JobQuery & { limit: number; offset: number };

/** Times are milliseconds since 1970; `args` and `result` are JSON text. */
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
  cancelRequestedAt: number | null;
  /** The claim on a running job: its proof, its process, and when it lapses unless renewed. */
  token: string | null;
  owner: string | null;
  leaseUntil: number | null;
}

export type NewJobRecord = Omit<JobRecord, 'id'>;
export type JobChanges = Partial<NewJobRecord>;

export interface TaskRecord {
  id: string;
  name: string;
  handler: string;
  args: string | null;
  schedule: Schedule;
  paused: boolean;
  nextRunAt: number | null;
  lastRunAt: number | null;
}
