import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp } from '../app.js';
import type { Settings } from '../config/settings.js';
import { databaseIn } from '../db/file.js';
import { lockDataFolder } from '../db/lock.js';
import { createLogger } from '../log.js';
import { declareTasks } from '../system/tasks.js';
import { importTrailarr } from '../trailarr/import.js';
import { readTrailarr } from '../trailarr/read.js';
import type { Report } from '../trailarr/report.js';
import { printable } from './printable.js';
import { loadSettings, prepareDataFolder } from './process.js';

export async function importFromTrailarr(
  folder: string,
  { dryRun = false, json = false },
): Promise<void> {
  const settings = loadSettings();
  const from = await readTrailarr(folder);
  const { stateFolder, release } = await claimState(settings, dryRun);
  try {
    const app = await createApp({ settings, log: createLogger('silent'), stateFolder });
    try {
      if (!dryRun) await declareTasks(app.scheduler);
      const report = await importTrailarr(app, from, dryRun);
      console.log(json ? JSON.stringify(report, null, 2) : linesOf(report).join('\n'));
    } finally {
      await app.stop();
    }
  } finally {
    await release();
  }
}

/** A dry run needs no lock, and must not leave a database where there was none. */
async function claimState(
  { dataFolder }: Settings,
  dryRun: boolean,
): Promise<{ stateFolder: string; release(): unknown }> {
  if (!dryRun) {
    await prepareDataFolder(dataFolder);
    const release = await lockDataFolder(dataFolder, 'Stop it, or import in Settings > Backups.');
    return { stateFolder: dataFolder, release };
  }
  if (existsSync(databaseIn(dataFolder)))
    return { stateFolder: dataFolder, release: () => undefined };
  const stateFolder = await mkdtemp(join(tmpdir(), 'teasarr-'));
  return { stateFolder, release: () => rm(stateFolder, { recursive: true, force: true }) };
}

function linesOf({ dryRun, counts, notCarried, notes }: Report): string[] {
  const section = (heading: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', heading, ...lines.map((line) => `  ${printable(line)}`)] : [];
  return [
    dryRun ? 'A dry run: nothing was changed. It would import:' : 'Imported:',
    ...counts.map(
      ({ kind, added, present }) =>
        `  ${kind}: ${added}${present ? ` (${present} already here)` : ''}`,
    ),
    ...section('Not carried over:', notCarried),
    ...section('Note:', notes),
  ];
}
