import { createLogger } from '../log.js';
import type { Job, Scheduler } from '../scheduler/index.js';
import type { LogFiles } from './log-files.js';

/** Notes each job's start and end in the files alone, whatever the log level is. */
export function recordJobs(scheduler: Scheduler, files: LogFiles): void {
  const log = createLogger('info', files);
  const note = (level: 'info' | 'warn' | 'error', job: Job, what: string, fields = {}): void =>
    log[level]({ jobId: job.id, ...fields }, `${job.label ?? job.taskId ?? job.handler} ${what}`);

  scheduler.on('job:started', (job) =>
    note('info', job, job.attempt > 1 ? `started, attempt ${job.attempt}` : 'started'),
  );
  scheduler.on('job:completed', (job) =>
    note('info', job, `completed${took(job)}`, { result: job.result ?? undefined }),
  );
  scheduler.on('job:failed', (job) => note('error', job, `failed${took(job)}: ${job.error}`));
  scheduler.on('job:cancelled', (job) => note('info', job, 'was cancelled'));
  scheduler.on('job:retrying', (job) => {
    if (job.error) note('warn', job, `is back in the queue: ${job.error}`);
    else note('info', job, 'is back in the queue');
  });
}

function took({ startedAt, finishedAt }: Job): string {
  if (!startedAt || !finishedAt) return '';
  return ` after ${((finishedAt.getTime() - startedAt.getTime()) / 1000).toFixed(2)} s`;
}
