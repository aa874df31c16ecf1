import { randomBytes } from 'node:crypto';

export type VideoFault =
  | 'private'
  | 'removed'
  | 'age'
  | 'geo'
  /** The metadata loads and the media gives 403. */
  | 'forbidden'
  /** The media gives 403 until a second extraction, as if the first had come from elsewhere. */
  | 'tied'
  /** The media is bytes that no player reads. */
  | 'corrupt'
  /** The media plays, but is far shorter than the stated duration. */
  | 'truncated'
  /** Half of the media arrives, and the rest only after `site.release()`. */
  | 'stall'
  /** The connection drops half-way through whatever is asked for. */
  | 'cut'
  /** The media has no length and never ends. */
  | 'endless';

export interface AudioTrack {
  language: string;
  /** As YouTube shows it: `English original`, `German`, `English descriptive`. */
  name: string;
  isDefault?: boolean;
  kbps?: number;
}

/** A video on the stand-in site. The site reads it at each request, so a test may change it. */
export interface Video {
  id: string;
  title: string;
  channel: string;
  /** Such as `@lantern`. */
  channelHandle?: string;
  /** Seconds, or null when the site does not say. */
  duration: number | null;
  views: number;
  /** `YYYYMMDD` or `YYYY-MM-DD`. */
  uploadDate?: string;
  language?: string;
  liveStatus?: 'is_live' | 'is_upcoming' | 'was_live';
  shape: 'landscape' | 'widescreen' | 'portrait';
  formats: 'all' | 'webm-only' | 'with-muxed' | 'muxed-only';
  /** Without these it has one track, with no label. */
  tracks?: AudioTrack[];
  /** `old` ranks the tracks as yt-dlp 2023.03.04 does. */
  labels?: 'old';
  /** WebVTT by language. One that is null is listed, but answers 429. */
  subtitles?: Record<string, string | null>;
  /** What the site's SponsorBlock API, at `site.url`, marks: start and end in seconds. */
  sponsored?: [number, number][] | 'outage';
  searchable: boolean;
  fault?: VideoFault;
  bytesPerSecond?: number;
}

export type NewVideo = Partial<Video> & { title: string };

export const DEFAULT_SECONDS = 45;

export function createVideo(video: NewVideo): Video {
  return {
    ...video,
    id: video.id ?? randomBytes(8).toString('base64url'),
    channel: video.channel ?? 'Lantern Pictures',
    duration: video.duration === undefined ? DEFAULT_SECONDS : video.duration,
    views: video.views ?? 250_000,
    shape: video.shape ?? 'landscape',
    formats: video.formats ?? 'all',
    searchable: video.searchable ?? true,
  };
}

/** Videos that share a word with the query: most shared words first, then in the order given. */
export function searchVideos(videos: Video[], query: string): Video[] {
  const asked = new Set(words(query));
  const shared = (video: Video) => new Set(words(video.title).filter((w) => asked.has(w))).size;
  return videos
    .filter((video) => video.searchable && shared(video) > 0)
    .sort((a, b) => shared(b) - shared(a));
}

function words(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}
