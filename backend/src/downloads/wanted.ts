import { sql, type SqlBool } from 'kysely';
import type { Settings } from '../config/settings.js';
import type { Database } from '../db/tables.js';
import { labelOf, type MediaRepository } from '../library/media.js';
import { statusOf } from '../library/status.js';
import type { ProfileRepository } from '../profiles/repository.js';
import type { AttemptRepository, Slot } from './attempts.js';
import type { Situation } from './obstacle.js';

interface Parts {
  db: Database;
  settings: Settings;
  media: MediaRepository;
  profiles: ProfileRepository;
  attempts: AttemptRepository;
}

/** Which trailers are missing. This is worked out from the records each time, and never stored. */
export class Wanted {
  constructor(private readonly parts: Parts) {}

  /** What is due now, among these titles or all, the latest films first. */
  async due(mediaIds?: number[]): Promise<{ slot: Slot; label: string }[]> {
    const rows = await this.parts.db
      .selectFrom(['media', 'profiles'])
      .select(['media.id as mediaId', 'profiles.id as profileId', 'title', 'year'])
      .$if(mediaIds !== undefined, (query) => query.where('media.id', 'in', mediaIds ?? []))
      .where(this.status(), 'in', ['missing', 'failed'])
      .where(
        sql<SqlBool>`not exists (select 1 from attempts
          where mediaId = media.id and profileId = profiles.id and nextAttemptAt > ${Date.now()})`,
      )
      .orderBy('year', 'desc')
      .execute();
    return rows.map(({ mediaId, profileId, ...title }) => ({
      slot: { mediaId, profileId },
      label: labelOf(title),
    }));
  }

  /** Undefined if the title is gone. */
  async situation(slot: Slot): Promise<Situation | undefined> {
    const { db, settings, profiles, attempts } = this.parts;
    const media = await this.parts.media.find(slot.mediaId);
    const row = await db
      .selectFrom('media')
      .select(this.status().as('status'))
      .where('id', '=', slot.mediaId)
      .executeTakeFirst();
    if (!media || !row) return undefined;
    return {
      media,
      status: row.status,
      profile: await profiles.get(slot.profileId),
      attempt: await attempts.get(slot),
      downloadsEnabled: settings.current.downloadsEnabled,
      now: Date.now(),
    };
  }

  private status() {
    return statusOf({ waitForMedia: this.parts.settings.current.waitForMedia, downloading: [] });
  }
}
