import { sql } from 'kysely';
import { codeOf } from '../../errors.js';
import { inAnyCase, type Dialect } from './dialect.js';

export const sqlite: Dialect = {
  columnTypes: async () => ({ name: sql`text`, text: sql`text`, time: sql`bigint` }),
  withSerialId: (table) =>
    table.addColumn('id', 'integer', (id) => id.primaryKey().autoIncrement()),
  partialIndexes: true,
  sortsByNullColumn: false,
  migrating: (db, work) => db.transaction().execute(work),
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
