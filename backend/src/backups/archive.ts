import { randomUUID } from 'node:crypto';
import { mkdir, open, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { copyDatabase } from '../db/aside.js';
import { examineFully } from '../db/examine.js';
import { dataDiskFull, isOutOfSpace } from '../files/storage-problem.js';
import { codeOf, messageOf, Problem } from '../problem.js';

// A backup is an SQLite database: a copy of Teasarr's, with `.env` in one more table.

export const BACKUP_REASONS = ['daily', 'manual', 'migration', 'restore', 'upload'] as const;
export type BackupReason = (typeof BACKUP_REASONS)[number];

export function backupFolder(dataFolder: string): string {
  return join(dataFolder, 'backups');
}

/** Lends an empty file that only its owner can read, and removes what is left of it afterwards. */
export async function withDraft<Result>(
  dataFolder: string,
  work: (draft: string) => Promise<Result>,
): Promise<Result> {
  const folder = join(backupFolder(dataFolder), `.draft-${randomUUID()}`);
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await writeFile(join(folder, 'draft'), '', { mode: 0o600 });
    return await work(join(folder, 'draft'));
  } catch (cause) {
    if (cause instanceof Problem) throw cause;
    if (isOutOfSpace(cause)) throw dataDiskFull(cause);
    const remedy = `Check that ${backupFolder(dataFolder)} is writable and has room.`;
    throw new Problem('unavailable', `${messageOf(cause)}. ${remedy}`, { cause });
  } finally {
    await rm(folder, { recursive: true, force: true }).catch(() => undefined);
  }
}

/** Gives a finished draft its name among the backups, and returns its path. */
export async function shelve(draft: string, reason: BackupReason): Promise<string> {
  const file = await open(draft, 'r+');
  await file.sync().finally(() => file.close());
  const time = new Date().toISOString().replace(/[-:.]/g, '');
  const path = join(dirname(dirname(draft)), `teasarr-${time}-${reason}.backup`);
  await rename(draft, path);
  return path;
}

/** Safe while a server writes to the database. Returns the backup's path. */
export function writeBackup(database: string, reason: BackupReason): Promise<string> {
  return withDraft(dirname(database), async (draft) => {
    await copyDatabase(database, draft);

    const env = await readFile(join(dirname(database), '.env')).catch((error: unknown) => {
      if (codeOf(error) === 'ENOENT') return Buffer.alloc(0);
      throw error;
    });
    const copy = new Sqlite(draft);
    try {
      // A restore must not bring back a session that was ended.
      copy.exec(`pragma journal_mode = delete; delete from sessions;
        drop table if exists backupEnv; create table backupEnv (content blob not null) strict`);
      copy.prepare('insert into backupEnv values (?)').run(env);
    } finally {
      copy.close();
    }
    // Otherwise copies of a damaged database would push out the good backups.
    await checkBackup(draft, 'The copy of the database');
    return shelve(draft, reason);
  });
}

/** Refuses a file that could not be restored. Returns the `.env` in it. */
export async function checkBackup(file: string, label: string): Promise<Buffer> {
  const refusal = (why: string): Problem => new Problem('invalid', `${label} ${why}`);
  const condition = await examineFully(file);
  if (condition.state === 'newer') throw refusal('is from a newer release. Update Teasarr first.');
  if (condition.state === 'damaged') {
    throw refusal(`is damaged, or is not a Teasarr backup (${condition.reason}).`);
  }
  const sqlite = new Sqlite(file, { readonly: true });
  try {
    const marked = sqlite.prepare(`select 1 from sqlite_schema where name = 'backupEnv'`).get();
    const env = marked && sqlite.prepare('select content from backupEnv').pluck().get();
    if (!Buffer.isBuffer(env)) throw refusal('is not a Teasarr backup. Choose a .backup file.');
    return env;
  } finally {
    sqlite.close();
  }
}
