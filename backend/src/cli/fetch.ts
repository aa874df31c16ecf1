import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createApp, type App } from '../app.js';
import { Settings } from '../config/settings.js';
import { checkConnection } from '../connections/check.js';
import { DOWNLOAD_QUEUE } from '../downloads/queue-name.js';
import { createLogger } from '../log.js';
import { Problem } from '../problem.js';
import { profileChangeSchema } from '../profiles/schemas.js';
import { showProgress } from './fetch-progress.js';
import { buildReport, formatReport, type FetchReport } from './fetch-report.js';
import { INTERRUPTED, loadSettings, stopSignal } from './process.js';

interface FetchOptions {
  series?: boolean;
  language?: string;
  dryRun?: boolean;
  json?: boolean;
}

/** The server's own pipeline, run once on a throw-away database. */
export async function fetchTrailers(folders: string[], options: FetchOptions): Promise<void> {
  const signal = stopSignal();
  // Whoever types this command wants downloads, whatever the server's preview mode or quiet hours say.
  const { dataFolder } = loadSettings();
  const settings = new Settings(dataFolder, {
    ...process.env,
    DOWNLOADS_ENABLED: 'true',
    QUIET_HOURS: 'off',
  });
  const stateFolder = await mkdtemp(join(tmpdir(), 'teasarr-fetch-'));
  const app = await createApp({ settings, log: createLogger('silent'), stateFolder });
  try {
    const report = await run(app, folders, options, signal);
    console.log(options.json ? JSON.stringify(report, null, 2) : formatReport(report));
    if (signal.aborted) process.exitCode = INTERRUPTED;
    else if (report.blocked || report.counts.failed > 0) process.exitCode = 1;
  } finally {
    await app.stop();
    await rm(stateFolder, { recursive: true, force: true });
  }
}

async function run(
  app: App,
  folders: string[],
  options: FetchOptions,
  signal: AbortSignal,
): Promise<FetchReport> {
  const { scheduler, connections, profiles } = app;
  if (options.language !== undefined) {
    const languages = parseLanguages(options.language);
    for (const { id } of await profiles.list()) await profiles.change(id, { languages });
  }
  if (!options.dryRun) await app.tools.require();

  const kind = options.series ? 'series' : 'movie';
  for (const path of new Set(folders.map((folder) => resolve(folder)))) {
    const settings = { type: 'folder', name: path, path, kind, monitorNew: true } as const;
    // A dry run needs to see the folder, but not to write in it.
    await checkConnection(settings).catch((error: unknown) => {
      if (!(options.dryRun && error instanceof Problem && error.code === 'folder-not-writable'))
        throw error;
    });
    await connections.add(settings, true);
  }

  // The whole library is read first, so that the total is known before the first download.
  const interrupted = once(signal, 'abort');
  const settle = () => Promise.race([scheduler.idle(), interrupted]);
  scheduler.pauseQueue(DOWNLOAD_QUEUE);
  await scheduler.start();
  await settle();
  const fault = (await connections.list()).find(({ lastError }) => lastError)?.lastError;
  if (fault) throw new Problem('unavailable', fault);

  if (!options.dryRun && !signal.aborted) {
    const stopShowing = showProgress(scheduler, (await app.wanted.due()).length, options.json);
    scheduler.resumeQueue(DOWNLOAD_QUEUE);
    await settle();
    stopShowing();
  }
  await scheduler.stop({ deadline: '8s' });
  return buildReport(app, options.dryRun ?? false);
}

function parseLanguages(list: string): string[] {
  const languages = list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  if (profileChangeSchema.safeParse({ languages }).success) return languages;
  throw new Problem('invalid', `--language takes two-letter codes such as de,en, not "${list}".`);
}
