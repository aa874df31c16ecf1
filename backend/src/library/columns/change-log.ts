import { setImmediate } from 'node:timers/promises';
import { sql, type RawBuilder } from 'kysely';
import pLimit from 'p-limit';
import type { Database } from '../../db/tables.js';

/** The tables that say something of a title, each with the column that names it. */
const WATCHED = { media: 'id', sources: 'mediaId', trailers: 'mediaId', attempts: 'mediaId' };
const LOGGED_AT_ONCE = 5000;

export interface Change<Value> {
  serial: number;
  id: number;
  /** Null too for a title that is gone. */
  value: Value | null;
}

/**
 * Every title once, in the order of its last change. Triggers write it, so no code that changes a
 * title has to know of it. It is temporary: nothing of it is in the database's file.
 */
export class ChangeLog {
  private version: number | undefined;
  private readonly oneAtATime = pLimit(1);

  constructor(private readonly db: Database) {}

  /** The titles that changed after `serial`, each with what the expression now gives for it. */
  async after<Value>(serial: number, limit: number, expression: RawBuilder<Value | null>) {
    await this.oneAtATime(() => this.coverOtherWriters());
    const { rows } = await sql<Change<Value>>`
      select serial, titleId as id, iif(media.id is null, null, ${expression}) as value
      from changedTitles left join media on media.id = titleId
      where serial > ${serial} order by serial limit ${sql.lit(limit)}`.execute(this.db);
    return rows;
  }

  /** The triggers see neither what came before them nor what another process writes. */
  private async coverOtherWriters(): Promise<void> {
    const { rows } = await sql<{ data_version: number }>`pragma data_version`.execute(this.db);
    const version = rows[0]?.data_version;
    if (version === this.version) return;
    if (this.version === undefined)
      for (const statement of setUp()) await sql.raw(statement).execute(this.db);
    await this.logEveryTitle();
    this.version = version;
  }

  /** Every id that was ever given, since a title may have been removed unseen. */
  private async logEveryTitle(): Promise<void> {
    const { rows } = await sql<{ seq: number }>`
      select seq from main.sqlite_sequence where name = 'media'`.execute(this.db);
    const last = rows[0]?.seq ?? 0;
    for (let first = 1; first <= last; first += LOGGED_AT_ONCE) {
      if (first > 1) await setImmediate();
      await sql`with recursive ids (id) as (
          select ${first} union all
          select id + 1 from ids where id < ${Math.min(last, first + LOGGED_AT_ONCE - 1)}
        )
        replace into changedTitles (titleId) select id from ids`.execute(this.db);
    }
  }
}

function setUp(): string[] {
  const triggers = Object.entries(WATCHED).flatMap(([table, column]) => [
    trigger(`${table}Added`, `insert on ${table}`, `new.${column}`),
    trigger(`${table}Changed`, `update on ${table}`, `new.${column}`),
    trigger(`${table}Moved`, `update of ${column} on ${table}`, `old.${column}`),
    trigger(`${table}Removed`, `delete on ${table}`, `old.${column}`),
  ]);
  return [
    // Without it, a row that `replace` pushes out fires no trigger.
    'pragma recursive_triggers = on',
    `create temp table if not exists changedTitles (
      serial integer primary key autoincrement,
      titleId integer not null unique
    )`,
    ...triggers,
  ];
}

function trigger(name: string, event: string, titleId: string): string {
  // Not `replace`: within a trigger, the outer statement's rule for conflicts would win.
  return `create temp trigger if not exists ${name} after ${event} begin
    delete from changedTitles where titleId = ${titleId};
    insert into changedTitles (titleId) values (${titleId});
  end`;
}
