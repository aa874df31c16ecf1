import type { Media } from '../library/media.js';
import type { MediaStatus } from '../library/schemas.js';
import type { Profile } from '../profiles/repository.js';
import type { Attempt } from './attempts.js';

/** All that decides whether one title's trailer is wanted right now. */
export interface Situation {
  media: Media;
  profile: Profile;
  attempt: Attempt;
  /** As if no download were running. */
  status: MediaStatus;
  downloadsEnabled: boolean;
  now: number;
}

/** The user has asked for a particular video, and it is not in the library yet. */
export function wantsPin({ media, attempt }: Situation): boolean {
  const stored = media.trailers.some(({ videoUrl }) => videoUrl === media.pinnedUrl);
  return attempt.requested && media.pinnedUrl !== null && !stored;
}

/** Why nothing should be downloaded, as a sentence for the user; undefined if something should. */
export function obstacleTo(situation: Situation): string | undefined {
  const { media, attempt, status, downloadsEnabled, now } = situation;
  if (media.folderState === 'unscanned') return 'Its folder has not been read yet.';
  if (media.folderState === 'unreachable') {
    return `${media.folder} cannot be reached, so nothing is known of its files. Check the mount.`;
  }
  if (media.folderState === 'missing') return `Waiting for ${media.folder}, which is not there.`;
  if (wantsPin(situation)) return undefined;
  if (status === 'downloaded') return 'It has a trailer.';

  if (attempt.requested) return undefined;
  if (status === 'unmonitored') return 'It is not monitored, so no trailer is fetched for it.';
  if (status === 'waiting') {
    const awaited = media.kind === 'movie' ? 'film' : 'first episode';
    return `Waiting for the ${awaited}: a trailer alone in a folder can be shown as the feature.`;
  }
  if (attempt.reason && (attempt.nextAttemptAt ?? 0) > now) return attempt.reason;
  if (!downloadsEnabled) return 'A trailer would be fetched, but preview mode is on.';
  return undefined;
}
