import { CompiledQuery, sql } from 'kysely';
import { codeOf } from '../../errors.js';
import type { NewJobRecord } from '../store.js';
import { inAnyCase, type Dialect } from './dialect.js';
import { QueryCache } from './query-cache.js';

const LOCK = CompiledQuery.raw('delete from scheduler_migrations where 0');
const inserts = new QueryCache();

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
  lock: (transaction) => transaction.executeQuery(LOCK),
  async insert(transaction, jobs) {
    // Most fields of a new job are null, and need not be bound.
    const columns = (Object.keys(jobs[0] ?? {}) as (keyof NewJobRecord)[]).filter((column) =>
      jobs.some((job) => job[column] !== null),
    );
    const values = jobs.flatMap((job) => columns.map((column) => job[column]));
    const { insertId } = await inserts.run(
      transaction,
      `${jobs.length} ${columns}`,
      values,
      (all) => {
        const rows = jobs.map((_, row) =>
          Object.fromEntries(columns.map((column, at) => [column, all[row * columns.length + at]])),
        );
        return transaction.insertInto('scheduler_jobs').values(rows as NewJobRecord[]);
      },
    );
    const first = Number(insertId) - jobs.length + 1;
    return jobs.map((_, index) => first + index);
  },
  contains(column, text) {
    const pattern = inAnyCase(text, (character) => character.replace(/[*?[]/, '[$&]'));
    return sql`${sql.ref(column)} glob ${`*${pattern}*`}`;
  },
  isBusy: (error) => /^SQLITE_(BUSY|LOCKED)/.test(codeOf(error)),
};
