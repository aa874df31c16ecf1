import { isDeepStrictEqual } from 'node:util';
import { NotFoundError } from '../errors.js';
import { firstRun } from '../schedule.js';
import type { StoreReader, TaskRecord, TaskSettings } from '../stores/store.js';
import { changedSince } from '../task-settings.js';
import type { Change } from './ledger.js';
import { requestCancel } from './queueing.js';

/**
 * Declaring a task again, as each start of a program does, applies only what the program has
 * changed. The due time, the pause and a user's edits are otherwise left alone.
 */
export async function declareTask(
  change: Change,
  id: string,
  declaration: TaskSettings,
): Promise<TaskRecord> {
  const stored = await change.records.task(id);
  if (stored) {
    const changed = changedSince(stored.declaration, declaration);
    const paused = stored.paused && !changed.schedule;
    return reviseTask(change, stored, { ...changed, declaration, paused });
  }
  const nextRunAt = firstRun(declaration.schedule, change.now);
  const task = { ...declaration, id, declaration, paused: false, nextRunAt, lastRunAt: null };
  await change.records.saveTask(task);
  change.emit('task:added', () => change.handlers.toTask(task));
  return task;
}

/** A new schedule starts afresh. A queued run takes the new settings, and a running one does not. */
export async function reviseTask(
  { records, now, handlers, emit }: Change,
  stored: TaskRecord,
  changes: Partial<TaskRecord>,
): Promise<TaskRecord> {
  const task = { ...stored, ...changes };
  if (isDeepStrictEqual(task, stored)) return stored;
  if (!isDeepStrictEqual(task.schedule, stored.schedule))
    task.nextRunAt = firstRun(task.schedule, now);
  await records.saveTask(task);

  const { handler, queue, label, args, settings, priority } = handlers.requestFor(task);
  const queued = (await records.activeTaskJobs(task.id)).filter((job) => job.status === 'queued');
  await records.updateJobs(
    queued.map((job) => job.id),
    { handler, queue, label, args, settings, ...(priority !== stored.priority && { priority }) },
  );
  emit('task:updated', () => handlers.toTask(task));
  return task;
}

export async function setPaused(change: Change, id: string, paused: boolean): Promise<TaskRecord> {
  const stored = await requireTask(change.records, id);
  if (stored.paused === paused) return stored;
  const task = { ...stored, paused };
  await change.records.saveTask(task);
  change.emit(paused ? 'task:paused' : 'task:resumed', () => change.handlers.toTask(task));
  return task;
}

/** Resolves to whether one of its jobs is still running. */
export async function removeTask(change: Change, task: TaskRecord): Promise<boolean> {
  const active = await change.records.activeTaskJobs(task.id);
  for (const job of active) if (job.status === 'queued') await requestCancel(change, job.id);
  await change.records.deleteTask(task.id);
  change.emit('task:removed', () => change.handlers.toTask(task));
  return active.some((job) => job.status === 'running');
}

export async function requireTask(records: StoreReader, id: string): Promise<TaskRecord> {
  const task = await records.task(id);
  if (!task) throw new NotFoundError('task', id);
  return task;
}
