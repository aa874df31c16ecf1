import { sql } from 'kysely';
import type { Entry } from '../connections/entry.js';
import type { ConnectionSettings } from '../connections/schemas.js';
import type { Database } from '../db/tables.js';

/** What one connection says of one title. */
export interface Link {
  connectionId: number;
  type: ConnectionSettings['type'];
  mediaId: number;
  entry: Entry;
}

export async function linksOf(db: Database, mediaId: number): Promise<Link[]> {
  return toLinks(await linkQuery(db).where('mediaId', '=', mediaId).execute());
}

/** Other connections' titles in these folders, less those that this connection already lists. */
export async function linksByFolder(db: Database, connectionId: number, items: { entry: Entry }[]) {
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
  return rows.map((row) => ({ ...row, entry: parseEntry(row.entry) }));
}

export function parseEntry(entry: string): Entry {
  return JSON.parse(entry) as Entry;
}
