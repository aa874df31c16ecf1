import { sql } from 'kysely';
import type { Database } from '../db/tables.js';
import { currentActor } from './actor.js';
import type { Change } from './changes.js';

export interface Note {
  mediaId: number;
  change: Change;
  detail: string;
}

/** One statement for any number of notes. Given a transaction, they stand or fall with it. */
export async function note(db: Database, notes: Note[]): Promise<void> {
  if (notes.length === 0) return;
  const { actor, actorName } = currentActor();
  await sql`insert into history (mediaId, label, change, detail, actor, actorName, at)
    select media.id, title || iif(year > 0, ' (' || year || ')', ''),
      note.value ->> 'change', note.value ->> 'detail', ${actor}, ${actorName}, ${Date.now()}
    from json_each(${JSON.stringify(notes)}) as note
    cross join media on media.id = note.value ->> 'mediaId'`.execute(db);
}
