import type { EventName } from '../events.js';
import { toJob, type JobStatus } from '../job.js';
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
  const batches = new Map<string, { ids: string[]; changes: JobChanges }>();
  const updated = updates.map(([job, changes]) => {
    const likeness = JSON.stringify(changes);
    const batch = batches.get(likeness) ?? { ids: [], changes };
    batches.set(likeness, batch);
    batch.ids.push(job.id);

    const next = { ...job, ...changes };
    if (next.status !== job.status) emit(EVENT_ON_BECOMING[next.status], () => toJob(next));
    return next;
  });
  for (const { ids, changes } of batches.values()) await records.updateJobs(ids, changes);
  return updated;
}
