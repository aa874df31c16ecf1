import type { JobStatus } from '../job.js';
import type { JobChanges, JobRecord, NewJobRecord } from '../stores/store.js';

/** How an attempt ended. */
export type Outcome =
  | { kind: 'completed'; result: string | null }
  | { kind: 'failed'; error: string; retries: number; backoff: number }
  | { kind: 'released'; until?: number; reason?: string }
  | { kind: 'cancelled' }
  | { kind: 'crashed' };

export type JobRequest = Pick<
  JobRecord,
  'handler' | 'queue' | 'taskId' | 'key' | 'label' | 'args' | 'settings' | 'priority'
> & { delay: number; replaceArgs?: boolean };

const MOST_CRASHES = 3;
const LONGEST_BACKOFF = 86_400_000;
const UNCLAIMED = { token: null, owner: null, leaseUntil: null };

export function newJob(request: JobRequest, now: number): NewJobRecord {
  return {
    handler: request.handler,
    queue: request.queue,
    taskId: request.taskId,
    key: request.key,
    activeKey: request.key,
    label: request.label,
    args: request.args,
    settings: request.settings,
    priority: request.priority,
    status: 'queued',
    attempt: 0,
    crashes: 0,
    result: null,
    error: null,
    createdAt: now,
    runAt: now + request.delay,
    waitUntil: request.delay > 0 ? now + request.delay : null,
    startedAt: null,
    finishedAt: null,
    deadAt: null,
    cancelRequestedAt: null,
    ...UNCLAIMED,
  };
}

/** What an outcome does to a job. */
export function transition(job: JobRecord, outcome: Outcome, now: number): JobChanges {
  const finish = (status: JobStatus, changes: JobChanges): JobChanges => ({
    status,
    finishedAt: now,
    deadAt: status === 'failed' ? now : null,
    activeKey: null,
    waitUntil: null,
    ...UNCLAIMED,
    ...changes,
  });
  const requeue = (at: number, changes: JobChanges): JobChanges => ({
    status: 'queued',
    runAt: at,
    waitUntil: at > now ? at : null,
    startedAt: null,
    ...UNCLAIMED,
    ...changes,
  });

  if (outcome.kind === 'completed') return finish('completed', { result: outcome.result });
  if (outcome.kind === 'cancelled' || job.cancelRequestedAt !== null) {
    return finish('cancelled', { error: null });
  }
  switch (outcome.kind) {
    case 'released':
      return requeue(outcome.until ?? now, {
        attempt: job.attempt - 1,
        error: outcome.reason ?? null,
      });
    case 'failed': {
      const { error, retries, backoff } = outcome;
      if (job.attempt > retries) return finish('failed', { error });
      const doubled = backoff * 2 ** Math.min(job.attempt - 1, 32);
      return requeue(now + Math.min(doubled, Math.max(backoff, LONGEST_BACKOFF)), { error });
    }
    case 'crashed': {
      const crashes = job.crashes + 1;
      const error = 'The process ended while this job was running';
      return crashes < MOST_CRASHES
        ? requeue(now, { crashes, attempt: job.attempt - 1, error: `${error}.` })
        : finish('failed', { crashes, error: `${error}, ${crashes} times, so it was given up.` });
    }
  }
}
