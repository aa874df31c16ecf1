export type VideoSite = 'youtube' | 'vimeo' | 'dailymotion';

export interface VideoLink {
  site: VideoSite;
  id: string;
  /** Canonical, and always https. */
  url: string;
}

const YOUTUBE_ID = /^[\w-]{11}$/;
/** Embed paths that have the length of an id. */
const NOT_IDS = new Set(['videoseries', 'live_stream']);
const VIMEO_PATH =
  /^\/(?:video\/|channels\/[^/]+\/|groups\/[^/]+\/videos\/)?(\d+)(?:\/([\da-f]+))?\/?$/;

/** Reads a link from an NFO file or a server. Only a video on a known site counts. */
export function parseVideoLink(text: string): VideoLink | null {
  const link = text.trim().replaceAll('&amp;', '&');
  if (YOUTUBE_ID.test(link)) return youtube(link);

  const url = toUrl(link);
  if (!url || url.username || url.password || url.port) return null;
  const host = url.hostname.toLowerCase().replace(/^(?:www|m)\./, '');
  const query = (name: string) => url.searchParams.get(name) ?? undefined;
  const inPath = (pattern: RegExp) => pattern.exec(url.pathname)?.[1];

  if (url.protocol === 'plugin:') {
    return host === 'plugin.video.youtube' ? youtube(query('video_id') ?? query('videoid')) : null;
  }
  if (url.protocol !== 'https:' && url.protocol !== 'http:') return null;
  switch (host) {
    case 'youtube.com':
    case 'music.youtube.com':
    case 'youtube-nocookie.com':
      if (/^\/watch\/?$/.test(url.pathname)) return youtube(query('v'));
      return youtube(inPath(/^\/(?:embed|shorts|live|v)\/([^/]+)\/?$/));
    case 'youtu.be':
      return youtube(inPath(/^\/([^/]+)\/?$/));
    case 'vimeo.com':
    case 'player.vimeo.com': {
      const [, id, hash] = VIMEO_PATH.exec(url.pathname) ?? [];
      return vimeo(id, hash ?? query('h'));
    }
    case 'dailymotion.com':
      return dailymotion(inPath(/^\/(?:embed\/)?video\/([^/_]+)/));
    case 'geo.dailymotion.com':
      return dailymotion(query('video'));
    case 'dai.ly':
      return dailymotion(inPath(/^\/([^/]+)\/?$/));
    default:
      return null;
  }
}

function toUrl(link: string): URL | null {
  const absolute = /^[a-z][a-z\d+-]*:/i.test(link) ? link : `https://${link.replace(/^\/\//, '')}`;
  return URL.canParse(absolute) ? new URL(absolute) : null;
}

function youtube(id = ''): VideoLink | null {
  if (!YOUTUBE_ID.test(id) || NOT_IDS.has(id)) return null;
  return { site: 'youtube', id, url: `https://www.youtube.com/watch?v=${id}` };
}

/** An unlisted video plays only with its hash. */
function vimeo(id: string | undefined, hash = ''): VideoLink | null {
  if (!id) return null;
  const suffix = /^[\da-f]{6,20}$/.test(hash) ? `/${hash}` : '';
  return { site: 'vimeo', id, url: `https://vimeo.com/${id}${suffix}` };
}

function dailymotion(id = ''): VideoLink | null {
  if (!/^[xk][a-z\d]{2,30}$/i.test(id)) return null;
  return { site: 'dailymotion', id, url: `https://www.dailymotion.com/video/${id}` };
}
