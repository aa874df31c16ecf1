import { chmodSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { Kysely, Migrator, SqliteDialect } from 'kysely';
import { caseless } from '../naming/caseless.js';
import { messageOf, Problem } from '../problem.js';
import { reusingStatements, SQLITE_PRAGMAS } from '../scheduler/stores/sql/sqlite-connection.js';
import * as initial from './migrations/001-initial.js';
import type { Database, Tables } from './tables.js';

const migrations = { '001-initial': initial };

export async function openDatabase(file: string): Promise<Database> {
  let sqlite: Sqlite.Database | undefined;
  try {
    sqlite = new Sqlite(file);
    // It holds the connections' API keys.
    keepPrivate(file);
    sqlite.exec(SQLITE_PRAGMAS);
    sqlite.pragma('foreign_keys = ON');
    sqlite.function('caseless', { deterministic: true }, (text) =>
      typeof text === 'string' ? caseless(text) : null,
    );

    const db = new Kysely<Tables>({
      dialect: new SqliteDialect({ database: reusingStatements(sqlite) }),
    });
    const provider = { getMigrations: async () => migrations };
    const { error } = await new Migrator({ db, provider }).migrateToLatest();
    if (error) throw error;
    return db;
  } catch (cause) {
    sqlite?.close();
    const message = `Cannot open the database ${file}: ${messageOf(cause)}`;
    throw new Problem('unavailable', message, { cause });
  }
}

function keepPrivate(file: string): void {
  try {
    chmodSync(file, 0o600);
  } catch {
    // Some shares have no file modes.
  }
}
