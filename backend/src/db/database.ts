import { chmodSync, existsSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { Kysely, Migrator, SqliteDialect } from 'kysely';
import { writeBackup } from '../backups/archive.js';
import { dataDiskFull, isOutOfSpace } from '../files/storage-problem.js';
import { caseless } from '../naming/caseless.js';
import { messageOf, Problem } from '../problem.js';
import { reusingStatements, SQLITE_PRAGMAS } from '../scheduler/stores/sql/sqlite-connection.js';
import { examine } from './examine.js';
import { namingFullDisk } from './full-disk.js';
import { migrations } from './migrations/index.js';
import { isSealed, seal } from './seal.js';
import type { Database, Tables } from './tables.js';

const REFUSALS = {
  damaged: (reason: string) =>
    `it is damaged (${reason}). It was left as it is. Run \`teasarr restore FILE\` with a file from the backups folder beside it, or move it away to start afresh.`,
  newer: (reason: string) =>
    `a newer release wrote it (${reason}). It was left as it is. Update Teasarr, or run \`teasarr restore FILE\` with the migration backup from the backups folder beside it.`,
};

export async function openDatabase(file: string, steps = migrations): Promise<Database> {
  let sqlite: Sqlite.Database | undefined;
  try {
    if (existsSync(file)) {
      const check = isSealed(file) ? 'none' : 'quick_check';
      const condition = examine(file, { known: Object.keys(steps), check });
      if ('reason' in condition) throw new Error(REFUSALS[condition.state](condition.reason));
      if (condition.state === 'outdated') await writeBackup(file, 'migration');
    }
    sqlite = new Sqlite(file);
    // It holds the connections' API keys.
    keepPrivate(file);
    sqlite.exec(SQLITE_PRAGMAS);
    sqlite.pragma('foreign_keys = ON');
    sqlite.function('caseless', { deterministic: true }, (text) =>
      typeof text === 'string' ? caseless(text) : null,
    );

    const connection = namingFullDisk(reusingStatements(sqlite));
    const close = (): void => {
      connection.close();
      seal(file);
    };
    const db = new Kysely<Tables>({
      dialect: new SqliteDialect({ database: { ...connection, close } }),
    });
    const provider = { getMigrations: async () => steps };
    const { error } = await new Migrator({ db, provider }).migrateToLatest();
    if (error) throw error;
    return db;
  } catch (cause) {
    sqlite?.close();
    if (isOutOfSpace(cause)) throw dataDiskFull(cause);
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
