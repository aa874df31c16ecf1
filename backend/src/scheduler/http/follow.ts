import type { Scheduler } from '../scheduler.js';
import type { Task } from '../task.js';
import { jobToJson, taskToJson, type JobJson, type TaskJson } from './schemas.js';

export type SchedulerEventJson =
  | { type: 'job'; job: JobJson }
  | { type: 'jobs-queued'; queue: string; count: number }
  | { type: 'task'; task: TaskJson }
  | { type: 'task-removed'; id: string }
  | { type: 'dead-letter-removed'; id: string }
  | { type: 'dead-letters-cleared' };

const JOB_EVENTS = [
  ...['job:queued', 'job:updated', 'job:started', 'job:progress', 'job:retrying'],
  ...['job:completed', 'job:failed', 'job:cancelled'],
] as const;
const TASK_EVENTS = ['task:added', 'task:updated', 'task:paused', 'task:resumed'] as const;

/** Passes on each change as the new state of a job or task. Returns a function that ends it. */
export function followScheduler(
  scheduler: Scheduler,
  send: (event: SchedulerEventJson) => void,
): () => void {
  const sendTask = (task: Task): void => send({ type: 'task', task: taskToJson(task) });
  const removers = [
    ...JOB_EVENTS.map((name) =>
      scheduler.on(name, (job) => send({ type: 'job', job: jobToJson(job) })),
    ),
    scheduler.on('jobs:queued', ({ queue, count }) => send({ type: 'jobs-queued', queue, count })),
    ...TASK_EVENTS.map((name) => scheduler.on(name, sendTask)),
    scheduler.on('task:due', ({ task }) => sendTask(task)),
    scheduler.on('task:skipped', ({ task }) => sendTask(task)),
    scheduler.on('task:removed', ({ id }) => send({ type: 'task-removed', id })),
    scheduler.on('dead-letters:retried', ({ id }) => send({ type: 'dead-letter-removed', id })),
    scheduler.on('dead-letters:cleared', () => send({ type: 'dead-letters-cleared' })),
  ];
  return () => removers.forEach((remove) => remove());
}
