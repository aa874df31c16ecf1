import { isDeepStrictEqual } from 'node:util';
import type { Definition } from '../definition.js';
import { NotFoundError } from '../errors.js';
import { toJob } from '../job.js';
import { firstRun, nextRun } from '../schedule.js';
import type { JobRecord, StoreReader, TaskRecord } from '../stores/store.js';
import { toTask } from '../task.js';
import type { Change } from './ledger.js';
import { addJob, requestCancel } from './queueing.js';
import { updateJobs } from './update-jobs.js';

type Declaration = Pick<TaskRecord, 'id' | 'name' | 'handler' | 'args' | 'schedule'>;

/** Declaring a task again, as each start of a program does, leaves its due time and pause alone. */
export async function declareTask(
  { records, now, emit }: Change,
  declared: Declaration,
): Promise<TaskRecord> {
  const stored = await records.task(declared.id);
  const state =
    stored && isDeepStrictEqual(stored.schedule, declared.schedule)
      ? stored
      : { paused: false, nextRunAt: firstRun(declared.schedule, now) };
  const task = { lastRunAt: stored?.lastRunAt ?? null, ...state, ...declared };
  if (!isDeepStrictEqual(task, stored)) {
    await records.saveTask(task);
    emit(stored ? 'task:updated' : 'task:added', () => toTask(task));
  }
  return task;
}

export async function setPaused(change: Change, id: string, paused: boolean): Promise<TaskRecord> {
  const stored = await requireTask(change.records, id);
  if (stored.paused === paused) return stored;
  const task = { ...stored, paused };
  await change.records.saveTask(task);
  change.emit(paused ? 'task:paused' : 'task:resumed', () => toTask(task));
  return task;
}

export async function removeTask(change: Change, id: string): Promise<void> {
  const task = await requireTask(change.records, id);
  for (const job of await change.records.activeJobsOfTask(id)) {
    if (job.status === 'queued') await requestCancel(change, job.id);
  }
  await change.records.deleteTask(id);
  change.emit('task:removed', () => toTask(task));
}

export async function runTaskNow(
  change: Change,
  id: string,
  definitions: ReadonlyMap<string, Definition>,
): Promise<JobRecord> {
  const task = await requireTask(change.records, id);
  await change.records.saveTask({ ...task, lastRunAt: change.now });
  const job = await queueRun(change, task, definitions.get(task.handler)?.queue ?? 'default');
  if (job.waitUntil === null) return job;
  const hurried = { runAt: change.now, waitUntil: null };
  await updateJobs(change, [[job, hurried]]);
  return { ...job, ...hurried };
}

/**
 * Queues a run of each due task, and returns when the next is due. The cursor moves in the same
 * transaction, so neither a crash nor a second process can lose or double a run.
 */
export async function queueDueTasks(
  change: Change,
  definitions: ReadonlyMap<string, Definition>,
): Promise<number> {
  let earliest = Infinity;
  for (const task of await change.records.tasks()) {
    // A task whose handler is unknown here is left for a process that has it.
    const definition = definitions.get(task.handler);
    const due = task.nextRunAt;
    if (!definition || task.paused || due === null) continue;
    const next = due > change.now ? due : await fire(change, task, due, definition.queue);
    earliest = Math.min(earliest, next ?? Infinity);
  }
  return earliest;
}

export async function requireTask(records: StoreReader, id: string): Promise<TaskRecord> {
  const task = await records.task(id);
  if (!task) throw new NotFoundError('task', id);
  return task;
}

async function fire(
  change: Change,
  stored: TaskRecord,
  due: number,
  queue: string,
): Promise<number | null> {
  const { records, now, emit } = change;
  const task = { ...stored, nextRunAt: nextRun(stored.schedule, due, now) };
  const running = (await records.activeJobsOfTask(task.id)).find((job) => job.status === 'running');
  // A schedule's last run has no later one to stand in for it, so it waits its turn instead.
  if (running && task.nextRunAt !== null) {
    emit('task:skipped', () => ({ task: toTask(task), job: toJob(running) }));
  } else {
    task.lastRunAt = now;
    const job = await queueRun(change, task, queue);
    emit('task:due', () => ({ task: toTask(task), job: toJob(job), lateBy: now - due }));
  }
  await records.saveTask(task);
  return task.nextRunAt;
}

/** A run that is already queued serves for this one too. */
async function queueRun(change: Change, task: TaskRecord, queue: string): Promise<JobRecord> {
  const { id: taskId, name: label, handler, args } = task;
  const active = await change.records.activeJobsOfTask(taskId);
  return (
    active.find((job) => job.status === 'queued' && job.handler === handler) ??
    addJob(change, { handler, queue, taskId, label, args, key: null, priority: 0, delay: 0 })
  );
}
