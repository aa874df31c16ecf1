import { checkInteger, checkJson, checkName, checkOptions } from '../checks.js';
import type { Definition, EnqueueItem } from '../definition.js';
import { toMilliseconds } from '../duration.js';
import { ConflictError, NotFoundError } from '../errors.js';
import { toJob } from '../job.js';
import type { JobRecord, StoreReader } from '../stores/store.js';
import type { Change } from './ledger.js';
import { newJob, transition, type JobRequest } from './transitions.js';
import { updateJobs } from './update-jobs.js';

const OPTIONS = ['args', 'key', 'priority', 'label', 'delay'];

export function toRequest({ name, queue }: Definition, item: EnqueueItem<unknown>): JobRequest {
  checkOptions(item, OPTIONS, 'a job');
  return {
    handler: name,
    queue,
    taskId: null,
    key: item.key === undefined ? null : checkName(item.key, 'key'),
    label: item.label ?? null,
    args: checkJson(item.args, 'arguments'),
    settings: null,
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

export async function setPriority(
  change: Change,
  id: string,
  priority: number,
): Promise<JobRecord> {
  const stored = await requireJob(change.records, id);
  if (stored.status !== 'queued') {
    throw new ConflictError(`Job ${id} is no longer queued, so its priority cannot be changed.`);
  }
  const job = { ...stored, priority };
  await change.records.updateJobs([id], { priority });
  change.emit('job:updated', () => toJob(job));
  return job;
}

/** Queues a copy with fresh attempts. The original stays in the history. */
export async function retryJob(change: Change, id: string): Promise<JobRecord> {
  const job = await requireJob(change.records, id);
  if (job.status !== 'failed' && job.status !== 'cancelled') {
    throw new ConflictError(
      `Job ${id} is ${job.status}. Only a failed or cancelled job can be retried.`,
    );
  }
  await change.records.updateJobs([id], { deadAt: null });
  // The task may have been edited since, to mend the very thing that failed.
  const task = job.taskId === null ? undefined : await change.records.task(job.taskId);
  return addJob(change, task ? change.handlers.requestFor(task) : { ...job, delay: 0 });
}

export async function requireJob(records: StoreReader, id: string): Promise<JobRecord> {
  const [job] = await records.jobsById([id]);
  if (!job) throw new NotFoundError('job', id);
  return job;
}
