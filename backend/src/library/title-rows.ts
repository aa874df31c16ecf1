import type { Entry } from '../connections/entry.js';
import { bit, type Database } from '../db/tables.js';
import { note, type Note } from '../history/note.js';
import { linksOf } from './links.js';
import { mergeEntries, toColumns } from './merge.js';

/** Returns the first one's id. The rows of one statement are numbered in order, without gaps. */
export async function addTitles(
  db: Database,
  entries: Entry[],
  monitored: boolean,
): Promise<number> {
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

/** Brings titles in line with their sources, and removes those that have none left. */
export async function settle(db: Database, mediaIds: number[]): Promise<void> {
  for (const id of new Set(mediaIds)) {
    const links = await linksOf(db, id);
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
