import type { Standing, VideoKind } from '../api/types';

/** Which of a title's videos is meant. */
export type Slot = Pick<Standing, 'profileId' | 'kind' | 'season'>;

export const KINDS: Record<VideoKind, { one: string; many: string }> = {
  trailer: { one: 'Trailer', many: 'Trailers' },
  teaser: { one: 'Teaser', many: 'Teasers' },
  clip: { one: 'Clip', many: 'Clips' },
  featurette: { one: 'Featurette', many: 'Featurettes' },
  'behind-the-scenes': { one: 'Behind the scenes', many: 'Behind the scenes' },
};

export function slotOf({ profileId, kind, season }: Slot): Slot {
  return { profileId, kind, season };
}

export function slotKey({ profileId, kind, season }: Slot): string {
  return `${profileId}/${kind}/${season}`;
}

export function sameSlot(a: Slot, b: Slot): boolean {
  return slotKey(a) === slotKey(b);
}

/** `Teaser`, or `Season 2 trailer`. */
export function slotName({ kind, season }: Pick<Slot, 'kind' | 'season'>): string {
  const name = KINDS[kind].one;
  return season > 0 ? `Season ${season} ${name.toLowerCase()}` : name;
}
