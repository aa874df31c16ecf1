import { Problem } from '../problem.js';
import { ConflictError } from '../scheduler/errors.js';
import { lockFile } from '../scheduler/stores/json/file-lock.js';
import { databaseIn } from './file.js';

/** Claims the data folder until the function that it gives is called, or the process dies. */
export async function lockDataFolder(folder: string, remedy: string): Promise<() => void> {
  try {
    return await lockFile(databaseIn(folder));
  } catch (cause) {
    if (!(cause instanceof ConflictError)) throw cause;
    throw new Problem('conflict', `Another Teasarr is using ${folder}. ${remedy}`, { cause });
  }
}
