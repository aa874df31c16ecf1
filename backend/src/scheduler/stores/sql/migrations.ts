import { sql, type ColumnDefinitionBuilder } from 'kysely';
import { ConflictError } from '../../errors.js';
import type { Dialect } from './dialects.js';
import type { Database } from './tables.js';

const NAME = 'varchar(255)';
const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

/** Append only: a step's place in the list is its version. */
const STEPS = [createTables];

/** Kysely's Migrator takes no lock and no transaction on SQLite, and two processes may race here. */
export async function migrate(db: Database, dialect: Dialect): Promise<void> {
  await db.schema
    .createTable('scheduler_migrations')
    .ifNotExists()
    .addColumn('version', 'integer', (version) => version.primaryKey())
    .execute();
  await db.transaction().execute(async (transaction) => {
    await dialect.lock(transaction);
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
  await db.schema
    .createTable('scheduler_tasks')
    .addColumn('id', NAME, (id) => id.primaryKey())
    .addColumn('name', NAME, required)
    .addColumn('handler', NAME, required)
    .addColumn('args', 'text')
    .addColumn('schedule', 'text', required)
    .addColumn('paused', 'integer', required)
    .addColumn('nextRunAt', 'bigint')
    .addColumn('lastRunAt', 'bigint')
    .execute();

  await dialect
    .withSerialId(db.schema.createTable('scheduler_jobs'))
    .addColumn('handler', NAME, required)
    .addColumn('queue', NAME, required)
    .addColumn('taskId', NAME)
    .addColumn('key', NAME)
    .addColumn('activeKey', NAME)
    .addColumn('label', 'text')
    .addColumn('args', 'text')
    .addColumn('priority', 'integer', required)
    .addColumn('status', 'varchar(16)', required)
    .addColumn('attempt', 'integer', required)
    .addColumn('crashes', 'integer', required)
    .addColumn('result', 'text')
    .addColumn('error', 'text')
    .addColumn('createdAt', 'bigint', required)
    .addColumn('runAt', 'bigint', required)
    .addColumn('waitUntil', 'bigint')
    .addColumn('startedAt', 'bigint')
    .addColumn('finishedAt', 'bigint')
    .addColumn('cancelRequestedAt', 'bigint')
    .addColumn('token', NAME)
    .addColumn('owner', 'text')
    .addColumn('leaseUntil', 'bigint')
    .execute();

  const index = (name: string) =>
    db.schema.createIndex(`scheduler_jobs_${name}`).on('scheduler_jobs');
  // Most jobs have null in these columns, and then cost their indexes nothing.
  const sparseIndex = (name: string, column: string) =>
    index(name)
      .column(column)
      .$call((all) => (dialect.partialIndexes ? all.where(sql.ref(column), 'is not', null) : all));

  await index('next').columns(['status', 'handler', 'waitUntil', 'priority desc', 'id']).execute();
  await sparseIndex('key', 'activeKey').unique().execute();
  await sparseIndex('task', 'taskId').column('status').execute();
  await sparseIndex('waiting', 'waitUntil').execute();
  await sparseIndex('history', 'finishedAt').execute();
}
