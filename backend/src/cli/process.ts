import { mkdirSync } from 'node:fs';
import { findDataFolder } from '../config/data-folder.js';
import { Settings } from '../config/settings.js';
import { checkFolder, describeWriteFault } from '../files/folder-access.js';
import { Problem } from '../problem.js';

/** Reads the settings, and applies those that belong to the process as a whole. */
export function loadSettings(environment = process.env): Settings {
  const settings = new Settings(findDataFolder(environment), { ...environment });
  const { umask, timeZone } = settings.current;
  if (umask) process.umask(parseInt(umask, 8));
  if (timeZone) process.env['TZ'] = timeZone;
  return settings;
}

export async function prepareDataFolder(folder: string): Promise<void> {
  let fault: string | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    fault = (await checkFolder(folder))?.message;
  } catch (error) {
    fault = describeWriteFault(folder, error);
  }
  if (fault)
    throw new Problem('unavailable', `The data folder (APP_DATA_DIR) is unusable. ${fault}`);
}

/** The exit code that shells give a command that Ctrl+C ended. */
export const INTERRUPTED = 130;

/** Aborts on Ctrl+C, a closed terminal or a stop from Docker or systemd. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  // Repeats are ignored: npm passes on a Ctrl+C that the terminal has already delivered.
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => controller.abort());
  return controller.signal;
}
