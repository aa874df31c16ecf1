import { hasEnded } from '../api/job';
import type { Job, Task } from '../api/types';
import { formatDuration } from '../ui/format';
import type { IconName } from '../ui/icon';
import type { Tone } from '../ui/tone';

export const JOB_STATES: Record<Job['status'], { label: string; tone: Tone; icon: IconName }> = {
  queued: { label: 'Queued', tone: 'muted', icon: 'waiting' },
  running: { label: 'Running', tone: 'info', icon: 'sync' },
  completed: { label: 'Completed', tone: 'good', icon: 'check' },
  failed: { label: 'Failed', tone: 'danger', icon: 'alert' },
  cancelled: { label: 'Cancelled', tone: 'muted', icon: 'cancel' },
};

export function formatTook(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Math.round(milliseconds)} ms`
    : formatDuration(milliseconds / 1000);
}

/** Rounded down, so that 100% means no failure. */
export function formatRate(rate: number): string {
  return `${Math.floor(rate * 100 + 1e-9)}%`;
}

/** Like `formatDuration`, but counts days, which waits and uptimes run to. */
export function formatSpan(milliseconds: number): string {
  const hours = Math.floor(milliseconds / 3_600_000);
  return hours < 48
    ? formatDuration(milliseconds / 1000)
    : `${Math.floor(hours / 24)} d ${hours % 24} h`;
}

/** The task after news of one of its jobs. A running job is shown before a queued one. */
export function withJob(task: Task, job: Job): Task {
  const other = task.activeJob?.id === job.id ? null : task.activeJob;
  if (!hasEnded(job)) return { ...task, activeJob: other?.status === 'running' ? other : job };
  const earlier = task.recentJobs.filter(({ id }) => id !== job.id);
  return { ...task, activeJob: other, recentJobs: [job, ...earlier].slice(0, 5) };
}
