import type { Settings } from '../config/settings.js';
import { StoredValue } from '../db/state.js';
import type { Database } from '../db/tables.js';
import type { Events } from '../events.js';
import type { Scheduler } from '../scheduler/index.js';
import { importChannels } from './channels.js';
import { importConnections } from './connections.js';
import { importProfiles } from './profiles.js';
import { emptyReport, type Report } from './report.js';
import type { Trailarr } from './rows.js';
import type { Ids, Run } from './run.js';
import { planSchedules, planSettings } from './settings.js';
import { importTitles } from './titles.js';
import { importChosenVideos, importTrailers } from './trailers.js';
import { importViews } from './views.js';

export interface ImportParts {
  db: Database;
  settings: Settings;
  events: Events;
  scheduler: Scheduler;
}

const LEDGER = 'trailarr-import';
/** In this order, since filters name connections and titles, and views and trailers name profiles. */
const STEPS = [
  importConnections,
  importTitles,
  importProfiles,
  importTrailers,
  importChosenVideos,
  importViews,
  importChannels,
];
/** From v0.9.6 to v0.11.3. */
const REVISIONS = ['a1b2c3d4e5f6', '830eaf99eab5', 'c4f2a9d81e07', '011109b10e82', 'b30b7b2fd9b4'];

/** Contacts no service. A dry run does the same work, and rolls it back. */
export async function importTrailarr(
  parts: ImportParts,
  from: Trailarr,
  dryRun: boolean,
): Promise<Report> {
  const { db, settings, events, scheduler } = parts;
  const report = emptyReport(dryRun);
  const ids: Ids = { connections: new Map(), media: new Map(), profiles: new Map() };
  const stored = new StoredValue<Run['ledger']>(db, LEDGER);

  // Settings go first, so that preview mode holds before any title is there.
  const early = { from, report, ids, ledger: (await stored.read()) ?? {} };
  const changes = await planSettings(early, settings);
  const schedules = planSchedules(early);
  if (!dryRun) {
    settings.update(changes);
    for (const [id, seconds] of schedules)
      await scheduler.editTask(id, { schedule: { every: `${seconds}s` } });
  }

  // One transaction, so that no job ever sees a title without its trailers.
  const transaction = await db.startTransaction().execute();
  try {
    const record = new StoredValue<Run['ledger']>(transaction, LEDGER);
    // Read again, as another import may have ended meanwhile.
    const run = {
      ...early,
      db: transaction,
      ledger: { ...early.ledger, ...(await record.read()) },
    };
    for (const step of STEPS) await step(run);
    await record.write(run.ledger);
  } catch (error) {
    await transaction.rollback().execute();
    throw error;
  }
  await (dryRun ? transaction.rollback() : transaction.commit()).execute();
  addRemarks(report, from);
  if (dryRun) return report;

  for (const id of ids.profiles.values())
    await events.emit('profile:changed', { id, picksDifferently: false });
  for (const id of ids.connections.values()) await events.emit('connection:saved', { id });
  await events.emit('library:changed');
  // A sync scans too, but only if its service answers.
  await scheduler.runTask('scan');
  return report;
}

function addRemarks({ notCarried, notes }: Report, from: Trailarr): void {
  const left = {
    'History events': from.eventCount,
    'Waits after failed downloads, which are tried afresh': from.attemptCount,
    'Records of deleted trailers': from.download.filter((row) => !row.file_exists).length,
    'Video ids that you did not type in, which are ranked afresh': from.media.filter(
      ({ id, youtube_trailer_id: video }) => video && !from.typedVideos.has(`${id} ${video}`),
    ).length,
  };
  for (const [what, count] of Object.entries(left))
    if (count > 0) notCarried.push(`${what}: ${count}.`);
  if (!REVISIONS.includes(from.revision)) {
    notes.push(
      `Its schema (${from.revision}) is none of those from v0.9.6 to v0.11.3. Check the result.`,
    );
  }
  if (from.revision === REVISIONS[0]) {
    notes.push(
      'This release of Trailarr unmonitored a title after a download. Such titles stay so.',
    );
  }
}
