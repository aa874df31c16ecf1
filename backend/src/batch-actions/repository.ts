import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Database } from '../db/tables.js';
import type { Actor } from '../history/actor.js';
import { note } from '../history/note.js';
import { monitoringNote } from '../library/media.js';
import { Problem } from '../problem.js';
import { DAY } from '../time.js';
import type { Plan } from './schemas.js';

/** What an undo puts back. */
export interface Before {
  monitored?: boolean;
  trailerIds?: number[];
}

/** One title of one batch. */
export interface Item {
  batchId: number;
  mediaId: number;
  before: Before | null;
}

const KEPT_FOR = 7 * DAY;
const MAX_REASONS = 20;

/** Batches, and how far each has come with each title, so that one carries on after a restart. */
export class BatchRepository {
  constructor(private readonly db: Database) {}

  /** Takes the titles that pass the test now, whatever becomes of them later. */
  add(plan: Plan, who: Actor, test: RawBuilder<SqlBool>): Promise<number> {
    return this.insert(plan, who, sql`id, null from media where ${test}`);
  }

  addUndo(of: number, who: Actor): Promise<number> {
    const changed = sql`mediaId, before from batchItems where batchId = ${of} and before is not null`;
    return this.insert({ action: 'undo' }, who, changed);
  }

  async get(id: number): Promise<{ plan: Plan; who: Actor }> {
    const row = await this.db
      .selectFrom('batches')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirst();
    if (!row) throw new Problem('not-found', `There is no batch ${id}. One is kept for a week.`);
    return { plan: JSON.parse(row.plan) as Plan, who: JSON.parse(row.actor) as Actor };
  }

  async pending(batchId: number, afterMediaId: number, limit: number): Promise<Item[]> {
    const rows = await this.items(batchId)
      .select(['batchId', 'mediaId', 'before'])
      .where('outcome', 'is', null)
      .where('mediaId', '>', afterMediaId)
      .orderBy('mediaId')
      .limit(limit)
      .execute();
    return rows.map((row) => ({
      ...row,
      before: JSON.parse(row.before ?? 'null') as Before | null,
    }));
  }

  async remember({ batchId, mediaId }: Item, before: Before | null): Promise<void> {
    const values = { before: before && JSON.stringify(before) };
    await update(this.db, batchId, [mediaId]).set(values).execute();
  }

  async settle({ batchId, mediaId }: Item, reason: string | undefined): Promise<void> {
    const values = { outcome: reason ? 'skipped' : 'done', reason } as const;
    await update(this.db, batchId, [mediaId]).set(values).execute();
  }

  /** Monitors these titles or stops, and settles them, all at once. Returns those that changed. */
  monitor(batchId: number, mediaIds: number[], monitored: boolean): Promise<number[]> {
    return this.db.transaction().execute(async (db) => {
      const rows = await db
        .updateTable('media')
        .set({ monitored: monitored ? 1 : 0 })
        .where('id', 'in', mediaIds)
        .where('monitored', '=', monitored ? 0 : 1)
        .returning('id')
        .execute();
      const changed = rows.map(({ id }) => id);
      await note(
        db,
        changed.map((id) => monitoringNote(id, monitored)),
      );
      const reason = monitored ? 'It was monitored already.' : 'It was not monitored.';
      const before = JSON.stringify({ monitored: !monitored } satisfies Before);
      await update(db, batchId, mediaIds).set({ outcome: 'skipped', reason }).execute();
      await update(db, batchId, changed).set({ outcome: 'done', reason: null, before }).execute();
      return changed;
    });
  }

  counts(batchId: number) {
    return this.items(batchId)
      .select([
        sql<number>`count(*)`.as('total'),
        sql<number>`count(*) filter (where outcome = 'done')`.as('done'),
        sql<number>`count(*) filter (where outcome = 'skipped')`.as('skipped'),
        sql<number>`count(before)`.as('changed'),
      ])
      .executeTakeFirstOrThrow();
  }

  async reasons(batchId: number) {
    const { rows } = await sql<{ reason: string; count: number; example: string | null }>`
      select reason, count, (select title from media where id = first) as example
      from (
        select reason, count(*) as count, min(mediaId) as first from batchItems
        where batchId = ${batchId} and outcome = 'skipped' group by reason
      )
      order by count desc, first limit ${MAX_REASONS}`.execute(this.db);
    return rows;
  }

  /** The number of titles that pass the test, and their files by origin. */
  async holdings(test: RawBuilder<SqlBool>) {
    const titles = this.db.selectFrom('media').where(test);
    const count = sql<number>`count(*)`.as('count');
    const filesOf = (origin: 'downloaded' | 'found') =>
      this.db
        .selectFrom('trailers')
        .select([count, sql<number>`coalesce(sum(size), 0)`.as('bytes')])
        .where('origin', '=', origin)
        .where('mediaId', 'in', titles.select('id'))
        .executeTakeFirstOrThrow();
    return {
      titles: (await titles.select(count).executeTakeFirstOrThrow()).count,
      downloaded: await filesOf('downloaded'),
      found: await filesOf('found'),
    };
  }

  /** The ids that these files of a title have in the recycle bin. */
  async inBin(mediaId: number, trailerIds: number[]): Promise<number[]> {
    const rows = await this.db
      .selectFrom('recycled')
      .select('id')
      .where('mediaId', '=', mediaId)
      .where(sql`trailer ->> 'id'`, 'in', trailerIds)
      .execute();
    return rows.map(({ id }) => id);
  }

  async expire(): Promise<void> {
    const oldest = Date.now() - KEPT_FOR;
    await this.db.deleteFrom('batches').where('startedAt', '<', oldest).execute();
  }

  private insert(plan: Plan, who: Actor, titles: RawBuilder<unknown>): Promise<number> {
    return this.db.transaction().execute(async (db) => {
      const { id } = await db
        .insertInto('batches')
        .values({ plan: JSON.stringify(plan), actor: JSON.stringify(who), startedAt: Date.now() })
        .returning('id')
        .executeTakeFirstOrThrow();
      await sql`insert into batchItems (batchId, mediaId, before) select ${id}, ${titles}`.execute(
        db,
      );
      return id;
    });
  }

  private items(batchId: number) {
    return this.db.selectFrom('batchItems').where('batchId', '=', batchId);
  }
}

function update(db: Database, batchId: number, mediaIds: number[]) {
  return db
    .updateTable('batchItems')
    .where('batchId', '=', batchId)
    .where('mediaId', 'in', mediaIds);
}
