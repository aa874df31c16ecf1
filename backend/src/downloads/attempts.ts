import { sql, type RawBuilder, type SqlBool, type Updateable } from 'kysely';
import { ofTitles, type PageOfTitles } from '../db/ids.js';
import { bit, type AttemptsTable, type Database } from '../db/tables.js';
import { note } from '../history/note.js';
import type { CandidateRecord } from '../picking/candidate-record.js';
import { DAY, HOUR, MINUTE } from '../time.js';
import { nounOf, type Slot } from './slot.js';

export type FailureCause = Exclude<AttemptsTable['cause'], 'streamed' | null>;

/** What the user has asked of a slot, and what came of the tries so far. */
export interface Attempt {
  requested: boolean;
  pinnedUrl: string | null;
  failures: number;
  cause: AttemptsTable['cause'];
  reason: string | null;
  nextAttemptAt: number | null;
  candidates: CandidateRecord[];
}

const MONTH = 30 * DAY;

/** The first and the longest wait. A fault may pass within the hour; a new video takes days. */
const BACK_OFF: Record<FailureCause, [number, number]> = {
  storage: [5 * MINUTE, DAY],
  failed: [HOUR, 7 * DAY],
  'no-match': [DAY, MONTH],
  review: [7 * DAY, MONTH],
};

/** The causes that a user sees as a failed download. */
export const FAULTS: FailureCause[] = ['failed', 'storage'];

const REVIEW_ENDED = { cause: 'no-match', reason: 'No good video is known.' } as const;

export function isFault(cause: Attempt['cause']): boolean {
  return FAULTS.some((fault) => fault === cause);
}

export function askForReview(slot: Slot): string {
  return `No video is clearly its ${nounOf(slot)}, so it needs your review.`;
}

/** Whether the row named `attempts` ended so, and neither a file nor a request has come since. */
function isUnresolved(...causes: FailureCause[]): RawBuilder<SqlBool> {
  const tests = causes.map((cause) => sql`cause = ${sql.lit(cause)}`);
  return sql`(${sql.join(tests, sql` or `)}) and not requested and not exists (
    select 1 from trailers
    where (trailers.mediaId, trailers.kind, trailers.season)
        = (attempts.mediaId, attempts.kind, attempts.season)
      and coalesce(trailers.profileId, attempts.profileId) = attempts.profileId
  )`;
}

/** How many such slots the row named `media` has. */
export function unresolvedSlots(...causes: FailureCause[]): RawBuilder<number> {
  return sql`(select count(*) from attempts where mediaId = media.id and ${isUnresolved(...causes)})`;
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
      pinnedUrl: row?.pinnedUrl ?? null,
      failures: row?.failures ?? 0,
      cause: row?.cause ?? null,
      reason: row?.reason ?? null,
      nextAttemptAt: row?.nextAttemptAt ?? null,
      candidates: JSON.parse(row?.candidates ?? '[]') as CandidateRecord[],
    };
  }

  async slotsOf(mediaId: number): Promise<Slot[]> {
    return this.slots().where('mediaId', '=', mediaId).execute();
  }

  async inReview({ limit, offset, mediaIds }: PageOfTitles): Promise<Slot[]> {
    const waiting = this.slots().where(isUnresolved('review')).where(ofTitles(mediaIds));
    const inOrder = waiting.orderBy('mediaId').orderBy('season').orderBy('profileId');
    return inOrder.limit(limit).offset(offset).execute();
  }

  setRequested(slot: Slot, requested: boolean): Promise<void> {
    return this.save(slot, { requested: bit(requested) });
  }

  async setPin(slot: Slot, pinnedUrl: string | null): Promise<void> {
    await this.save(slot, { pinnedUrl });
    const detail = pinnedUrl ?? 'The pin was lifted.';
    await note(this.db, [{ mediaId: slot.mediaId, change: 'pinned', detail }]);
  }

  /** A review ends when nothing doubtful is left in it, and opens again if a block is undone. */
  async setCandidates(slot: Slot, candidates: CandidateRecord[]): Promise<void> {
    const { cause, reason } = await this.get(slot);
    const wasReviewed = cause === 'review' || reason === REVIEW_ENDED.reason;
    const inDoubt = candidates.some(({ outcome }) => outcome === 'doubtful');
    const state = inDoubt ? { cause: 'review' as const, reason: askForReview(slot) } : REVIEW_ENDED;
    await this.save(slot, { candidates: JSON.stringify(candidates), ...(wasReviewed && state) });
  }

  /** With `rest`, a better video is not looked for until next month. */
  succeeded(slot: Slot, candidates: CandidateRecord[], rest: boolean): Promise<void> {
    const nextAttemptAt = rest ? Date.now() + MONTH : null;
    const state = { failures: 0, cause: null, reason: null, nextAttemptAt };
    return this.conclude(slot, state, candidates);
  }

  /** Plex streams a trailer, and is asked again next month. */
  streamed(slot: Slot, reason: string): Promise<void> {
    const nextAttemptAt = Date.now() + MONTH;
    return this.save(slot, { failures: 0, cause: 'streamed', reason, nextAttemptAt });
  }

  async failed(slot: Slot, cause: FailureCause, reason: string, candidates: CandidateRecord[]) {
    const before = await this.get(slot);
    const failures = before.cause === cause ? before.failures + 1 : 1;
    await this.conclude(slot, { ...backOff(cause, failures), reason }, candidates);
  }

  /** Finding no room costs the site nothing, so this wait never grows. */
  lackedRoom(slot: Slot, reason: string): Promise<void> {
    return this.save(slot, { ...backOff('storage', 1), reason, requested: 0 });
  }

  /** Without a rest, the next hourly run would bring back what the user has just stopped. */
  cancelled(slot: Slot): Promise<void> {
    const reason = 'The download was cancelled.';
    return this.save(slot, { requested: 0, reason, nextAttemptAt: Date.now() + DAY });
  }

  /** For when the rules have changed, a file has turned out to be broken, or a disk is mended. */
  async endWaits(which: {
    profileId?: number;
    mediaId?: number;
    cause?: FailureCause;
  }): Promise<void> {
    await this.db
      .updateTable('attempts')
      .set({ nextAttemptAt: null })
      .where((where) => where.and(which))
      .execute();
  }

  private slots() {
    return this.db.selectFrom('attempts').select(['mediaId', 'profileId', 'kind', 'season']);
  }

  private conclude(slot: Slot, state: Updateable<AttemptsTable>, candidates: CandidateRecord[]) {
    return this.save(slot, { ...state, requested: 0, candidates: JSON.stringify(candidates) });
  }

  private async save(slot: Slot, changes: Updateable<AttemptsTable>): Promise<void> {
    await this.db.transaction().execute(async (db) => {
      // The title or the profile may have been removed while its download ran.
      const both = db
        .selectFrom(['media', 'profiles'])
        .select('media.id')
        .where('media.id', '=', slot.mediaId)
        .where('profiles.id', '=', slot.profileId);
      if (!(await both.executeTakeFirst())) return;
      await db
        .insertInto('attempts')
        .values({ ...changes, ...slot })
        .onConflict((conflict) => conflict.doUpdateSet(changes))
        .execute();
    });
  }
}

function backOff(cause: FailureCause, failures: number) {
  const [first, longest] = BACK_OFF[cause];
  const nextAttemptAt = Date.now() + Math.min(longest, first * 2 ** (failures - 1));
  return { cause, failures, nextAttemptAt };
}
