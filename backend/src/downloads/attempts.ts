import type { Updateable } from 'kysely';
import { bit, type AttemptsTable, type Database } from '../db/tables.js';
import type { CandidateRecord } from '../picking/candidate-record.js';

/** What one download fills. It is all that a job holds; the rest is read when it runs. */
export type Slot = { mediaId: number; profileId: number };

/** What came of the tries so far. */
export interface Attempt {
  requested: boolean;
  failures: number;
  cause: FailureCause | null;
  reason: string | null;
  nextAttemptAt: number | null;
  candidates: CandidateRecord[];
}

export type FailureCause = NonNullable<AttemptsTable['cause']>;

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** A fault may pass within the hour. A trailer that does not exist takes days to appear. */
export function backOff(cause: FailureCause, failures: number): number {
  const [first, longest] = cause === 'failed' ? [HOUR, 7 * DAY] : [DAY, 30 * DAY];
  return Math.min(longest, first * 2 ** (failures - 1));
}

export class AttemptRepository {
  constructor(private readonly db: Database) {}

  async get(slot: Slot): Promise<Attempt> {
    const row = await this.db
      .selectFrom('attempts')
      .selectAll()
      .where((where) => where.and(slot))
      .executeTakeFirst();
    return {
      requested: row?.requested === 1,
      failures: row?.failures ?? 0,
      cause: row?.cause ?? null,
      reason: row?.reason ?? null,
      nextAttemptAt: row?.nextAttemptAt ?? null,
      candidates: JSON.parse(row?.candidates ?? '[]') as CandidateRecord[],
    };
  }

  setRequested(slot: Slot, requested: boolean): Promise<void> {
    return this.save(slot, { requested: bit(requested) });
  }

  succeeded(slot: Slot, candidates: CandidateRecord[]): Promise<void> {
    return this.conclude(
      slot,
      { failures: 0, cause: null, reason: null, nextAttemptAt: null },
      candidates,
    );
  }

  async failed(
    slot: Slot,
    cause: FailureCause,
    reason: string,
    candidates: CandidateRecord[],
  ): Promise<void> {
    const failures = (await this.get(slot)).failures + 1;
    const nextAttemptAt = Date.now() + backOff(cause, failures);
    await this.conclude(slot, { failures, cause, reason, nextAttemptAt }, candidates);
  }

  /** Without a rest, the next hourly run would bring back what the user has just stopped. */
  cancelled(slot: Slot): Promise<void> {
    const reason = 'The download was cancelled.';
    return this.save(slot, { requested: 0, reason, nextAttemptAt: Date.now() + DAY });
  }

  private conclude(slot: Slot, state: Updateable<AttemptsTable>, candidates: CandidateRecord[]) {
    return this.save(slot, { ...state, requested: 0, candidates: JSON.stringify(candidates) });
  }

  private async save(slot: Slot, changes: Updateable<AttemptsTable>): Promise<void> {
    await this.db.transaction().execute(async (db) => {
      // A sync may have removed the title while its download ran.
      const title = db.selectFrom('media').select('id').where('id', '=', slot.mediaId);
      if (!(await title.executeTakeFirst())) return;
      await db
        .insertInto('attempts')
        .values({ ...changes, ...slot })
        .onConflict((conflict) => conflict.doUpdateSet(changes))
        .execute();
    });
  }
}
