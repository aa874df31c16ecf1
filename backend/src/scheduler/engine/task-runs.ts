import { toJob } from '../job-record.js';
import { nextRun } from '../schedule.js';
import type { JobRecord, TaskRecord } from '../stores/store.js';
import type { Change } from './ledger.js';
import { addJob } from './queueing.js';
import { requireTask } from './tasks.js';
import { updateJobs } from './update-jobs.js';

/** Longer than a slow timer, or than it takes to notice a task that another process added. */
const MISSED_AFTER = 10_000;

export async function runTaskNow(change: Change, id: string): Promise<JobRecord> {
  const task = await requireTask(change.records, id);
  await change.records.saveTask({ ...task, lastRunAt: change.now });
  const job = await queueRun(change, task, await change.records.activeTaskJobs(id));
  if (job.waitUntil === null) return job;
  const hurried = { runAt: change.now, waitUntil: null };
  await updateJobs(change, [[job, hurried]]);
  return { ...job, ...hurried };
}

/**
 * Queues a run of each due task, and returns when the next is due. The cursor moves in the same
 * transaction, so neither a crash nor a second process can lose or double a run.
 */
export async function queueDueTasks(change: Change): Promise<number> {
  let earliest = Infinity;
  for (const task of await change.records.tasks()) {
    const due = task.nextRunAt;
    // A task whose handler is unknown here is left for a process that has it.
    if (task.paused || due === null || !change.handlers.definitionOf(task)) continue;
    const next = due > change.now ? due : await fire(change, task, due);
    earliest = Math.min(earliest, next ?? Infinity);
  }
  return earliest;
}

async function fire(change: Change, stored: TaskRecord, due: number): Promise<number | null> {
  const { records, now, handlers, emit } = change;
  const task = { ...stored, nextRunAt: nextRun(stored.schedule, due, now) };
  const lateBy = now - due;
  const active = await records.activeTaskJobs(task.id);
  const blocker = active.filter((job) => job.status === 'running')[task.maxOverlap - 1];
  // A schedule's last run has no later one to stand in for it, so it waits its turn instead.
  const skippable = task.whenBusy === 'skip' && task.nextRunAt !== null;
  if (!task.catchUp && lateBy > MISSED_AFTER) {
    emit('task:missed', () => ({ task: handlers.toTask(task), lateBy }));
  } else if (blocker && skippable) {
    emit('task:skipped', () => ({ task: handlers.toTask(task), job: toJob(blocker) }));
  } else {
    task.lastRunAt = now;
    const job = await queueRun(change, task, active);
    emit('task:due', () => ({ task: handlers.toTask(task), job: toJob(job), lateBy }));
  }
  await records.saveTask(task);
  return task.nextRunAt;
}

/** A run that is already queued serves for this one too. */
async function queueRun(change: Change, task: TaskRecord, active: JobRecord[]): Promise<JobRecord> {
  return (
    active.find((job) => job.status === 'queued' && job.handler === task.handler) ??
    addJob(change, change.handlers.requestFor(task))
  );
}
