import { labelOf, type Media } from '../library/media.js';
import { VIDEO_KINDS, type VideoKind } from '../picking/ranker/types.js';
import type { Profile } from '../profiles/repository.js';

/** What one download fills. It is all that a job holds; the rest is read when it runs. */
export type Slot = {
  mediaId: number;
  profileId: number;
  kind: VideoKind;
  /** 0 is the title as a whole. */
  season: number;
};

export function keyOf({ mediaId, profileId, kind, season }: Slot): string {
  return `download:${mediaId}:${profileId}:${kind}:${season}`;
}

export function isMainTrailer({ kind, season }: Pick<Slot, 'kind' | 'season'>): boolean {
  return kind === 'trailer' && season === 0;
}

/** What a slot holds, in words: "trailer", "season 2 trailer". */
export function nounOf({ kind, season }: Pick<Slot, 'kind' | 'season'>): string {
  const noun = kind === 'behind-the-scenes' ? 'behind-the-scenes video' : kind;
  return season ? `season ${season} ${noun}` : noun;
}

export function labelOfSlot(title: { title: string; year: number }, slot: Slot): string {
  return isMainTrailer(slot) ? labelOf(title) : `${labelOf(title)}, ${nounOf(slot)}`;
}

/** How many videos the profile wants there. A film that shares its folder can have no extras. */
export function countWanted(media: Media, profile: Profile, slot: Slot): number {
  if (!isMainTrailer(slot) && media.sharesFolder) return 0;
  if (slot.season === 0) return profile.counts[slot.kind];
  return Number(profile.seasonTrailers && slot.kind === 'trailer' && slot.season in media.seasons);
}

export function slotsOf(media: Media, profile: Profile): Slot[] {
  const ids = { mediaId: media.id, profileId: profile.id };
  const seasons = Object.keys(media.seasons).map(Number);
  return [
    ...VIDEO_KINDS.map((kind) => ({ ...ids, kind, season: 0 })),
    ...seasons.map((season) => ({ ...ids, kind: 'trailer' as const, season })),
  ].filter((slot) => isMainTrailer(slot) || countWanted(media, profile, slot) > 0);
}
