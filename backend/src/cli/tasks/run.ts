import { setTimeout } from 'node:timers/promises';
import type { Job, Scheduler } from '../../scheduler/index.js';
import { printable } from '../printable.js';
import { INTERRUPTED, stopSignal } from '../process.js';
import type { Flags } from './flags.js';
import { oneTaskStore } from './one-task-store.js';
import { findTask, type Places } from './places.js';

const LOOK_GAP = 100;
/** A running scheduler looks at its store every five seconds. */
const PICK_UP = 12_000;
/** A retry that is further off than this is left in the queue. */
const LONGEST_WAIT = 60_000;

/** Whichever process claims the job runs it: this one, or a server on the same store. */
export async function run(places: Places, { json }: Flags, idOrName: string): Promise<void> {
  const { place, task } = await findTask(places, idOrName);
  const scheduler = place.remake?.((store) => oneTaskStore(store, task.id)) ?? place.scheduler;
  place.scheduler = scheduler;
  const runsHere = task.module !== null || !place.remake;

  const signal = stopSignal();
  const queued = await scheduler.runTask(task.id);
  if (runsHere) await scheduler.start();
  const job = await follow(scheduler, queued, runsHere ? Infinity : PICK_UP, signal);

  const completed = job.status === 'completed';
  if (json) console.log(JSON.stringify(job, null, 2));
  else (completed ? console.log : console.error)(printable(`${task.name} ${describe(job)}`));
  if (!completed) process.exitCode = signal.aborted ? INTERRUPTED : 1;
}

/** Polls, because a job in another process raises no event here. */
async function follow(
  scheduler: Scheduler,
  { id }: Job,
  patience: number,
  signal: AbortSignal,
): Promise<Job> {
  const since = Date.now();
  for (;;) {
    const job = await scheduler.getJob(id);
    if (job.finishedAt) return job;
    if (signal.aborted) return scheduler.cancelJob(id);
    const [now, due] = [Date.now(), Math.max(since, job.runAt.getTime())];
    if (job.status === 'queued' && (due - now > LONGEST_WAIT || now - due > patience)) return job;
    await setTimeout(LOOK_GAP);
  }
}

function describe({ status, result, error, runAt }: Job): string {
  if (status === 'completed')
    return `completed${result === null ? '.' : `: ${JSON.stringify(result)}`}`;
  if (status === 'failed') return `failed: ${error}`;
  if (status === 'cancelled') return 'was cancelled.';
  if (status === 'running') return 'is running in another process, which was asked to stop it.';
  if (error) return `is queued again for ${runAt.toISOString()}: ${error}`;
  return 'is queued. Its code is in the program that declared it, which will run it when it can.';
}
