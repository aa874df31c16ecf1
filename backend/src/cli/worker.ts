import { definitions } from '../config/definitions.js';
import { isImage, version } from '../config/installation.js';
import type { Settings } from '../config/settings.js';
import { Events } from '../events.js';
import { createLogger, type Logger } from '../log.js';
import { Problem } from '../problem.js';
import { Scheduler } from '../scheduler/index.js';
import { Tools } from '../system/tools.js';
import { YtdlpUpdater } from '../system/ytdlp/updater.js';
import { serveStatus } from '../workers/worker/status.js';
import { Worker } from '../workers/worker/worker.js';
import { loadSettings, prepareDataFolder, stopSignal } from './process.js';

const NEEDED = {
  queueUrl: 'the queue that the server uses, such as redis://nas:6379',
  serverUrl: 'the server’s address, such as http://nas:7889',
  apiKey: 'the server’s API key',
} as const;

export async function work(): Promise<void> {
  const stop = stopSignal();
  const settings = loadSettings();
  requireSettings(settings);
  await prepareDataFolder(settings.dataFolder);
  const log = createLogger(settings.current.logLevel);
  const parts = { settings, log, tools: new Tools(settings) };

  const worker = new Worker(parts);
  log.info(`Teasarr ${version} works as ${worker.name} for ${settings.current.serverUrl}`);
  const updates = await keepYtdlpCurrent(parts);
  // Elsewhere the port may belong to a server, or to another worker.
  const status = isImage ? serveStatus(worker, settings.current, log) : undefined;
  try {
    await worker.run(stop);
    log.info('Stopped');
  } finally {
    status?.close();
    await updates.stop({ deadline: '1s' });
    // BullMQ's wait for a ticket, or a socket to a frozen queue, would keep the process alive.
    setTimeout(() => process.exit(), 500).unref();
  }
}

function requireSettings({ current, file }: Settings): void {
  const missing = (Object.keys(NEEDED) as (keyof typeof NEEDED)[])
    .filter((name) => !current[name])
    .map((name) => `\n  ${definitions[name].variable}: ${NEEDED[name]}`);
  if (missing.length === 0) return;
  const message = `A worker needs these in the environment or in ${file}:${missing.join('')}`;
  throw new Problem('invalid', message);
}

/** With UPDATE_YTDLP, at the start and then daily. */
async function keepYtdlpCurrent(parts: { settings: Settings; tools: Tools; log: Logger }) {
  const scheduler = new Scheduler({ logger: parts.log });
  new YtdlpUpdater({ ...parts, scheduler, events: new Events() });
  const id = 'update-ytdlp';
  await scheduler.schedule({ id, name: 'Update yt-dlp', handler: id, schedule: { every: '1d' } });
  await scheduler.runTask(id);
  await scheduler.start();
  return scheduler;
}
