import { checkInteger, checkJson, checkName } from '../checks.js';
import type { Definition, EnqueueItem } from '../definition.js';
import { toMilliseconds } from '../duration.js';
import { ConflictError, NotFoundError } from '../errors.js';
import { toJob } from '../job.js';
import type { JobRecord, StoreReader } from '../stores/store.js';
import type { Change } from './ledger.js';
import { newJob, transition, type JobRequest } from './transitions.js';
import { updateJobs } from './update-jobs.js';

export function toRequest({ name, queue }: Definition, item: EnqueueItem<unknown>): JobRequest {
  return {
    handler: name,
    queue,
    taskId: null,
    key: item.key === undefined ? null : checkName(item.key, 'key'),
    label: item.label ?? null,
    args: checkJson(item.args, 'arguments'),
    priority: checkInteger(item.priority ?? 0, 'priority'),
    delay: toMilliseconds(item.delay ?? 0, 'delay'),
  };
}

/** Adds the requests whose keys are free. `existing` holds the jobs that have the other keys. */
export async function addJobs(
  change: Change,
  requests: readonly JobRequest[],
): Promise<{ added: JobRecord[]; existing: JobRecord[] }> {
  const highest = new Map<string | null, number>();
  const distinct = requests.filter(({ key, priority }) => {
    if (key === null) return true;
    const earlier = highest.get(key);
    highest.set(key, Math.max(priority, earlier ?? priority));
    return earlier === undefined;
  });

  const found = await change.records.jobsByActiveKey(distinct.flatMap(({ key }) => key ?? []));
  const taken = new Set(found.map(({ key }) => key));
  const existing: JobRecord[] = [];
  const raises: [JobRecord, { priority: number }][] = [];
  for (const job of found) {
    const priority = highest.get(job.key) ?? job.priority;
    if (job.status === 'queued' && priority > job.priority) raises.push([job, { priority }]);
    else existing.push(job);
  }
  existing.push(...(await updateJobs(change, raises)));

  const added = await change.records.insertJobs(
    distinct
      .filter(({ key }) => !taken.has(key))
      .map((request) => ({ ...request, priority: highest.get(request.key) ?? request.priority }))
      .map((request) => newJob(request, change.now)),
  );
  return { added, existing };
}

export async function addJob(change: Change, request: JobRequest): Promise<JobRecord> {
  const { added, existing } = await addJobs(change, [request]);
  const job = added[0] ?? existing[0];
  if (!job) throw new Error('The store did not return the job that it was given.');
  if (added.length > 0) change.emit('job:queued', () => toJob(job));
  return job;
}

/** Cancels a queued job. A running one is only marked: its process has to end the work first. */
export async function requestCancel(change: Change, id: string): Promise<JobRecord> {
  const job = await requireJob(change.records, id);
  if (job.status === 'cancelled') return job;
  if (job.finishedAt !== null) {
    throw new ConflictError(`Job ${id} has already ${job.status}, so it cannot be cancelled.`);
  }
  const changes =
    job.status === 'running'
      ? { cancelRequestedAt: change.now }
      : transition(job, { kind: 'cancelled' }, change.now);
  await updateJobs(change, [[job, changes]]);
  return { ...job, ...changes };
}

export async function requireJob(records: StoreReader, id: string): Promise<JobRecord> {
  const [job] = await records.jobsById([id]);
  if (!job) throw new NotFoundError('job', id);
  return job;
}
