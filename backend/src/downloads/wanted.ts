import { sql, type RawBuilder } from 'kysely';
import type { Settings } from '../config/settings.js';
import { idsOf, mediaAmong } from '../db/ids.js';
import type { Database } from '../db/tables.js';
import type { Columns } from '../library/columns/columns.js';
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
  columns: Columns;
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

/** A wish, with its profile and the enabled ones that come before that. */
type ProfileWish = Wish & { profile: Profile; ahead: Profile[] };

const EACH_SEASON = sql`json_each(media.seasons) as each`;

/** Which videos are missing. This is worked out from the records each time, and never stored. */
export class Wanted {
  constructor(private readonly parts: Parts) {}

  /** What is due now, among these titles or all: trailers before extras, the latest films first. */
  async due(mediaIds?: number[], limit = Number.MAX_SAFE_INTEGER): Promise<Due[]> {
    let due: Due[] = [];
    for (const wish of (await this.wishesByProfile()).flat())
      due = due.concat(await this.dueFor(wish, mediaIds, limit - due.length));
    return due;
  }

  /** The length of `due()`, without making the list. */
  async countDue(): Promise<number> {
    const now = Date.now();
    const countPast = (times: string) => times.split(',').filter((at) => Number(at) <= now).length;
    let count = 0;
    for (const wishes of await this.wishesByProfile()) {
      const lists = wishes.map((wish) => {
        const { isOpen, dueAt } = this.slotsSql(wish);
        return wish.perSeason
          ? sql`(select group_concat(${dueAt}) from ${EACH_SEASON} where ${isOpen})`
          : sql`iif(${isOpen}, ${dueAt}, null)`;
      });
      const dueTimes = sql<string>`concat_ws(',', ${sql.join([sql`null`, ...lists])})`;
      (await this.parts.columns.of(dueTimes)).forEach((times) => {
        // Nearly every title has no open slot, or one that was never tried.
        if (times) count += times === '0' ? 1 : countPast(times);
      });
    }
    return count;
  }

  /** Every title, the latest first, for asking what is due a batch at a time. */
  titles(): Promise<number[]> {
    const { db } = this.parts;
    return idsOf(db, db.selectFrom('media').select('id').orderBy('year', 'desc'));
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

  private async wishesByProfile(): Promise<ProfileWish[][]> {
    const enabled = (await this.parts.profiles.list()).filter((profile) => profile.enabled);
    return enabled.map((profile, place) =>
      wishesOf(profile).map((wish) => ({ ...wish, profile, ahead: enabled.slice(0, place) })),
    );
  }

  private async dueFor(
    wish: ProfileWish,
    mediaIds: number[] | undefined,
    limit: number,
  ): Promise<Due[]> {
    const { season, isOpen, dueAt } = this.slotsSql(wish);
    const among = mediaIds ? mediaAmong(mediaIds) : sql`true`;
    const { rows } = await sql<{ mediaId: number; title: string; year: number; season: number }>`
      select media.id as mediaId, title, year, ${season} as season
      from media ${wish.perSeason ? sql`, ${EACH_SEASON}` : sql``}
      where ${among} and ${isOpen} and ${dueAt} <= ${Date.now()}
      order by year desc limit ${limit}`.execute(this.parts.db);
    return rows.map((row) => {
      const { mediaId, season } = row;
      const slot = { mediaId, profileId: wish.profile.id, kind: wish.kind, season };
      return { slot, label: labelOfSlot(row, slot) };
    });
  }

  /** The wish's slot in the row named `media`, and in `EACH_SEASON` if it is per season. */
  private slotsSql({ kind, count, perSeason, profile, ahead }: ProfileWish) {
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

    return {
      season,
      isOpen: sql`folderState = 'readable' and monitored and (${filterSql(profile.filter)})
        ${when(settings.waitForMedia, sql`and videoFile is not null`)}
        ${when(settings.cleanUpRemoved, sql`and videoLostAt is null`)}
        ${when(kind !== 'trailer' || perSeason, sql`and not sharesFolder`)}
        and ((select count(*) ${inSlot('trailers')}) < ${count}
          or exists (select 1 ${inSlot('trailers')} and ${isImprovableSql({ profile, settings })}))`,
      // A request outlives its job if a full disk or a crash kept its end from being recorded.
      dueAt: sql`coalesce((select nextAttemptAt ${inSlot('attempts')} and not requested), 0)`,
    };
  }
}

function wishesOf({ counts, seasonTrailers }: Profile): Wish[] {
  const wishes = VIDEO_KINDS.map((kind) => ({ kind, count: counts[kind], perSeason: false }));
  wishes.splice(1, 0, { kind: 'trailer', count: Number(seasonTrailers), perSeason: true });
  return wishes.filter(({ count }) => count > 0);
}
