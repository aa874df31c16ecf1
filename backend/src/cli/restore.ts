import { access, constants, stat } from 'node:fs/promises';
import { restoreBackup } from '../backups/restore.js';
import { findDataFolder } from '../config/data-folder.js';
import { codeOf, Problem } from '../problem.js';
import { prepareDataFolder } from './process.js';

/** Reads no settings, so that a broken `.env` can be restored too. */
export async function restore(file: string): Promise<void> {
  await access(file, constants.R_OK).catch((error: unknown) => {
    throw new Problem('invalid', `Cannot read ${file} (${codeOf(error)}).`);
  });
  if ((await stat(file)).isDirectory()) {
    throw new Problem('invalid', `${file} is a folder. Name a .backup file.`);
  }
  const dataFolder = findDataFolder(process.env);
  await prepareDataFolder(dataFolder);
  console.log((await restoreBackup(dataFolder, file)).join('\n'));
}
