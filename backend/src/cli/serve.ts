import { once } from 'node:events';
import { version } from '../config/installation.js';
import { createLogger } from '../log.js';
import { buildServer } from '../server.js';
import { adviceIn, readHealth } from '../system/health.js';
import { systemWarnings } from '../system/warnings.js';
import { loadSettings, prepareDataFolder, stopSignal } from './process.js';

export async function serve(): Promise<void> {
  const stopped = once(stopSignal(), 'abort');
  const settings = loadSettings();
  await prepareDataFolder(settings.dataFolder);
  const log = createLogger(settings.current.logLevel);
  const server = await buildServer(settings, log);

  try {
    const port = await server.start();
    const { host, urlBase, authDisabled } = settings.current;
    const name = ['', '0.0.0.0', '::'].includes(host) ? 'localhost' : host.replace(/.*:.*/, '[$&]');
    log.info(`Teasarr ${version} is at http://${name}:${port}${urlBase}/`);
    log.info(`Its data is in ${settings.dataFolder}`);
    if (!server.admin.exists && !authDisabled) {
      const code = `From outside your own network, the set-up code is ${server.admin.setupCode}`;
      // A logger of its own keeps the code out of the log files, which the API serves.
      createLogger(log.level).warn(`Open Teasarr in a browser to create the admin. ${code}`);
    }
    const tools = await server.app.tools.states();
    for (const warning of systemWarnings(settings.current, tools)) log.warn(warning);
    for (const advice of adviceIn(await readHealth(server.app))) log.warn(advice);
    // A tool may have been installed, or preview mode ended, since the last run.
    await server.app.queue.queueDue();

    await stopped;
    log.info('Stopping');
  } finally {
    await server.stop();
  }
}
