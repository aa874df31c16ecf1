import type { Definition } from '../definition.js';
import type { JobRecord, RunSettings } from '../stores/store.js';
import type { Change } from './ledger.js';

/** Free slots: in all, and in each queue. */
export interface Room {
  total: number;
  freeIn(queue: string): number;
  /** The handlers whose jobs may be claimed. */
  definitions: Iterable<Definition>;
}

/** A job that could start here, and the queue whose limit it would count against. */
export interface Candidate {
  job: JobRecord;
  queue: string;
}

/** Each task's job brings its own settings, so these are sifted here and not by the store. */
export async function readyTaskJobs({ records, handlers }: Change): Promise<Candidate[]> {
  const active = await records.activeTaskJobs();
  const going = new Map<string | null, number>();
  const count = ({ taskId }: JobRecord) => going.set(taskId, (going.get(taskId) ?? 0) + 1);
  active.filter((job) => job.status === 'running').forEach(count);

  return active.sort(inRunningOrder).flatMap((job) => {
    if (job.status !== 'queued' || job.waitUntil !== null || job.settings === null) return [];
    const settings = JSON.parse(job.settings) as RunSettings;
    const definition = handlers.definitionOf({ ...settings, handler: job.handler });
    if (!definition || (going.get(job.taskId) ?? 0) >= settings.maxOverlap) return [];
    count(job);
    return { job, queue: definition.queue };
  });
}

/** The most pressing candidates that fit. */
export function choose(candidates: Candidate[], room: Room): JobRecord[] {
  const free = new Map<string, number>();
  const chosen: JobRecord[] = [];
  for (const { job, queue } of candidates.sort((a, b) => inRunningOrder(a.job, b.job))) {
    if (chosen.length === room.total) break;
    const left = free.get(queue) ?? room.freeIn(queue);
    if (left > 0) chosen.push(job);
    free.set(queue, left - 1);
  }
  return chosen;
}

function inRunningOrder(a: JobRecord, b: JobRecord): number {
  return b.priority - a.priority || Number(a.id) - Number(b.id);
}
