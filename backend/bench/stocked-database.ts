import { join } from 'node:path';
import { sql } from 'kysely';
import { radarr } from '../src/connections/arr/radarr.js';
import { openDatabase } from '../src/db/database.js';
import type { Database } from '../src/db/tables.js';
import { SourceRepository } from '../src/library/sources.js';
import type { GeneratedLibrary } from './generated-library.js';

const AT_ONCE = 500;
const CONTEXT = { toLocal: (path: string) => path, tagLabels: new Map<number, string>() };
/** At the default pace, a month of downloads without a break would be 130,000. */
const DOWNLOAD_GAP_MS = 40_000;

/** Writes the database of a library in use, without the minutes that syncing it would take. */
export async function stockDatabase(dataFolder: string, library: GeneratedLibrary, count: number) {
  const db = await openDatabase(join(dataFolder, 'teasarr.db'));
  await sql`pragma synchronous = off`.execute(db);
  await sql`pragma cache_size = -300000`.execute(db);
  const settings = JSON.stringify(library.connection);
  await db.insertInto('connections').values({ settings }).execute();
  const origin = { connectionId: 1, rank: 0, monitorNew: true, vacant: new Map<string, number>() };
  for (let first = 1; first <= count; first += AT_ONCE) {
    const sources = Array.from({ length: Math.min(AT_ONCE, count - first + 1) }, (_, step) => {
      const id = first + step;
      const entry = radarr.toEntry(library.film(id), CONTEXT);
      // Every seventh stands for a series.
      if (id % 7 === 0) entry.kind = 'series';
      return { externalId: entry.externalId, fingerprint: '', entry: JSON.stringify(entry) };
    });
    await new SourceRepository(db).save(origin, sources);
  }
  await addOutcomes(db);
  await db.destroy();
}

/**
 * Of every hundred titles, 50 have a downloaded trailer and 15 a found one; 20 are missing theirs,
 * 6 have failed, 3 are in review, 3 are not monitored, 2 have no folder and 1 is unreachable.
 */
async function addOutcomes(db: Database): Promise<void> {
  const lot = sql`(id * 37 % 100)`;
  const at = sql`${Date.now()} - id / 2 * ${DOWNLOAD_GAP_MS}`;
  const statements = [
    sql`update media set videoFile = reportedVideo, monitored = ${lot} not between 94 and 96,
      folderState = case ${lot} when 97 then 'missing' when 98 then 'missing'
        when 99 then 'unreachable' else 'readable' end,
      diskNames = json_object('files', json_array(lower(reportedVideo), 'poster.jpg'))`,
    sql`insert into trailers (mediaId, profileId, path, origin, size, addedAt, width, height)
      select id, iif(${lot} < 50, 1, null), title || '-trailer.mp4',
        iif(${lot} < 50, 'downloaded', 'found'), 5e6 + id * 7919 % 60000 * 1000, ${at}, 1920, 1080
      from media where ${lot} < 65`,
    sql`insert into attempts (mediaId, profileId, kind, season, failures, cause, nextAttemptAt)
      select id, 1, 'trailer', 0, ${lot} >= 85,
        case when ${lot} >= 91 then 'review' when ${lot} >= 88 then 'failed'
          when ${lot} >= 85 then 'no-match' end,
        iif(${lot} >= 85, ${Date.now()} + 864e5, null)
      from media where ${lot} < 50 or ${lot} between 85 and 93`,
    sql`insert into history (mediaId, label, change, detail, actor, at)
      select id, title, coalesce(cause, 'downloaded'), '', 'task', ${at}
      from attempts join media on id = mediaId`,
  ];
  for (const statement of statements) await statement.execute(db);
}
