import type { SettingValues } from '../config/definitions.js';
import type { Media, Trailer } from '../library/media.js';
import type { Profile } from '../profiles/repository.js';
import type { Attempt } from './attempts.js';
import { improvementFor, type Improvement } from './improvement.js';
import { countWanted, nounOf, type Slot } from './slot.js';

/** All that decides whether a video is wanted for one slot right now. */
export interface Situation {
  slot: Slot;
  media: Media;
  profile: Profile;
  attempt: Attempt;
  /** The profile is enabled, and its filter takes the title. */
  applies: boolean;
  /** No profile ahead of this one applies, so files that none owns count for it. */
  takesUnowned: boolean;
  settings: Pick<
    SettingValues,
    'downloadsEnabled' | 'waitForMedia' | 'replaceCorrupt' | 'cleanUpRemoved'
  >;
  now: number;
}

/** The user has asked for a particular video, and it is not in the library yet. */
export function wantsPin({ media, attempt }: Situation): boolean {
  const stored = media.trailers.some(({ videoUrl }) => videoUrl === attempt.pinnedUrl);
  return attempt.requested && attempt.pinnedUrl !== null && !stored;
}

export function filesIn({ media, slot, takesUnowned }: Situation): Trailer[] {
  return media.trailers.filter(({ profileId, kind, season }) => {
    const counts = profileId === null ? takesUnowned : profileId === slot.profileId;
    return counts && kind === slot.kind && season === slot.season;
  });
}

export function isFull(situation: Situation): boolean {
  const { media, profile, slot } = situation;
  return filesIn(situation).length >= countWanted(media, profile, slot);
}

/** The file that a new one would take the place of. Only one that Teasarr wrote ever is. */
export function replacementIn(
  situation: Situation,
): { file: Trailer; improvement?: Improvement } | undefined {
  if (!isFull(situation)) return undefined;
  const own = filesIn(situation).filter(({ origin }) => origin === 'downloaded');
  const all = own.map((file) => ({ file, improvement: improvementFor(file, situation) }));
  if (!wantsPin(situation)) return all.find(({ improvement }) => improvement);
  const oldest = own.at(-1);
  return oldest && { file: oldest };
}

/**
 * Why nothing should be downloaded, as a sentence for the user; undefined if something should.
 * `Wanted.due` asks the database the same question of many titles at once.
 */
export function obstacleTo(situation: Situation): string | undefined {
  const { media, attempt, settings, now } = situation;
  if (media.folderState === 'unscanned') return 'Its folder has not been read yet.';
  if (media.folderState === 'unreachable') {
    return `${media.folder} cannot be reached, so nothing is known of its files. Check the mount.`;
  }
  if (media.folderState === 'missing') return `Waiting for ${media.folder}, which is not there.`;
  if (wantsPin(situation)) return undefined;
  const full = isFull(situation) && describeFull(situation);
  if (full && !replacementIn(situation)) return full;

  if (attempt.requested) return undefined;
  if (!media.monitored) return full || 'It is not monitored, so nothing is fetched for it.';
  if (!situation.applies) return full || 'This profile does not apply to it.';
  if (settings.cleanUpRemoved && media.videoLostAt !== null)
    return 'Its film or episodes were deleted.';
  if (settings.waitForMedia && media.videoFile === null) {
    const awaited = media.kind === 'movie' ? 'film' : 'first episode';
    return `Waiting for the ${awaited}: a trailer alone in a folder can be shown as the feature.`;
  }
  if ((attempt.nextAttemptAt ?? 0) > now) return full || (attempt.reason ?? 'It is resting.');
  if (!settings.downloadsEnabled)
    return full || 'A video would be fetched, but preview mode is on.';
  return undefined;
}

function describeFull(situation: Situation): string {
  const { slot } = situation;
  const files = filesIn(situation);
  if (files.length === 0) return `The profile asks for no ${nounOf(slot)} here.`;
  const what = files.length === 1 ? `a ${nounOf(slot)}` : `${files.length} ${nounOf(slot)}s`;
  const isFallback = files.some(({ languageRank }) => languageRank > 0);
  return `It has ${what}${isFallback ? ', though not in the most wanted language' : ''}.`;
}
