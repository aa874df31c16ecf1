import { randomUUID } from 'node:crypto';
import type { JobChanges, JobRecord } from '../stores/store.js';
import { choose, readyTaskJobs, type Room } from './choice.js';
import type { Change } from './ledger.js';
import { isKnownDead, THIS_PROCESS } from './owner.js';
import { transition, type Outcome } from './transitions.js';
import { updateJobs } from './update-jobs.js';

const LEASE = 30_000;

export async function claimJobs(change: Change, room: Room): Promise<JobRecord[]> {
  if (room.total <= 0) return [];
  const candidates = await readyTaskJobs(change);
  for (const { name, queue } of room.definitions) {
    const free = room.freeIn(queue);
    if (free <= 0) continue;
    for (const job of await change.records.readyJobs(name, free)) candidates.push({ job, queue });
  }
  const chosen = choose(candidates, room);
  const claim: JobChanges = {
    status: 'running',
    startedAt: change.now,
    error: null,
    token: randomUUID(),
    owner: THIS_PROCESS,
    leaseUntil: change.now + LEASE,
  };
  return updateJobs(
    change,
    chosen.map((job) => [job, { ...claim, attempt: job.attempt + 1 }]),
  );
}

/** Records outcomes. One whose claim has since passed to someone else is dropped. */
export async function settleJobs(
  change: Change,
  ended: readonly { job: JobRecord; outcome: Outcome }[],
): Promise<JobRecord[]> {
  const outcomes = new Map(ended.map(({ job, outcome }) => [claimOf(job), outcome]));
  const stored = await change.records.jobsById(ended.map(({ job }) => job.id));
  return updateJobs(
    change,
    stored.flatMap((job) => {
      const outcome = outcomes.get(claimOf(job));
      return outcome ? [[job, transition(job, outcome, change.now)] as const] : [];
    }),
  );
}

/**
 * Renews the claims `held` here and takes back those that their owners have abandoned. Ours never
 * lapse to ourselves, so a machine that slept carries on where it was.
 */
export async function reviewClaims(
  change: Change,
  held: readonly JobRecord[],
): Promise<{ kept: JobRecord[]; recovered: JobRecord[] }> {
  const { records, now } = change;
  const ours = new Set(held.map(claimOf));
  const running = await records.runningJobs();
  const kept = running.filter((job) => ours.has(claimOf(job)));
  await records.updateJobs(
    kept.map(({ id }) => id),
    { leaseUntil: now + LEASE },
  );
  const recovered = await updateJobs(
    change,
    running
      .filter((job) => !ours.has(claimOf(job)))
      .filter((job) => (job.leaseUntil ?? 0) <= now || isKnownDead(job.owner))
      .map((job) => [job, transition(job, { kind: 'crashed' }, now)]),
  );
  return { kept, recovered };
}

export function claimOf(job: JobRecord): string {
  return `${job.id} ${job.token}`;
}
