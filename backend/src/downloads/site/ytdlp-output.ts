import { z } from 'zod';
import { VideoError, type VideoFacts } from '../../picking/video-source.js';
import { parseVideoLink } from '../../picking/video-link.js';
import type { DownloadProgress } from '../progress.js';
import { PROGRESS_MARK } from './ytdlp-args.js';

/** A video whose streams are known, ready to be fetched. */
export interface Video {
  facts: VideoFacts;
  /** All that yt-dlp said, to be handed back to it. */
  info: string;
  /** The size of each stream that it will fetch, where the site tells. */
  streamSizes: (number | null)[];
}

const text = z.string().nullish().catch(null);
const number = z.number().nullish().catch(null);
const stream = z.object({ filesize: number, filesize_approx: number });

// Any field but the id may be null or absent, and which ones are differs between versions.
const infoSchema = z.object({
  _type: text,
  id: z.string(),
  url: text,
  title: text,
  channel: text,
  channel_id: text,
  uploader: text,
  uploader_id: text,
  language: text,
  duration: number,
  view_count: number,
  live_status: text,
  is_live: z.boolean().nullish().catch(null),
  width: number,
  height: number,
  upload_date: text,
  requested_formats: z.array(stream).nullish().catch(null),
});

type Info = z.infer<typeof infoSchema>;

export function parseSearch(stdout: string): VideoFacts[] {
  return stdout.split('\n').flatMap((line) => {
    const info = parseInfo(line);
    const link = info && parseVideoLink(info.id);
    if (!info || !link) return [];
    // The address of a Short is the only sign that a search gives of one.
    return toFacts(info, info.url?.includes('/shorts/') ? info.url : link.url);
  });
}

export function parseVideo(stdout: string, url: string): Video {
  const info = parseInfo(stdout);
  if (!info) throw new VideoError('yt-dlp described it in a way that cannot be read.');
  if (info._type === 'playlist') throw new VideoError('That is a playlist, not one video.', true);
  const streams = info.requested_formats ?? [{ filesize: null, filesize_approx: null }];
  const streamSizes = streams.map((each) => each.filesize ?? each.filesize_approx ?? null);
  return { facts: toFacts(info, url), info: stdout, streamSizes };
}

/** yt-dlp counts each stream from zero. This turns its lines into one figure for the whole. */
export function progressReader(
  streamSizes: (number | null)[],
): (line: string) => DownloadProgress | undefined {
  let finished = 0;
  let stream = 0;
  let last = 0;
  return (line) => {
    const [mark, ...fields] = line.split(' ');
    const [bytes = NaN, size = NaN, speed = NaN] = fields.map(Number);
    if (mark !== PROGRESS_MARK || Number.isNaN(bytes)) return undefined;
    if (bytes < last) {
      finished += last;
      stream++;
    }
    last = bytes;

    const toCome = streamSizes
      .slice(stream + 1)
      .reduce<number>((sum, next) => sum + (next ?? 0), 0);
    const total = finished + size + toCome;
    const left = Math.max(0, total - finished - bytes);
    const known = (value: number) => (Number.isFinite(value) ? Math.round(value) : undefined);
    return {
      stage: 'fetching',
      percent: known(100 * (1 - left / total)),
      bytesPerSecond: known(speed),
      secondsLeft: known(left / speed),
    };
  };
}

function parseInfo(json: string): Info | undefined {
  try {
    return infoSchema.parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}

function toFacts(info: Info, url: string): VideoFacts {
  return {
    id: info.id,
    url,
    title: info.title ?? '',
    channel: info.channel ?? info.uploader,
    channelId: info.channel_id,
    channelHandle: info.uploader_id,
    language: info.language,
    duration: info.duration,
    views: info.view_count,
    liveStatus: info.is_live ? 'is_live' : info.live_status,
    width: info.width,
    height: info.height,
    uploadYear: Number(info.upload_date?.slice(0, 4)) || null,
  };
}
