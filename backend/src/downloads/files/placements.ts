import type { Insertable } from 'kysely';
import type { Database, TrailersTable } from '../../db/tables.js';

export type NewTrailer = Insertable<TrailersTable>;

/** Notes each file before it enters the library, and records it once it is there. */
export class PlacementRepository {
  constructor(private readonly db: Database) {}

  async begin(stagedPath: string): Promise<number> {
    const { insertId } = await this.db
      .insertInto('placements')
      .values({ stagedPath })
      .executeTakeFirstOrThrow();
    return Number(insertId);
  }

  async aim(id: number, finalPath: string, trailer: NewTrailer): Promise<void> {
    await this.db
      .updateTable('placements')
      .set({ finalPath, trailer: JSON.stringify(trailer) })
      .where('id', '=', id)
      .execute();
  }

  async end(id: number): Promise<void> {
    await this.db.deleteFrom('placements').where('id', '=', id).execute();
  }

  async unfinished() {
    const rows = await this.db.selectFrom('placements').selectAll().execute();
    return rows.map((row) => ({
      ...row,
      trailer: JSON.parse(row.trailer ?? 'null') as NewTrailer | null,
    }));
  }

  /** Whether any file is on record in this separate trailer folder. */
  async hasFilesUnder(root: string): Promise<boolean> {
    const files = this.db.selectFrom('trailers').select('id').where('root', '=', root);
    return (await files.limit(1).executeTakeFirst()) !== undefined;
  }

  /** A scan may have found the file first, and its title or its profile may have been removed. */
  async record(trailer: NewTrailer): Promise<void> {
    await this.db.transaction().execute(async (db) => {
      const title = db.selectFrom('media').select('id').where('id', '=', trailer.mediaId);
      if (!(await title.executeTakeFirst())) return;
      const profileId = db
        .selectFrom('profiles')
        .select('id')
        .where('id', '=', trailer.profileId ?? 0);
      await db
        .insertInto('trailers')
        .values({ ...trailer, profileId })
        .onConflict((conflict) =>
          conflict.columns(['mediaId', 'path']).doUpdateSet({ ...trailer, profileId }),
        )
        .execute();
    });
  }
}
