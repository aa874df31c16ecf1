import type { Settings } from '../options.js';
import type { JobRecord } from '../stores/store.js';
import { claimJobs, reviewClaims, settleJobs } from './claims.js';
import type { Room } from './choice.js';
import type { Change } from './ledger.js';
import { queueDueTasks } from './task-runs.js';
import type { Outcome } from './transitions.js';

/** The work of one round. A part that is left out is not due. */
export interface Agenda {
  ended: { job: JobRecord; outcome: Outcome }[];
  held?: JobRecord[];
  prune?: Settings['history'];
  timed?: boolean;
  room?: Room;
}

export interface RoundResult {
  claims?: { kept: JobRecord[]; recovered: JobRecord[] };
  moreToPrune: boolean;
  /** The next time, of those that this round learned of, at which something comes due. */
  dueAt: number;
  claimed: JobRecord[];
}

const PRUNE_CHUNK = 1000;

/** All that the engine has to write, in one transaction: a busy queue pays one commit a batch. */
export async function playRound(change: Change, agenda: Agenda): Promise<RoundResult> {
  const { records, now } = change;
  const { ended, held, prune, timed, room } = agenda;

  if (prune) await records.releaseDeadLetters(prune.deadLetters);
  const pruned =
    prune &&
    (await records.deleteHistory({
      before: now - prune.maxAge,
      keep: prune.maxCount,
      limit: PRUNE_CHUNK,
    }));
  const settled = await settleJobs(change, ended);
  const claims = held && (await reviewClaims(change, held));

  let dueAt = Math.min(...settled.map((job) => job.waitUntil ?? Infinity));
  if (timed) {
    await records.endWaits(now);
    const nextTask = await queueDueTasks(change);
    dueAt = Math.min(nextTask, (await records.earliestWait()) ?? Infinity);
  }

  const claimed = room ? await claimJobs(change, room) : [];
  return { claims, moreToPrune: pruned === PRUNE_CHUNK, dueAt, claimed };
}
