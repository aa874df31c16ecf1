import { checkInteger, checkJson, checkName, checkOptions, INT32 } from '../checks.js';
import type { Definition, EnqueueItem } from '../definition.js';
import { toMilliseconds } from '../duration.js';
import { ConflictError, NotFoundError } from '../errors.js';
import { toJob } from '../job-record.js';
import type { JobChanges, JobRecord, StoreReader } from '../stores/store.js';
import type { Change } from './ledger.js';
import { newJob, transition, type JobRequest } from './transitions.js';
import { updateJobs } from './update-jobs.js';

const OPTIONS = ['args', 'key', 'priority', 'label', 'delay', 'replaceArgs'];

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
    replaceArgs: item.replaceArgs,
  };
}

/** Adds the requests whose keys are free. The other keys' jobs are `amended` or `unchanged`. */
export async function addJobs(
  change: Change,
  requests: readonly JobRequest[],
): Promise<{ added: JobRecord[]; amended: JobRecord[]; unchanged: JobRecord[] }> {
  const highest = new Map<string | null, number>();
  const distinct = requests.filter(({ key, priority }) => {
    if (key === null) return true;
    const earlier = highest.get(key);
    highest.set(key, Math.max(priority, earlier ?? priority));
    return earlier === undefined;
  });

  const found = await change.records.jobsByActiveKey(distinct.flatMap(({ key }) => key ?? []));
  const taken = new Set(found.map(({ key }) => key));
  const replacing = new Map(
    requests.filter((each) => each.replaceArgs).map((each) => [each.key, each]),
  );
  const unchanged: JobRecord[] = [];
  const amendments: [JobRecord, JobChanges][] = [];
  for (const job of found) {
    const priority = Math.max(job.priority, highest.get(job.key) ?? job.priority);
    const { args } = replacing.get(job.key) ?? job;
    const changes = args === job.args ? { priority } : { priority, args };
    const differs = priority !== job.priority || args !== job.args;
    if (job.status === 'queued' && differs) amendments.push([job, changes]);
    else unchanged.push(job);
  }
  const amended = await updateJobs(change, amendments);

  const added = await change.records.insertJobs(
    distinct
      .filter(({ key }) => !taken.has(key))
      .map((request) => ({ ...request, priority: highest.get(request.key) ?? request.priority }))
      .map((request) => newJob(request, change.now)),
  );
  return { added, amended, unchanged };
}

export async function addJob(change: Change, request: JobRequest): Promise<JobRecord> {
  const { added, amended, unchanged } = await addJobs(change, [request]);
  const job = added[0] ?? amended[0] ?? unchanged[0];
  if (!job) throw new Error('The store did not return the job that it was given.');
  if (added.length > 0) change.emit('job:queued', () => toJob(job));
  if (amended.length > 0) change.emit('job:updated', () => toJob(job));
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
  return amend(change, await requireQueued(change, id, 'its priority cannot be changed'), {
    priority,
  });
}

export async function moveToTop(change: Change, id: string): Promise<JobRecord> {
  const job = await requireQueued(change, id, 'it cannot be moved');
  const head = { queue: job.queue, status: ['queued'], limit: 1, offset: 0 } as const;
  const [first = job] = (await change.records.listJobs(head)).items;
  const above = first.id === id ? job.priority : Math.min(first.priority + 1, INT32);
  return amend(change, job, {
    priority: Math.max(job.priority, above),
    runAt: Math.min(job.runAt, change.now),
    waitUntil: null,
  });
}

async function requireQueued(change: Change, id: string, refusal: string): Promise<JobRecord> {
  const job = await requireJob(change.records, id);
  if (job.status === 'queued') return job;
  throw new ConflictError(`Job ${id} is no longer queued, so ${refusal}.`);
}

async function amend(change: Change, stored: JobRecord, changes: JobChanges): Promise<JobRecord> {
  const job = { ...stored, ...changes };
  await change.records.updateJobs([job.id], changes);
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
  if (job.deadAt !== null) change.emit('dead-letters:retried', () => toJob(job));
  // The task may have been edited since, to mend the very thing that failed.
  const task = job.taskId === null ? undefined : await change.records.task(job.taskId);
  return addJob(change, task ? change.handlers.requestFor(task) : { ...job, delay: 0 });
}

export async function requireJob(records: StoreReader, id: string): Promise<JobRecord> {
  const [job] = await records.jobsById([id]);
  if (!job) throw new NotFoundError('job', id);
  return job;
}
