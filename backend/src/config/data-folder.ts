import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { readEnvFile } from './env-file.js';
import { appFolder, isCheckout } from './installation.js';

/** The folder for `.env`, the database and caches. The usual folder's `.env` may point elsewhere. */
export function findDataFolder(environment: NodeJS.ProcessEnv): string {
  const named = environment['APP_DATA_DIR']?.trim();
  if (named) return resolve(named);

  const usual = isCheckout ? join(appFolder, 'config') : envPaths('teasarr', { suffix: '' }).data;
  return resolve(usual, readEnvFile(join(usual, '.env'))['APP_DATA_DIR']?.trim() ?? '');
}
