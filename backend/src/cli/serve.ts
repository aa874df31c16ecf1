import { once } from 'node:events';
import { restoreBackup } from '../backups/restore.js';
import { version } from '../config/installation.js';
import type { Settings } from '../config/settings.js';
import { createLogger } from '../log.js';
import { messageOf } from '../problem.js';
import { buildServer } from '../server.js';
import { adviceIn, readHealth } from '../system/health.js';
import { systemWarnings } from '../system/warnings.js';
import { loadSettings, prepareDataFolder, stopSignal } from './process.js';

export async function serve(): Promise<void> {
  const stopped = once(stopSignal(), 'abort');
  // Copied, since loading the settings sets TZ, which would then outrank a restored `.env`.
  const environment = { ...process.env };
  for (let notes: string[] = []; ;) {
    const settings = loadSettings(environment);
    const backup = await runServer(settings, stopped, notes);
    if (backup === undefined) return;
    notes = await restoreBackup(settings.dataFolder, backup).catch((error: unknown) => [
      `The backup was not restored: ${messageOf(error)}`,
    ]);
  }
}

/** Runs until it is stopped, or until a user chooses a backup to restore, which it returns. */
async function runServer(
  settings: Settings,
  stopped: Promise<unknown>,
  notes: string[],
): Promise<string | undefined> {
  await prepareDataFolder(settings.dataFolder);
  const log = createLogger(settings.current.logLevel);
  const server = await buildServer(settings, log);

  try {
    const port = await server.start();
    const { host, urlBase, authDisabled } = settings.current;
    const name = ['', '0.0.0.0', '::'].includes(host) ? 'localhost' : host.replace(/.*:.*/, '[$&]');
    log.info(`Teasarr ${version} is at http://${name}:${port}${urlBase}/`);
    log.info(`Its data is in ${settings.dataFolder}`);
    for (const note of notes) log.warn(note);
    if (!server.admin.exists && !authDisabled) {
      const code = `From outside your own network, the set-up code is ${server.admin.setupCode}`;
      // A logger of its own keeps the code out of the log files, which the API serves.
      createLogger(log.level).warn(`Open Teasarr in a browser to create the admin. ${code}`);
    }
    const tools = await server.app.tools.states();
    for (const warning of systemWarnings(settings.current, tools)) log.warn(warning);
    for (const advice of adviceIn(await readHealth(server.app))) log.warn(advice);
    // A tool may have been installed, or preview mode ended, since the last run.
    await server.app.queue
      .queueDue()
      .catch((err: unknown) => log.warn({ err }, 'The missing trailers could not be queued'));

    const backup = await Promise.race([stopped.then(() => undefined), server.restoreWanted]);
    log.info(backup ? 'Stopping to restore a backup' : 'Stopping');
    return backup;
  } finally {
    await server.stop();
  }
}
