import { sql } from 'kysely';
import type { Database } from '../db/tables.js';
import { FAULTS, unresolvedSlots } from '../downloads/attempts.js';
import type { Standings } from '../downloads/standings.js';
import type { Catalogue } from '../library/catalogue.js';
import type { Columns } from '../library/columns/columns.js';
import { toTrailer } from '../library/views.js';
import { lastStates } from '../system/checks/watch.js';
import { downloadsByDay } from './days.js';
import type { OverviewView } from './schemas.js';

interface Parts {
  db: Database;
  catalogue: Catalogue;
  columns: Columns;
  standings: Standings;
}

const NEWEST = 12;
/** A series can bring a trailer for each season, so more files are read than titles shown. */
const NEWEST_FILES = 200;

/** The library at a glance. It reads only the database, so it wakes no disk or service. */
export async function readOverview(parts: Parts, timeZone: string): Promise<OverviewView> {
  return {
    coverage: await parts.catalogue.coverage(),
    days: await downloadsByDay(parts.db, timeZone, Date.now()),
    newest: await newest(parts),
    attention: await attention(parts),
  };
}

async function newest({ db, catalogue }: Parts): Promise<OverviewView['newest']> {
  const files = await db
    .selectFrom('trailers')
    .selectAll()
    .where('origin', '=', sql.lit('downloaded'))
    .where('kind', '=', 'trailer')
    .orderBy('addedAt', 'desc')
    .limit(NEWEST_FILES)
    .execute();
  const latest = files
    .filter((file) => files.find(({ mediaId }) => mediaId === file.mediaId) === file)
    .slice(0, NEWEST);
  const titles = await catalogue.summaries(latest.map(({ mediaId }) => mediaId));
  return latest.flatMap((file) => {
    const media = titles.find(({ id }) => id === file.mediaId);
    return media ? [{ ...toTrailer(file), media }] : [];
  });
}

async function attention({ db, columns, standings }: Parts): Promise<OverviewView['attention']> {
  const count = sql<number>`count(*)`.as('count');
  const faulty = await db
    .selectFrom('trailers')
    .select(count)
    .where('fault', 'is not', null)
    .executeTakeFirstOrThrow();
  const unreachable = await db
    .selectFrom('media')
    .select(count)
    .where('folderState', '=', sql.lit('unreachable'))
    .executeTakeFirstOrThrow();
  const checks = Object.entries((await lastStates({ db }).read()) ?? {});
  return {
    review: await standings.countInReview(),
    unreachable: unreachable.count,
    failedDownloads: await columns.sum(sql<number>`monitored * ${unresolvedSlots(...FAULTS)}`),
    faultyFiles: faulty.count,
    // The site's pause has a banner of its own, which ends with it.
    failedChecks: checks.filter(([id, state]) => id !== 'site' && state !== 'ok').length,
  };
}
