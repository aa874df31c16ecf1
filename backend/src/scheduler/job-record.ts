import type { Job, Progress } from './job.js';
import type { JobRecord } from './stores/store.js';

export function toJob(record: JobRecord, progress: Progress | null = null): Job {
  return {
    id: record.id,
    handler: record.handler,
    taskId: record.taskId,
    key: record.key,
    label: record.label,
    queue: record.queue,
    args: JSON.parse(record.args ?? 'null'),
    priority: record.priority,
    status: record.status,
    attempt: record.attempt,
    progress,
    result: JSON.parse(record.result ?? 'null'),
    error: record.error,
    createdAt: new Date(record.createdAt),
    runAt: new Date(record.runAt),
    startedAt: toDate(record.startedAt),
    finishedAt: toDate(record.finishedAt),
  };
}

export function toDate(time: number | null): Date | null {
  return time === null ? null : new Date(time);
}
