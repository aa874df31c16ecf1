import type { Link, PickRequest } from '../picking/picker.js';
import { parseVideoLink } from '../picking/video-link.js';
import { wantsPin, type Situation } from './obstacle.js';

export function pickRequestFor(situation: Situation): PickRequest {
  const { media, profile } = situation;
  const pin: Link[] = media.pinnedUrl ? [{ source: 'pin', url: media.pinnedUrl }] : [];
  // Anyone can write an NFO file, so its link is followed only to a known video site.
  const listed = media.sources.flatMap(({ type, entry }): Link[] => {
    const link = parseVideoLink(entry.trailerLink ?? '');
    return link ? [{ source: type === 'folder' ? 'nfo' : 'radarr', url: link.url }] : [];
  });
  // Someone who asks for one video wants to hear that it failed, not to get another.
  const pinOnly = wantsPin(situation);
  return {
    media: media.facts,
    languages: profile.languages,
    links: pinOnly ? pin : [...pin, ...listed],
    search: !pinOnly,
  };
}
