import { sql, type Selectable, type SqlBool, type Updateable } from 'kysely';
import { idsOf } from '../db/ids.js';
import type { Database, MediaTable, TrailersTable } from '../db/tables.js';
import { note, type Note } from '../history/note.js';
import type { Extra } from '../naming/extras.js';

const COLUMNS = [
  ...['id', 'kind', 'title', 'root', 'folder', 'reportedVideo'],
  ...[
    'folderState',
    'videoFile',
    'posterFile',
    'backdropFile',
    'seasons',
    'videoLostAt',
    'diskNames',
  ],
] as const;

const FILE_COLUMNS = ['id', 'mediaId', 'path', 'root', 'origin', 'size', 'fingerprint'] as const;

export type ScanTarget = Pick<Selectable<MediaTable>, (typeof COLUMNS)[number]> & {
  shared: boolean;
  trailers: Pick<Selectable<TrailersTable>, (typeof FILE_COLUMNS)[number]>[];
};

export interface Finding {
  title: ScanTarget;
  columns: Updateable<MediaTable>;
  lost: number[];
  renamed: { id: number; path: string }[];
  found: (Extra & { size: number; addedAt: number })[];
}

export class ScanRepository {
  constructor(private readonly db: Database) {}

  /** In folder order, which keeps the titles of one folder together. */
  allIds(): Promise<number[]> {
    return idsOf(this.db, this.db.selectFrom('media').select('id').orderBy('folder'));
  }

  /** Read before the disk is, so that a trailer placed in between is never taken for lost. */
  async targets(ids: number[]): Promise<ScanTarget[]> {
    const titles = await this.db
      .selectFrom('media')
      .select(COLUMNS)
      .select(
        sql<SqlBool>`sharesFolder or exists (
          select 1 from media as other where other.folder = media.folder and other.id <> media.id
        )`.as('shared'),
      )
      .where('id', 'in', ids)
      .execute();
    const trailers = await this.db
      .selectFrom('trailers')
      .select(FILE_COLUMNS)
      .where('mediaId', 'in', ids)
      .execute();

    const targets = new Map<number, ScanTarget>(
      titles.map((title) => [title.id, { ...title, shared: Boolean(title.shared), trailers: [] }]),
    );
    for (const trailer of trailers) targets.get(trailer.mediaId)?.trailers.push(trailer);
    return [...targets.values()];
  }

  async record(findings: Finding[]): Promise<void> {
    await this.db.transaction().execute(async (db) => {
      const notes: Note[] = [];
      for (const { title, columns, lost, renamed, found } of findings) {
        const { numUpdatedRows } = await db
          .updateTable('media')
          .set(columns)
          .where('id', '=', title.id)
          .where('folder', '=', title.folder)
          .executeTakeFirstOrThrow();
        // A sync has moved or removed the title since it was read.
        if (numUpdatedRows === 0n) continue;
        notes.push(...notesOn({ title, columns, lost, renamed, found }));

        if (lost.length > 0) await db.deleteFrom('trailers').where('id', 'in', lost).execute();
        for (const { id, path } of renamed) {
          // `or ignore`: whoever renamed it may have recorded that already.
          await sql`update or ignore trailers set path = ${path}, root = null, namedAfter = null
            where id = ${id} and path <> ${path}`.execute(db);
        }
        if (found.length === 0) continue;
        await db
          .insertInto('trailers')
          .values(found.map((file) => ({ ...file, mediaId: title.id, origin: 'found' as const })))
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      }
      await note(db, notes);
    });
  }
}

function notesOn({ title, lost, renamed, found }: Finding): Note[] {
  const pathOf = (id: number) => title.trailers.find((trailer) => trailer.id === id)?.path;
  const as = (change: Note['change'], detail: string) => ({ mediaId: title.id, change, detail });
  return [
    ...lost.map((id) => as('lost', `${pathOf(id)} is no longer on disk.`)),
    ...renamed.map(({ id, path }) => as('renamed', `${pathOf(id)} was found as ${path}.`)),
    ...found.map(({ path }) => as('found', `${path} is on disk.`)),
  ];
}
