import { sql, type RawBuilder } from 'kysely';
import type { Settings } from '../config/settings.js';
import type { Database } from '../db/tables.js';
import { filterSql } from '../library/filters/sql.js';
import type { MediaRepository } from '../library/media.js';
import { VIDEO_KINDS, type VideoKind } from '../picking/ranker/types.js';
import { Problem } from '../problem.js';
import type { Profile, ProfileRepository } from '../profiles/repository.js';
import type { AttemptRepository } from './attempts.js';
import { rankFallbacks } from './fallbacks.js';
import { isImprovableSql } from './improvement.js';
import type { Situation } from './obstacle.js';
import type { SlotChoice } from './schemas.js';
import { labelOfSlot, type Slot } from './slot.js';

interface Parts {
  db: Database;
  settings: Settings;
  media: MediaRepository;
  profiles: ProfileRepository;
  attempts: AttemptRepository;
}

export interface Due {
  slot: Slot;
  label: string;
}

/** A kind of slot that a profile has: for the whole title, or for each of its seasons. */
interface Wish {
  kind: VideoKind;
  count: number;
  perSeason: boolean;
}

/** Which videos are missing. This is worked out from the records each time, and never stored. */
export class Wanted {
  constructor(private readonly parts: Parts) {}

  /** What is due now, among these titles or all: trailers before extras, the latest films first. */
  async due(mediaIds?: number[]): Promise<Due[]> {
    const lists: Due[][] = [];
    const enabled = (await this.parts.profiles.list()).filter((profile) => profile.enabled);
    for (const [place, profile] of enabled.entries()) {
      const ahead = enabled.slice(0, place);
      for (const wish of wishesOf(profile))
        lists.push(await this.dueFor({ ...wish, profile, ahead }, mediaIds));
    }
    return lists.flat();
  }

  /** After a change to what a profile picks, its old verdicts no longer hold. */
  async reconsider(profileId: number): Promise<void> {
    await rankFallbacks(this.parts.db, await this.parts.profiles.get(profileId));
    await this.parts.attempts.endWaits({ profileId });
  }

  /** The enabled profiles whose filters take this title, in order of priority. */
  async profilesFor(mediaId: number): Promise<Profile[]> {
    const title = this.parts.db.selectFrom('media').select('id').where('id', '=', mediaId);
    const applying: Profile[] = [];
    for (const profile of await this.parts.profiles.list()) {
      const matches =
        profile.enabled && (await title.where(filterSql(profile.filter)).executeTakeFirst());
      if (matches) applying.push(profile);
    }
    return applying;
  }

  /** Undefined if the title or the profile is gone. */
  async situation(slot: Slot): Promise<Situation | undefined> {
    const { settings, profiles, attempts } = this.parts;
    const media = await this.parts.media.find(slot.mediaId);
    const profile = (await profiles.list()).find(({ id }) => id === slot.profileId);
    if (!media || !profile) return undefined;
    const attempt = await attempts.get(slot);
    const applying = (await this.profilesFor(media.id)).map(({ id }) => id);
    return {
      ...{ slot, media, profile, attempt, settings: settings.current, now: Date.now() },
      applies: applying.includes(profile.id),
      takesUnowned: (applying[0] ?? profile.id) === profile.id,
    };
  }

  /** The situation of the slot that a user means. */
  async chosen(mediaId: number, { profileId, kind, season }: SlotChoice): Promise<Situation> {
    const { profiles } = this.parts;
    const profile =
      profileId === undefined
        ? ((await this.profilesFor(mediaId))[0] ?? (await profiles.list())[0])
        : await profiles.get(profileId);
    const situation = await this.situation({ mediaId, profileId: profile?.id ?? 0, kind, season });
    if (!situation) throw new Problem('not-found', `There is no title ${mediaId}.`);
    if (season === 0 || (kind === 'trailer' && season in situation.media.seasons)) return situation;
    const message = 'A season can have only a trailer, and only if it has a folder with episodes.';
    throw new Problem('invalid', message, { field: 'season' });
  }

  private async dueFor(
    { kind, count, perSeason, profile, ahead }: Wish & { profile: Profile; ahead: Profile[] },
    mediaIds?: number[],
  ): Promise<Due[]> {
    const settings = this.parts.settings.current;
    const when = (condition: unknown, clause: RawBuilder<unknown>) => (condition ? clause : sql``);
    const season = perSeason ? sql`cast(each.key as integer)` : sql`0`;
    const isFirst = sql.join(
      [sql`true`, ...ahead.map(({ filter }) => sql`not (${filterSql(filter)})`)],
      sql` and `,
    );
    const inSlot = (table: string) => sql`from ${sql.table(table)} as held
      where held.mediaId = media.id and held.kind = ${kind} and held.season = ${season}
        and (held.profileId = ${profile.id} or (held.profileId is null and ${isFirst}))`;
    const among = sql`media.id in (select value from json_each(${JSON.stringify(mediaIds)}))`;

    const { rows } = await sql<{ mediaId: number; title: string; year: number; season: number }>`
      select media.id as mediaId, title, year, ${season} as season
      from media ${when(perSeason, sql`, json_each(seasons) as each`)}
      where folderState = 'readable' and monitored and (${filterSql(profile.filter)})
        ${when(mediaIds, sql`and ${among}`)}
        ${when(settings.waitForMedia, sql`and videoFile is not null`)}
        ${when(settings.cleanUpRemoved, sql`and videoLostAt is null`)}
        ${when(kind !== 'trailer' || perSeason, sql`and not sharesFolder`)}
        and ((select count(*) ${inSlot('trailers')}) < ${count}
          or exists (select 1 ${inSlot('trailers')} and ${isImprovableSql({ profile, settings })}))
        and not exists (select 1 ${inSlot('attempts')} and nextAttemptAt > ${Date.now()})
      order by year desc`.execute(this.parts.db);
    return rows.map((row) => {
      const slot = { mediaId: row.mediaId, profileId: profile.id, kind, season: row.season };
      return { slot, label: labelOfSlot(row, slot) };
    });
  }
}

function wishesOf({ counts, seasonTrailers }: Profile): Wish[] {
  const wishes = VIDEO_KINDS.map((kind) => ({ kind, count: counts[kind], perSeason: false }));
  wishes.splice(1, 0, { kind: 'trailer', count: Number(seasonTrailers), perSeason: true });
  return wishes.filter(({ count }) => count > 0);
}
