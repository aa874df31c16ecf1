import type { CreateTableBuilder, Expression, KyselyPlugin, SqlBool } from 'kysely';
import type { NewJobRecord } from '../store.js';
import type { Database } from './tables.js';

/** All that differs between SQL servers. */
export interface Dialect {
  /** A `name` compares exactly, a `text` has no practical limit, a `time` is read as a number. */
  columnTypes(db: Database): Promise<Record<'name' | 'text' | 'time', Expression<unknown>>>;
  /** Adds an `id` column that counts up and never repeats. */
  withSerialId(table: CreateTableBuilder<string>): CreateTableBuilder<string>;
  partialIndexes: boolean;
  /** Whether an index gives its order only if a column known to be null is sorted by too. */
  sortsByNullColumn: boolean;
  plugin?: KyselyPlugin;
  /** Runs the work so that two processes cannot both make the tables. */
  migrating(db: Database, work: (db: Database) => Promise<void>): Promise<void>;
  /** Runs the work so that writes do not land between two of its queries. */
  reading<Result>(db: Database, work: (db: Database) => Promise<Result>): Promise<Result>;
  /** Opens each write, and keeps other writers out until the transaction ends. */
  lock(transaction: Database): Promise<unknown>;
  /** Gives the new rows' ids, in order. */
  insert(transaction: Database, jobs: readonly NewJobRecord[]): Promise<number[]>;
  /** Whether the column holds the text, in any case. */
  contains(column: string, text: string): Expression<SqlBool>;
  isBusy(error: unknown): boolean;
}

/**
 * Spells text as a pattern with both cases of each letter, since what `lower` knows of letters
 * beyond ASCII depends on the server and its locale.
 */
export function inAnyCase(text: string, escape: (character: string) => string): string {
  const spell = (character: string): string => {
    const forms = new Set([character, character.toLowerCase(), character.toUpperCase()]);
    const letters = [...forms].filter((form) => [...form].length === 1);
    return letters.length > 1 ? `[${letters.join('')}]` : escape(character);
  };
  return [...text].map(spell).join('');
}

export function toRegularExpression(text: string): string {
  return inAnyCase(text, (character) => character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'));
}

export function inSnapshot<Result>(
  db: Database,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  return db.transaction().setIsolationLevel('repeatable read').execute(work);
}
