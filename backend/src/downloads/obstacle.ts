import type { Media, Trailer } from '../library/media.js';
import type { Profile } from '../profiles/repository.js';
import type { Attempt } from './attempts.js';
import { countWanted, filesIn, nounOf, type Slot } from './slot.js';

/** All that decides whether a video is wanted for one slot right now. */
export interface Situation {
  slot: Slot;
  media: Media;
  profile: Profile;
  attempt: Attempt;
  settings: { downloadsEnabled: boolean; waitForMedia: boolean };
  now: number;
}

/** The user has asked for a particular video, and it is not in the library yet. */
export function wantsPin({ media, attempt }: Situation): boolean {
  const stored = media.trailers.some(({ videoUrl }) => videoUrl === attempt.pinnedUrl);
  return attempt.requested && attempt.pinnedUrl !== null && !stored;
}

export function isFull({ media, profile, slot }: Situation): boolean {
  return filesIn(media, slot).length >= countWanted(media, profile, slot);
}

/** The file that a new one would take the place of. Only one that Teasarr wrote ever is. */
export function fileToReplace(situation: Situation): Trailer | undefined {
  const { media, profile, slot } = situation;
  if (!isFull(situation)) return undefined;
  const own = filesIn(media, slot).filter(({ origin }) => origin === 'downloaded');
  if (wantsPin(situation)) return own.at(-1);
  return profile.replaceFallbacks ? own.find(({ languageRank }) => languageRank > 0) : undefined;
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
  if (full && !fileToReplace(situation)) return full;

  if (attempt.requested) return undefined;
  if (!media.monitored) return full || 'It is not monitored, so nothing is fetched for it.';
  if (settings.waitForMedia && media.videoFile === null) {
    const awaited = media.kind === 'movie' ? 'film' : 'first episode';
    return `Waiting for the ${awaited}: a trailer alone in a folder can be shown as the feature.`;
  }
  if ((attempt.nextAttemptAt ?? 0) > now) return full || (attempt.reason ?? 'It is resting.');
  if (!settings.downloadsEnabled)
    return full || 'A video would be fetched, but preview mode is on.';
  return undefined;
}

function describeFull({ media, slot }: Situation): string {
  const files = filesIn(media, slot);
  if (files.length === 0) return `The profile asks for no ${nounOf(slot)} here.`;
  const what = files.length === 1 ? `a ${nounOf(slot)}` : `${files.length} ${nounOf(slot)}s`;
  const isFallback = files.some(({ languageRank }) => languageRank > 0);
  return `It has ${what}${isFallback ? ', though not in the most wanted language' : ''}.`;
}
