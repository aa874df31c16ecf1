import { setImmediate } from 'node:timers/promises';
import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Settings } from '../config/settings.js';
import type { Database } from '../db/tables.js';
import type { Events } from '../events.js';
import { caseless } from '../naming/caseless.js';
import { DAY } from '../time.js';
import { note } from './note.js';
import type { HistoryEvent, HistoryQuery } from './schemas.js';

const EXPIRED_AT_ONCE = 1000;

/** What happened to titles. Repositories note their own changes; the rest is heard here. */
export class History {
  constructor(private readonly parts: { db: Database; events: Events; settings: Settings }) {
    const { db, events } = parts;
    events.on('download:ended', ({ mediaId, outcome, message }) =>
      note(db, [{ mediaId, change: outcome, detail: message }]),
    );
    events.on('files:changed', ({ mediaId, how }) => note(db, how ? [{ mediaId, ...how }] : []));
  }

  async list(query: HistoryQuery): Promise<{ items: HistoryEvent[]; total: number }> {
    const { limit, offset, q, after, ...exact } = query;
    let matching = this.parts.db.selectFrom('history').where((where) => where.and(exact));
    if (after) matching = matching.where('id', '>', after);
    if (q) matching = matching.where(labelHolds(q));
    const { total } = await matching
      .select(sql<number>`count(*)`.as('total'))
      .executeTakeFirstOrThrow();
    const page = matching
      .selectAll()
      .select(({ selectFrom }) =>
        selectFrom('media')
          .select('kind')
          .whereRef('media.id', '=', 'history.mediaId')
          .as('mediaKind'),
      )
      .orderBy('id', 'desc')
      .limit(limit)
      .offset(offset);
    const rows = await page.execute();
    return { total, items: rows.map((row) => ({ ...row, at: new Date(row.at).toISOString() })) };
  }

  async lastId(): Promise<number> {
    const newest = this.parts.db.selectFrom('history').select('id').orderBy('id', 'desc').limit(1);
    return (await newest.executeTakeFirst())?.id ?? 0;
  }

  async expire(): Promise<void> {
    const { historyDays } = this.parts.settings.current;
    if (historyDays === 0) return;
    const { db } = this.parts;
    const expired = db
      .selectFrom('history')
      .select('id')
      .where('at', '<', Date.now() - historyDays * DAY);
    const some = db.deleteFrom('history').where('id', 'in', expired.limit(EXPIRED_AT_ONCE));
    // All that a first sync noted expires on one day, so requests get a turn in between.
    while ((await some.executeTakeFirst()).numDeletedRows > 0) await setImmediate();
  }
}

/** `caseless` calls out of SQLite, so it is kept for the labels that are not plain ASCII. */
function labelHolds(words: string): RawBuilder<SqlBool> {
  const label = sql`iif(length(label) = octet_length(label), lower(label), caseless(label))`;
  return sql`instr(${label}, ${caseless(words)}) > 0`;
}
