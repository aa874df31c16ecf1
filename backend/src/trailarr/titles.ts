import { dirname, resolve } from 'node:path';
import { adapterFor } from '../connections/adapters.js';
import type { Entry } from '../connections/entry.js';
import { languageCode } from '../connections/languages.js';
import { pathMapper } from '../connections/path-mapping.js';
import { ConnectionRepository } from '../connections/repository.js';
import { bit, type Database } from '../db/tables.js';
import { isSameTitle, toColumns } from '../library/merge.js';
import { tally } from './report.js';
import type { Row } from './rows.js';
import type { Run } from './run.js';

/** Each title gets the source that its connection will list, so the first sync finds it again. */
export async function importTitles({ db, from, report, ids, ledger }: Run): Promise<void> {
  const connections = await new ConnectionRepository(db).list();
  const ranks = new Map(connections.map((each) => [each.id, adapterFor(each).rank]));
  const roots = new Set(from.pathmapping.map(({ path_to }) => resolve(path_to)));
  const holders = new Set(from.media.map(({ folder_path }) => dirname(resolve(folder_path))));

  for (const row of from.media) {
    const connectionId = ids.connections.get(row.connection_id);
    if (connectionId === undefined) continue;
    // An old fault in Trailarr's Plex sync left titles whose folder is a whole library.
    const isLibrary = !row.arr_id && !row.is_movie && holders.has(resolve(row.folder_path));
    if (!row.folder_path || isLibrary || (!row.arr_id && roots.has(resolve(row.folder_path)))) {
      report.notCarried.push(`Title “${row.title}”: it has no folder of its own.`);
      continue;
    }
    const entry = toEntry(row);
    const key = `title ${connectionId} ${entry.externalId}`;
    const known = await findTitle(db, connectionId, entry, ledger[key]);
    const mediaId = known ?? (await addTitle(db, entry, row));
    tally(report, 'titles', known === undefined);
    ids.media.set(row.id, mediaId);
    if (ledger[key] === mediaId) continue;

    ledger[key] = mediaId;
    if (known && !row.monitor) {
      await db.updateTable('media').set({ monitored: 0 }).where('id', '=', known).execute();
    }
    const source = {
      connectionId,
      externalId: entry.externalId,
      rank: ranks.get(connectionId) ?? 0,
    };
    await db
      .insertInto('sources')
      // No real entry has this fingerprint, so the first sync brings each up to date.
      .values({ ...source, mediaId, fingerprint: '', entry: JSON.stringify(entry) })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

/** From an earlier import, from a sync of this connection, or from another with the same folder. */
async function findTitle(db: Database, connectionId: number, entry: Entry, imported = 0) {
  const earlier = await db
    .selectFrom('media')
    .select('id')
    .where('id', '=', imported)
    .executeTakeFirst();
  if (earlier) return earlier.id;
  const sources = db.selectFrom('sources').select(['mediaId', 'entry']);
  const listed = await sources
    .where('connectionId', '=', connectionId)
    .where('externalId', '=', entry.externalId)
    .executeTakeFirst();
  if (listed) return listed.mediaId;
  const neighbours = await sources
    .where('mediaId', 'in', db.selectFrom('media').select('id').where('folder', '=', entry.folder))
    .where((where) => where(where.ref('connectionId'), '<>', connectionId))
    .execute();
  return neighbours.find((other) => isSameTitle(JSON.parse(other.entry) as Entry, entry))?.mediaId;
}

async function addTitle(db: Database, entry: Entry, row: Row<'media'>): Promise<number> {
  const { insertId } = await db
    .insertInto('media')
    .values({ ...toColumns(entry), monitored: bit(row.monitor), addedAt: row.added_at })
    .executeTakeFirstOrThrow();
  return Number(insertId);
}

function toEntry(row: Row<'media'>): Entry {
  // Trailarr stores folders already mapped: this only tidies them as a sync would.
  const folder = pathMapper([])(row.folder_path);
  const txdbId = /^\d+$/.test(row.txdb_id) ? Number(row.txdb_id) : 0;
  const facts = {
    videoFile: row.is_movie ? row.media_filename : '',
    ...{ year: row.year, cleanTitle: row.clean_title, slug: row.title_slug, studio: row.studio },
    ...{ overview: row.overview, runtime: row.runtime, seasonCount: row.season_count },
    imdbId: row.imdb_id,
    tmdbId: row.tmdb_id || (row.is_movie ? txdbId : 0),
    tvdbId: row.tvdb_id || (row.is_movie ? 0 : txdbId),
    originalLanguage: row.arr_id ? languageCode(row.language) : '',
  };
  return {
    ...Object.fromEntries(Object.entries(facts).filter(([, value]) => value)),
    externalId: row.arr_id ? String(row.arr_id) : `${row.plex_rating_key}|${folder}`,
    kind: row.is_movie ? 'movie' : 'series',
    ...{ title: row.title, root: dirname(folder), folder },
    ...(row.arr_id !== 0 && { arrMonitored: row.arr_monitored }),
  };
}
