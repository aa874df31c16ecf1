import { sql } from 'kysely';
import { codeOf, StoreBusyError } from '../../errors.js';
import { inSnapshot, toRegularExpression, type Dialect } from './dialect.js';

const MIGRATION_LOCK = sql.lit('scheduler_migrations');

export const mysql: Dialect = {
  async columnTypes(db) {
    // Other collations ignore case or trailing spaces, and would take two keys for one.
    const { rows } = await sql<{ version: string }>`select version() as version`.execute(db);
    const collation = /mariadb/i.test(rows[0]?.version ?? '') ? 'nopad_bin' : '0900_bin';
    const exact = sql.raw(`character set utf8mb4 collate utf8mb4_${collation}`);
    return { name: sql`varchar(255) ${exact}`, text: sql`longtext ${exact}`, time: sql`double` };
  },
  withSerialId: (table) => table.addColumn('id', 'bigint', (id) => id.primaryKey().autoIncrement()),
  partialIndexes: false,
  sortsByNullColumn: false,
  // A change of schema ends a transaction here, so the lock has to belong to the connection.
  migrating: (db, work) =>
    db.connection().execute(async (connection) => {
      const lock = sql<{ held: unknown }>`select get_lock(${MIGRATION_LOCK}, 10) as held`;
      if (Number((await lock.execute(connection)).rows[0]?.held) !== 1) {
        throw new StoreBusyError("Another process is making the scheduler's tables.");
      }
      try {
        await work(connection);
      } finally {
        await sql`select release_lock(${MIGRATION_LOCK})`.execute(connection);
      }
    }),
  reading: inSnapshot,
  lock: (transaction) =>
    sql`select version from scheduler_migrations where version = 1 for update`.execute(transaction),
  async insert(transaction, jobs) {
    await transaction.insertInto('scheduler_jobs').values(jobs).execute();
    // A cluster counts in steps of more than one, so the ids are read back.
    const latest = transaction.selectFrom('scheduler_jobs').select('id').orderBy('id', 'desc');
    return (await latest.limit(jobs.length).execute()).map(({ id }) => id).reverse();
  },
  contains: (column, text) => sql`${sql.ref(column)} regexp ${toRegularExpression(text)}`,
  isBusy: (error) => /^ER_LOCK_(DEADLOCK|WAIT_TIMEOUT)$/.test(codeOf(error)),
};
