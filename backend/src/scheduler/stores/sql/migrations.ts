import { sql, type ColumnDefinitionBuilder } from 'kysely';
import { codeOf, ConflictError } from '../../errors.js';
import type { Dialect } from './dialect.js';
import type { Database } from './tables.js';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

/** Append only: a step's place in the list is its version. */
const STEPS = [createTables];
export const SCHEMA_VERSION = STEPS.length;

/** Kysely's Migrator takes no lock and no transaction on SQLite, and two processes may race here. */
export async function migrate(db: Database, dialect: Dialect): Promise<void> {
  await dialect.migrating(db, async (transaction) => {
    await transaction.schema
      .createTable('scheduler_migrations')
      .ifNotExists()
      .addColumn('version', 'integer', (version) => version.primaryKey())
      .execute();
    const done = await transaction.selectFrom('scheduler_migrations').selectAll().execute();
    if (done.length > STEPS.length) {
      throw new ConflictError(
        "The scheduler's tables were made by a newer version. Upgrade, or restore a backup.",
      );
    }
    let version = done.length;
    for (const step of STEPS.slice(version)) {
      await step(transaction, dialect);
      await transaction.insertInto('scheduler_migrations').values({ version: ++version }).execute();
    }
  });
}

async function createTables(db: Database, dialect: Dialect): Promise<void> {
  const { name, text, time } = await dialect.columnTypes(db);
  await db.schema
    .createTable('scheduler_tasks')
    .ifNotExists()
    .addColumn('id', name, (id) => id.primaryKey())
    .addColumn('record', text, required)
    .execute();

  await dialect
    .withSerialId(db.schema.createTable('scheduler_jobs').ifNotExists())
    .addColumn('handler', name, required)
    .addColumn('queue', name, required)
    .addColumn('taskId', name)
    .addColumn('key', name)
    .addColumn('activeKey', name)
    .addColumn('label', text)
    .addColumn('args', text)
    .addColumn('settings', text)
    .addColumn('priority', 'integer', required)
    .addColumn('status', 'varchar(16)', required)
    .addColumn('attempt', 'integer', required)
    .addColumn('crashes', 'integer', required)
    .addColumn('result', text)
    .addColumn('error', text)
    .addColumn('createdAt', time, required)
    .addColumn('runAt', time, required)
    .addColumn('waitUntil', time)
    .addColumn('startedAt', time)
    .addColumn('finishedAt', time)
    .addColumn('deadAt', time)
    .addColumn('cancelRequestedAt', time)
    .addColumn('token', name)
    .addColumn('owner', text)
    .addColumn('leaseUntil', time)
    .execute();

  const index = (title: string, columns: string[]) =>
    db.schema.createIndex(`scheduler_jobs_${title}`).on('scheduler_jobs').columns(columns);
  // Most jobs have null in these columns, and then cost their indexes nothing.
  const sparseIndex = (title: string, column: string, before: string[] = []) =>
    index(title, [...before, column]).$call((all) =>
      dialect.partialIndexes ? all.where(sql.ref(column), 'is not', null) : all,
    );

  for (const creation of [
    index('next', ['status', 'handler', 'waitUntil', 'priority desc', 'id']),
    sparseIndex('key', 'activeKey').unique(),
    sparseIndex('task', 'taskId', ['status']),
    sparseIndex('waiting', 'waitUntil'),
    sparseIndex('history', 'finishedAt'),
    sparseIndex('dead', 'deadAt'),
  ]) {
    await creation.execute().catch((error: unknown) => {
      // MySQL cannot roll a schema back, so an interrupted step leaves some of its indexes.
      if (codeOf(error) !== 'ER_DUP_KEYNAME') throw error;
    });
  }
}
