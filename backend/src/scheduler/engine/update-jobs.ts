import type { EventName } from '../events.js';
import type { JobStatus } from '../job.js';
import { toJob } from '../job-record.js';
import type { JobChanges, JobRecord } from '../stores/store.js';
import type { Change } from './ledger.js';

const EVENT_ON_BECOMING = {
  queued: 'job:retrying',
  running: 'job:started',
  completed: 'job:completed',
  failed: 'job:failed',
  cancelled: 'job:cancelled',
} as const satisfies Record<JobStatus, EventName>;

/** Writes changes, one statement for all the jobs that change alike, and announces new states. */
export async function updateJobs(
  { records, emit }: Change,
  updates: readonly (readonly [JobRecord, JobChanges])[],
): Promise<JobRecord[]> {
  const batches: { ids: string[]; changes: JobChanges }[] = [];
  const updated = updates.map(([job, changes]) => {
    let batch = batches.find((each) => isAlike(each.changes, changes));
    if (!batch) batches.push((batch = { ids: [], changes }));
    batch.ids.push(job.id);

    const next = { ...job, ...changes };
    if (next.status !== job.status) emit(EVENT_ON_BECOMING[next.status], () => toJob(next));
    return next;
  });
  for (const { ids, changes } of batches) await records.updateJobs(ids, changes);
  return updated;
}

function isAlike(a: JobChanges, b: JobChanges): boolean {
  const fields = Object.keys(a) as (keyof JobChanges)[];
  return fields.length === Object.keys(b).length && fields.every((field) => a[field] === b[field]);
}
