import { createHash } from 'node:crypto';
import { CODEC_LABELS, type Format } from './video-formats.js';
import type { AudioTrack, Video, VideoFault } from './videos.js';

export type Block = 'rate-limit' | 'bot-check';

// Recent yt-dlp adds this to every reason that says "sign in".
const COOKIE_HINT = 'Use --cookies-from-browser or --cookies for the authentication.';

const BLOCKS: Record<Block, string> = {
  'rate-limit':
    "Video unavailable. This content isn't available, try again later. The current session has been rate-limited by YouTube for up to an hour.",
  'bot-check': `Sign in to confirm you’re not a bot. ${COOKIE_HINT}`,
};

const REFUSALS: Partial<Record<VideoFault, string>> = {
  private: `Private video. Sign in if you've been granted access to this video. ${COOKIE_HINT}`,
  removed: 'Video unavailable. This video has been removed by the uploader',
  age: `Sign in to confirm your age. This video may be inappropriate for some users. ${COOKIE_HINT}`,
  geo: 'The uploader has not made this video available in your country\nThis video is available in Iceland, Norway.\nYou might want to use a VPN or a proxy server (with --proxy) to workaround.',
};

/** Why YouTube would not play this video, in its own words. */
export function refusal(video: Video | undefined, block: Block | null): string | undefined {
  if (block) return BLOCKS[block];
  if (!video) return 'Video unavailable';
  if (video.liveStatus === 'is_upcoming') return 'This live event will begin in 3 days.';
  return video.fault && REFUSALS[video.fault];
}

/** A search result, which has no upload date, language or formats. */
export function flatEntry(video: Video): object {
  const isShort = video.shape === 'portrait' && (video.duration ?? Infinity) <= 60;
  return {
    _type: 'url',
    ie_key: 'Youtube',
    url: isShort ? `https://www.youtube.com/shorts/${video.id}` : watchUrl(video),
    ...sharedFields(video),
    live_status: video.liveStatus ?? null,
    availability: null,
    release_timestamp: null,
    timestamp: null,
  };
}

export function fullInfo(video: Video, formats: Format[], origin: string): object {
  return {
    ...sharedFields(video),
    webpage_url: watchUrl(video),
    uploader: video.channel,
    upload_date: video.uploadDate?.replaceAll('-', ''),
    language: video.language,
    live_status: video.liveStatus ?? 'not_live',
    availability: 'public',
    age_limit: 0,
    subtitles: Object.fromEntries(
      Object.keys(video.subtitles ?? {}).map((language) => [
        language,
        [{ ext: 'vtt', url: `${origin}/subtitles/${video.id}/${language}` }],
      ]),
    ),
    formats: formats.map(({ id, codec, ext, size, muxed, track }) => ({
      format_id: id,
      url: `${origin}/stream/${video.id}/${id}`,
      ext,
      ...(size
        ? { ...size, vcodec: CODEC_LABELS[codec], acodec: 'none', dynamic_range: 'SDR' }
        : { vcodec: 'none', acodec: CODEC_LABELS[codec], language: video.language }),
      ...(muxed && { acodec: CODEC_LABELS.aac }),
      ...(track && trackLabels(track, video.labels === 'old')),
    })),
  };
}

/** One video's entry in a reply of SponsorBlock's API. */
export function sponsorSegments({ id, duration, sponsored }: Video): object {
  const segments = (Array.isArray(sponsored) ? sponsored : []).map((segment) => ({
    ...{ segment, category: 'sponsor', actionType: 'skip', videoDuration: duration },
  }));
  return { videoID: id, segments };
}

/** Current yt-dlp ranks the original above the default. The old one knows only the default. */
function trackLabels({ language, name, isDefault, kbps }: AudioTrack, old: boolean): object {
  const described = name.includes('descriptive');
  let preference = described ? -10 : -1;
  if (old && isDefault) preference = 10;
  else if (!old && !described && name.includes('original')) preference = 10;
  else if (!old && !described && isDefault) preference = 5;
  return {
    format_note: `${name}${isDefault ? ' (default)' : ''}, medium`,
    language: preference === -10 ? `${language}-desc` : language,
    language_preference: preference,
    tbr: kbps,
  };
}

function sharedFields(video: Video): object {
  const channelId = `UC${createHash('md5').update(video.channel).digest('base64url')}`;
  const unfinished = video.liveStatus === 'is_live' || video.liveStatus === 'is_upcoming';
  return {
    id: video.id,
    title: video.title,
    description: null,
    duration: unfinished ? null : video.duration,
    channel: video.channel,
    channel_id: channelId,
    channel_url: `https://www.youtube.com/channel/${channelId}`,
    uploader_id: video.channelHandle,
    thumbnails: [],
    [unfinished ? 'concurrent_view_count' : 'view_count']: video.views,
  };
}

function watchUrl(video: Video): string {
  return `https://www.youtube.com/watch?v=${video.id}`;
}
