import { setImmediate } from 'node:timers/promises';
import { sql } from 'kysely';
import type { Entry } from '../connections/entry.js';
import { inBatches } from '../db/batches.js';
import type { Database } from '../db/tables.js';
import { foldText } from '../naming/fold.js';
import { linksByFolder, linksOf, parseEntry, type Link } from './links.js';
import { isSameTitle } from './merge.js';
import { addTitles, settle } from './title-rows.js';

/** An entry as it is stored. It stays text until it is written, which takes far less memory. */
export interface Source {
  externalId: string;
  fingerprint: string;
  entry: string;
}

export interface Origin {
  connectionId: number;
  rank: number;
  monitorNew: boolean;
  /** Titles that have just lost their last source, by identity. A new entry may be one, moved. */
  vacant: Map<string, number>;
}

const FINGERPRINTS_AT_ONCE = 2000;

/** Links what connections list to titles. A title lives for as long as any connection lists it. */
export class SourceRepository {
  constructor(private readonly db: Database) {}

  async fingerprints(connectionId: number): Promise<Map<string, string>> {
    const fingerprints = new Map<string, string>();
    for (let last = ''; ; await setImmediate()) {
      const rows = await this.db
        .selectFrom('sources')
        .select(['externalId', 'fingerprint'])
        .where('connectionId', '=', connectionId)
        .where('externalId', '>=', last)
        .orderBy('externalId')
        .limit(FINGERPRINTS_AT_ONCE)
        .execute();
      for (const row of rows) fingerprints.set(row.externalId, row.fingerprint);
      if (rows.length < FINGERPRINTS_AT_ONCE) return fingerprints;
      last = rows.at(-1)?.externalId ?? last;
    }
  }

  async foldersOf(connectionId: number, externalIds: string[]) {
    return this.db
      .selectFrom('sources')
      .select(['externalId', sql<string>`entry ->> 'folder'`.as('folder')])
      .where('connectionId', '=', connectionId)
      .where('externalId', 'in', externalIds)
      .execute();
  }

  /** The best source first. */
  of(mediaId: number): Promise<Link[]> {
    return linksOf(this.db, mediaId);
  }

  /** Returns the titles that lost a source. `settle` them once the new sources are saved. */
  async unlink(
    connectionId: number,
    externalIds: string[],
  ): Promise<{ mediaId: number; identity: string }[]> {
    const rows = await this.db
      .deleteFrom('sources')
      .where('connectionId', '=', connectionId)
      .where('externalId', 'in', externalIds)
      .returning(['mediaId', 'entry'])
      .execute();
    return rows.map(({ mediaId, entry }) => ({ mediaId, identity: identityOf(parseEntry(entry)) }));
  }

  async withoutSources(mediaIds: number[]): Promise<number[]> {
    const listed = await this.db
      .selectFrom('sources')
      .select('mediaId')
      .where('mediaId', 'in', mediaIds)
      .execute();
    return mediaIds.filter((id) => !listed.some(({ mediaId }) => mediaId === id));
  }

  /** Saves new and changed entries, and returns the ids of their titles. */
  save(origin: Origin, sources: Source[]): Promise<number[]> {
    return this.db.transaction().execute(async (db) => {
      const parsed = sources.map((source) => ({ source, entry: parseEntry(source.entry) }));
      const current = await currentTitles(db, origin.connectionId, sources);
      const neighbours = await linksByFolder(db, origin.connectionId, parsed);

      const known: number[] = [];
      const links: (Source & { mediaId: number })[] = [];
      const fresh: typeof parsed = [];
      for (const { source, entry } of parsed) {
        const twin = neighbours.get(entry.folder)?.find((link) => isSameTitle(link.entry, entry));
        const before = current.get(source.externalId);
        const mediaId = twin?.mediaId ?? before ?? takeVacant(origin, entry);
        if (mediaId === undefined) {
          fresh.push({ source, entry });
        } else {
          known.push(mediaId, before ?? mediaId);
          links.push({ ...source, mediaId });
        }
      }
      const firstId = await addTitles(
        db,
        fresh.map(({ entry }) => entry),
        origin.monitorNew,
      );
      links.push(...fresh.map(({ source }, at) => ({ ...source, mediaId: firstId + at })));

      const { connectionId, rank } = origin;
      const rows = links.map((link) => ({ ...link, connectionId, rank }));
      await db.replaceInto('sources').values(rows).execute();
      await settle(db, known);
      return rows.map((row) => row.mediaId);
    });
  }

  settle(mediaIds: number[]): Promise<void> {
    return this.db.transaction().execute((db) => settle(db, mediaIds));
  }

  async removeOrphans(): Promise<void> {
    const orphans = await this.db
      .selectFrom('media')
      .select('id')
      .where('id', 'not in', this.db.selectFrom('sources').select('mediaId'))
      .execute();
    await inBatches(orphans, (batch) => this.settle(batch.map(({ id }) => id)), 100);
  }
}

function takeVacant({ vacant }: Origin, entry: Entry): number | undefined {
  if (vacant.size === 0) return undefined;
  const mediaId = vacant.get(identityOf(entry));
  vacant.delete(identityOf(entry));
  return mediaId;
}

/** What stays the same when a file or folder is renamed. */
function identityOf({ kind, title, year }: Entry): string {
  return `${kind} ${year} ${foldText(title)}`;
}

async function currentTitles(db: Database, connectionId: number, sources: Source[]) {
  const externalIds = sources.map((source) => source.externalId);
  const rows = await db
    .selectFrom('sources')
    .select(['externalId', 'mediaId'])
    .where('connectionId', '=', connectionId)
    .where('externalId', 'in', externalIds)
    .execute();
  return new Map(rows.map((row) => [row.externalId, row.mediaId]));
}
