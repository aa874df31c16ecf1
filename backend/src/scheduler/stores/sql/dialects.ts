import { sql, type CreateTableBuilder, type InsertQueryBuilder, type InsertResult } from 'kysely';
import type { Database, Tables } from './tables.js';

/** All that differs between SQL servers. */
export interface Dialect {
  /** Adds an `id` column that counts up and never repeats. */
  withSerialId(table: CreateTableBuilder<string>): CreateTableBuilder<string>;
  partialIndexes: boolean;
  /** Opens each write, and keeps other writers out until the transaction ends. */
  lock(transaction: Database): Promise<unknown>;
  /** Runs an insert of `count` rows and gives the id of the first. */
  insert(
    query: InsertQueryBuilder<Tables, 'scheduler_jobs', InsertResult>,
    count: number,
  ): Promise<number>;
  isBusy(error: unknown): boolean;
}

const sqlite: Dialect = {
  withSerialId: (table) =>
    table.addColumn('id', 'integer', (id) => id.primaryKey().autoIncrement()),
  partialIndexes: true,
  // Kysely cannot BEGIN IMMEDIATE. A write that matches nothing takes the same lock, waits for it
  // as a later upgrade from reading would not, and leaves the disk alone.
  lock: (transaction) => sql`delete from scheduler_migrations where 0`.execute(transaction),
  insert: async (query, count) =>
    Number((await query.executeTakeFirstOrThrow()).insertId) - count + 1,
  isBusy: (error) =>
    error instanceof Error && 'code' in error && /^SQLITE_(BUSY|LOCKED)/.test(String(error.code)),
};

export const dialects = { sqlite };
export type DialectName = keyof typeof dialects;
