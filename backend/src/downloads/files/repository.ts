import type { Updateable } from 'kysely';
import { ofTitles, type PageOfTitles } from '../../db/ids.js';
import type { Database, TrailersTable } from '../../db/tables.js';
import type { Trailer } from '../../library/media.js';

/** A file, with what is needed of its title to find it on disk. */
export interface LocatedFile {
  trailer: Trailer;
  media: { title: string; year: number; root: string; folder: string; videoFile: string | null };
}

/** Finds the files that upkeep is due for. Only titles whose folders can be seen have any. */
export class FileRepository {
  constructor(private readonly db: Database) {}

  async visibleIds(): Promise<number[]> {
    const rows = await this.files().clearSelect().select('trailers.id').execute();
    return rows.map(({ id }) => id);
  }

  async byIds(ids: number[]): Promise<LocatedFile[]> {
    return located(await this.files().where('trailers.id', 'in', ids).execute());
  }

  /** Those of these titles, or of all, that took their names from their films. */
  async namedAfterFilms(mediaIds?: number[]): Promise<LocatedFile[]> {
    const named = this.own().where('namedAfter', 'is not', null);
    return located(await (mediaIds ? named.where('mediaId', 'in', mediaIds) : named).execute());
  }

  /** Leaves out a folder that another title now has to itself. */
  async ownOfLeaving(mediaIds: number[]): Promise<LocatedFile[]> {
    const heirs = this.db
      .selectFrom('media as heir')
      .select('heir.folder')
      .where('heir.id', 'not in', mediaIds)
      .where('heir.sharesFolder', '=', 0);
    return located(
      await this.own().where('mediaId', 'in', mediaIds).where('folder', 'not in', heirs).execute(),
    );
  }

  async ownOfFilmsLostBefore(time: number): Promise<LocatedFile[]> {
    return located(await this.own().where('videoLostAt', '<', time).execute());
  }

  async faulty({ limit, offset, mediaIds }: PageOfTitles) {
    const faulty = this.db.selectFrom('trailers').where('fault', 'is not', null);
    const { total } = await faulty
      .select(({ fn }) => fn.countAll<number>().as('total'))
      .executeTakeFirstOrThrow();
    const trailers = await faulty
      .where(ofTitles(mediaIds))
      .selectAll()
      .orderBy('id')
      .limit(limit)
      .offset(offset)
      .execute();
    return { trailers, total };
  }

  async update(id: number, changes: Updateable<TrailersTable>): Promise<void> {
    await this.db.updateTable('trailers').set(changes).where('id', '=', id).execute();
  }

  /** A scan may already have recorded the new name as a file that it found. */
  async move({ id, mediaId }: Trailer, path: string, namedAfter: string | null): Promise<void> {
    await this.db.transaction().execute(async (db) => {
      const twin = db.deleteFrom('trailers').where((where) => where.and({ mediaId, path }));
      await twin.where('id', '<>', id).execute();
      await db.updateTable('trailers').set({ path, namedAfter }).where('id', '=', id).execute();
    });
  }

  private own() {
    return this.files().where('origin', '=', 'downloaded');
  }

  private files() {
    return this.db
      .selectFrom('trailers')
      .innerJoin('media', 'media.id', 'mediaId')
      .selectAll('trailers')
      .select(['title', 'year', 'media.root as libraryRoot', 'folder', 'videoFile'])
      .where('folderState', '=', 'readable');
  }
}

type Row = Trailer & Omit<LocatedFile['media'], 'root'> & { libraryRoot: string };

function located(rows: Row[]): LocatedFile[] {
  return rows.map(({ title, year, libraryRoot: root, folder, videoFile, ...trailer }) => ({
    trailer,
    media: { title, year, root, folder, videoFile },
  }));
}
