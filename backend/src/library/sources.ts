import { setImmediate } from 'node:timers/promises';
import { sql } from 'kysely';
import type { Entry } from '../connections/entry.js';
import type { ConnectionSettings } from '../connections/schemas.js';
import { inBatches } from '../db/batches.js';
import { bit, type Database } from '../db/tables.js';
import { note, type Note } from '../history/note.js';
import { foldText } from '../naming/fold.js';
import { isSameTitle, mergeEntries, toColumns } from './merge.js';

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

/** What one connection says of one title. */
export interface Link {
  connectionId: number;
  type: ConnectionSettings['type'];
  mediaId: number;
  entry: Entry;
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
  async of(mediaId: number): Promise<Link[]> {
    return toLinks(await linkQuery(this.db).where('mediaId', '=', mediaId).execute());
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
    return rows.map(({ mediaId, entry }) => ({ mediaId, identity: identityOf(parse(entry)) }));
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
      const parsed = sources.map((source) => ({ source, entry: parse(source.entry) }));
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

/** Brings titles in line with their sources, and removes those that have none left. */
async function settle(db: Database, mediaIds: number[]): Promise<void> {
  for (const id of new Set(mediaIds)) {
    const links = toLinks(await linkQuery(db).where('mediaId', '=', id).execute());
    if (links.length === 0) {
      await note(db, [removal(id)]);
      await db.deleteFrom('media').where('id', '=', id).execute();
    } else {
      const merged = mergeEntries(links.map((link) => link.entry));
      await db.updateTable('media').set(toColumns(merged)).where('id', '=', id).execute();
    }
  }
}

function addition(mediaId: number, { folder }: Entry): Note {
  return { mediaId, change: 'added', detail: `A connection lists it in ${folder}.` };
}

function removal(mediaId: number): Note {
  return { mediaId, change: 'removed', detail: 'No connection lists it any more.' };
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

/** Returns the first one's id. The rows of one statement are numbered in order, without gaps. */
async function addTitles(db: Database, entries: Entry[], monitored: boolean): Promise<number> {
  if (entries.length === 0) return 0;
  const own = { monitored: bit(monitored), addedAt: Date.now() };
  const { insertId } = await db
    .insertInto('media')
    .values(entries.map((entry) => Object.assign(toColumns(entry), own)))
    .executeTakeFirstOrThrow();
  const firstId = Number(insertId) - entries.length + 1;
  await note(
    db,
    entries.map((entry, at) => addition(firstId + at, entry)),
  );
  return firstId;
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

/** Other connections' titles in these folders, less those that this connection already lists. */
async function linksByFolder(db: Database, connectionId: number, items: { entry: Entry }[]) {
  const folders = [...new Set(items.map(({ entry }) => entry.folder))];
  const rows = await linkQuery(db)
    .where('mediaId', 'in', db.selectFrom('media').select('id').where('folder', 'in', folders))
    .execute();
  const taken = new Set(
    rows.filter((row) => row.connectionId === connectionId).map((row) => row.mediaId),
  );
  const byFolder = new Map<string, Link[]>();
  for (const link of toLinks(rows.filter((row) => !taken.has(row.mediaId)))) {
    const links = byFolder.get(link.entry.folder) ?? [];
    byFolder.set(link.entry.folder, links);
    links.push(link);
  }
  return byFolder;
}

function linkQuery(db: Database) {
  return db
    .selectFrom('sources')
    .innerJoin('connections', 'connections.id', 'connectionId')
    .select(['connectionId', 'mediaId', 'entry', sql<Link['type']>`settings ->> 'type'`.as('type')])
    .orderBy('rank')
    .orderBy('connectionId');
}

function toLinks(rows: (Omit<Link, 'entry'> & { entry: string })[]): Link[] {
  return rows.map((row) => ({ ...row, entry: parse(row.entry) }));
}

function parse(entry: string): Entry {
  return JSON.parse(entry) as Entry;
}
