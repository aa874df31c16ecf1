import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { copyFile, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import Sqlite from 'better-sqlite3';
import { replaceEnvFile } from '../config/env-file.js';
import { Settings } from '../config/settings.js';
import { examineFully } from '../db/examine.js';
import { databaseIn } from '../db/file.js';
import { lockDataFolder } from '../db/lock.js';
import { messageOf } from '../problem.js';
import { backupFolder, checkBackup, withDraft, writeBackup } from './archive.js';

/** Puts a backup in place of the database and `.env`. Returns what the user should be told. */
export async function restoreBackup(dataFolder: string, file: string): Promise<string[]> {
  const unlock = await lockDataFolder(dataFolder, 'Stop it, or restore in Settings > Backups.');
  return withDraft(dataFolder, async (draft) => {
    await pipeline(createReadStream(file), createWriteStream(draft));
    const env = await checkBackup(draft, file);
    new Sqlite(draft).exec('drop table backupEnv').close();
    const envFault = await faultIn(env, dirname(draft));

    const database = databaseIn(dataFolder);
    const kept = existsSync(database) || existsSync(join(dataFolder, '.env'));
    const notes = kept ? [`What it replaced is kept in ${await keepPresent(database)}.`] : [];
    if (envFault) notes.push(`Its .env is faulty, so the present one stays: ${envFault}`);
    else replaceEnvFile(join(dataFolder, '.env'), env);
    // SQLite would play the old WAL into the new database.
    for (const suffix of ['-wal', '-shm']) await rm(database + suffix, { force: true });
    await rename(draft, database);
    return [`Restored ${file}.`, ...notes];
  }).finally(unlock);
}

async function faultIn(env: Buffer, scratchFolder: string): Promise<string | undefined> {
  await writeFile(join(scratchFolder, '.env'), env);
  try {
    new Settings(scratchFolder, {});
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** As a backup if one can be made, and otherwise as the files that they are. */
async function keepPresent(database: string): Promise<string> {
  const state = existsSync(database) && (await examineFully(database)).state;
  if (state === 'current' || state === 'outdated') return writeBackup(database, 'restore');

  const dataFolder = dirname(database);
  const folder = await mkdtemp(join(backupFolder(dataFolder), 'replaced-'));
  for (const name of ['teasarr.db', 'teasarr.db-wal', '.env']) {
    const path = join(dataFolder, name);
    if (existsSync(path)) await copyFile(path, join(folder, name));
  }
  return folder;
}
