import { parseVideoLink } from '../../picking/video-link.js';
import type { VideoFacts } from '../../picking/video-source.js';

/** The metadata to embed. Another site's address is left out, as it may hold a key. */
export function tagsOf({ title, channel, uploadYear, url }: VideoFacts): Record<string, string> {
  const link = parseVideoLink(url);
  const comment = link?.site === 'youtube' ? link.url : null;
  return Object.fromEntries(
    Object.entries({ title, artist: channel, date: uploadYear, comment })
      .filter(([, value]) => value)
      .map(([name, value]) => [
        name,
        String(value)
          .replace(/\p{Cc}/gu, ' ')
          .slice(0, 500),
      ]),
  );
}
