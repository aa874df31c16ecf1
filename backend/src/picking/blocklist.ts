import type { Database } from '../db/tables.js';
import { note } from '../history/note.js';

/** The videos that are ruled out for a title: by the user, or because they are dead. */
export class Blocklist {
  constructor(private readonly db: Database) {}

  of(mediaId: number): Promise<{ url: string; title: string | null; blockedAt: number }[]> {
    return this.db
      .selectFrom('blockedVideos')
      .select(['url', 'title', 'blockedAt'])
      .where('mediaId', '=', mediaId)
      .orderBy('blockedAt', 'desc')
      .execute();
  }

  async add(mediaId: number, url: string, title: string | null): Promise<void> {
    const { numInsertedOrUpdatedRows: added } = await this.db
      .insertInto('blockedVideos')
      .values({ mediaId, url, title, blockedAt: Date.now() })
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirstOrThrow();
    if (added) await note(this.db, [{ mediaId, change: 'blocked', detail: title ?? url }]);
  }

  async remove(mediaId: number, url: string): Promise<void> {
    await this.db
      .deleteFrom('blockedVideos')
      .where((where) => where.and({ mediaId, url }))
      .execute();
  }
}
