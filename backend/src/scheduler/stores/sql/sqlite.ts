import { sql } from 'kysely';
import { codeOf } from '../../errors.js';
import { inAnyCase, type Dialect } from './dialect.js';

export const sqlite: Dialect = {
  columnTypes: async () => ({ name: sql`text`, text: sql`text`, time: sql`bigint` }),
  withSerialId: (table) =>
    table.addColumn('id', 'integer', (id) => id.primaryKey().autoIncrement()),
  partialIndexes: true,
  sortsByNullColumn: false,
  // The work reads before it writes, and SQLite does not wait for a lock after a read.
  migrating: (db, work) =>
    db.connection().execute(async (connection) => {
      await sql`begin immediate`.execute(connection);
      try {
        await work(connection);
        await sql`commit`.execute(connection);
      } catch (error) {
        // Some faults end the transaction themselves, and must not be hidden by this one.
        await sql`rollback`.execute(connection).catch(() => undefined);
        throw error;
      }
    }),
  // There is one connection, so holding it is enough to keep this process's writes out.
  reading: (db, work) => db.connection().execute(work),
  // Kysely cannot BEGIN IMMEDIATE. A write that matches nothing takes the same lock, waits for it
  // as a later upgrade from reading would not, and leaves the disk alone.
  lock: (transaction) => sql`delete from scheduler_migrations where 0`.execute(transaction),
  async insert(transaction, jobs) {
    const insert = transaction.insertInto('scheduler_jobs').values(jobs);
    const first = Number((await insert.executeTakeFirstOrThrow()).insertId) - jobs.length + 1;
    return jobs.map((_, index) => first + index);
  },
  contains(column, text) {
    const pattern = inAnyCase(text, (character) => character.replace(/[*?[]/, '[$&]'));
    return sql`${sql.ref(column)} glob ${`*${pattern}*`}`;
  },
  isBusy: (error) => /^SQLITE_(BUSY|LOCKED)/.test(codeOf(error)),
};
