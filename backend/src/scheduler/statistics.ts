import { InvalidOptionError } from './errors.js';
import { JOB_STATUSES, type JobStatus } from './job.js';
import type { StoreReader, Tally } from './stores/store.js';

export interface TaskStatistics {
  completed: number;
  failed: number;
  cancelled: number;
  /** The share of completed jobs among completed and failed, from 0 to 1. Null before the first. */
  successRate: number | null;
  /** Of the last attempts of completed and failed jobs, in milliseconds. */
  averageDuration: number | null;
}

/** Counts are of the jobs that the store still holds, whichever process ran them. */
export interface Statistics {
  running: boolean;
  startedAt: Date | null;
  /** Milliseconds since `start`, or 0 while stopped. */
  uptime: number;
  jobs: Record<JobStatus, number>;
  deadLetters: number;
  successRate: number | null;
  /** By task id. */
  tasks: Record<string, TaskStatistics>;
}

export interface RunCount {
  /** The start of the bucket. */
  at: Date;
  completed: number;
  failed: number;
}

const MOST_BUCKETS = 10_000;

export async function readStatistics(
  records: StoreReader,
  startedAt: number | null,
  now: number,
): Promise<Statistics> {
  const tallies = await records.tally();
  const dead = await records.listJobs({ dead: true, status: ['failed'], limit: 0, offset: 0 });
  const byTask = new Map((await records.tasks()).map(({ id }) => [id, [] as Tally[]]));
  for (const tally of tallies) if (tally.taskId !== null) byTask.get(tally.taskId)?.push(tally);
  const counts = JOB_STATUSES.map((status) => [status, sum(tallies, status, 'count')]);
  return {
    running: startedAt !== null,
    startedAt: startedAt === null ? null : new Date(startedAt),
    uptime: Math.max(0, now - (startedAt ?? now)),
    jobs: Object.fromEntries(counts),
    deadLetters: dead.total,
    successRate: summarise(tallies).successRate,
    tasks: Object.fromEntries([...byTask].map(([id, own]) => [id, summarise(own)])),
  };
}

export async function countRuns(
  records: StoreReader,
  since: number,
  bucket: number,
  now: number,
): Promise<RunCount[]> {
  const length = Math.floor((now - since) / bucket) + 1;
  if (!(length <= MOST_BUCKETS)) {
    throw new InvalidOptionError(`"since" must be a date at most ${MOST_BUCKETS} buckets ago.`);
  }
  const counts = Array.from({ length }, (_, index) => ({
    at: new Date(since + index * bucket),
    completed: 0,
    failed: 0,
  }));
  for (const { status, finishedAt } of await records.finishedSince(since)) {
    const count = counts[Math.floor(((finishedAt ?? since) - since) / bucket)];
    if (count && (status === 'completed' || status === 'failed')) count[status]++;
  }
  return counts;
}

function summarise(tallies: Tally[]): TaskStatistics {
  const completed = sum(tallies, 'completed', 'count');
  const failed = sum(tallies, 'failed', 'count');
  const duration = sum(tallies, 'completed', 'duration') + sum(tallies, 'failed', 'duration');
  const runs = completed + failed;
  return {
    completed,
    failed,
    cancelled: sum(tallies, 'cancelled', 'count'),
    successRate: runs === 0 ? null : completed / runs,
    averageDuration: runs === 0 ? null : duration / runs,
  };
}

function sum(tallies: Tally[], status: JobStatus, field: 'count' | 'duration'): number {
  return tallies.reduce((total, tally) => total + (tally.status === status ? tally[field] : 0), 0);
}
