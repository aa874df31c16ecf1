import { EventEmitter, once } from 'node:events';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sendJson, serveOnLoopback } from './loopback.js';
import { sendMedia } from './media-transfer.js';
import { makeStream, makeVideoFile } from './streams.js';
import { formatsOf, type Format } from './video-formats.js';
import { flatEntry, fullInfo, refusal, sponsorSegments, type Block } from './video-replies.js';
import { createVideo, DEFAULT_SECONDS, searchVideos, type NewVideo, type Video } from './videos.js';

export type { NewVideo, Video, VideoFault } from './videos.js';

export interface SiteRequest {
  type: 'search' | 'extract' | 'stream';
  query?: string;
  /** The video's id, or the name given to `fileUrl`. */
  id?: string;
  /** The stream's format id. */
  format?: string;
  /** Milliseconds since the epoch. */
  at: number;
}

export interface VideoSite {
  url: string;
  /** Merge this into the environment of whatever runs yt-dlp. */
  env: Record<string, string>;
  requests: SiteRequest[];
  /** Hears of each request, whose answer waits for it. */
  onRequest?: (request: SiteRequest) => Promise<void>;
  add(video: NewVideo): Video;
  /** Both kinds refuse extraction. A rate limit also answers searches with 429. */
  block(kind: Block | null): void;
  /** Clears every `stall` fault and lets the stalled transfers finish. */
  release(): void;
  /** A plain 45-second video file, which yt-dlp's generic extractor reads. */
  fileUrl(name: `${string}.${'mp4' | 'webm'}`): string;
  close(): Promise<void>;
}

/**
 * A stand-in for YouTube, which the real yt-dlp reaches through the plug-in in this folder.
 * yt-dlp starts a third faster than it does for users, unless a benchmark asks for `usualStart`.
 */
export async function startVideoSite({
  titleCards = false,
  usualStart = false,
} = {}): Promise<VideoSite> {
  const videos = new Map<string, Video>();
  const requests: SiteRequest[] = [];
  const stalls = new EventEmitter().setMaxListeners(0);
  const offered = (video: Video) => formatsOf(video, titleCards ? 360 : Infinity);
  let block: Block | null = null;

  async function record(details: Omit<SiteRequest, 'at'>) {
    const request = { ...details, at: Date.now() };
    requests.push(request);
    await site.onRequest?.(request);
  }

  async function search(response: ServerResponse, query: string) {
    await record({ type: 'search', query });
    if (block === 'rate-limit') return response.writeHead(429).end();
    sendJson(response, { entries: searchVideos([...videos.values()], query).map(flatEntry) });
  }

  async function extract(response: ServerResponse, id: string) {
    await record({ type: 'extract', id });
    const video = videos.get(id);
    const error = refusal(video, block);
    sendJson(response, video && !error ? fullInfo(video, offered(video), origin) : { error });
  }

  async function stream(request: IncomingMessage, response: ServerResponse, path: string[]) {
    const [id = '', formatId] = path;
    await record({ type: 'stream', id, format: formatId });
    const video = videos.get(id);
    const format = video && offered(video).find((offer) => offer.id === formatId);
    if (!video || !format) return response.writeHead(404).end();
    const extractions = requests.filter((each) => each.type === 'extract' && each.id === id);
    const isTied = video.fault === 'tied' && extractions.length < 2;
    if (video.fault === 'forbidden' || isTied) return response.writeHead(403).end();
    await sendMedia(request, response, {
      stalledUntil: video.fault === 'stall' ? once(stalls, 'release') : undefined,
      cut: video.fault === 'cut',
      endless: video.fault === 'endless' || video.liveStatus === 'is_live',
      bytesPerSecond: video.bytesPerSecond,
      type: `${format.size ? 'video' : 'audio'}/${format.ext === 'webm' ? 'webm' : 'mp4'}`,
      bytes: await streamBytes(video, format, titleCards),
    });
  }

  async function file(request: IncomingMessage, response: ServerResponse, name: string) {
    await record({ type: 'stream', id: name });
    const ext = name.endsWith('.webm') ? 'webm' : 'mp4';
    const bytes = await readFile(await makeVideoFile(ext, DEFAULT_SECONDS));
    await sendMedia(request, response, { bytes, type: `video/${ext}` });
  }

  function subtitles(response: ServerResponse, [id = '', language = '']: string[]) {
    const text = videos.get(id)?.subtitles?.[language];
    response.writeHead(text ? 200 : 429).end(text ?? undefined);
  }

  function sponsorBlock(response: ServerResponse) {
    const all = [...videos.values()];
    if (all.some(({ sponsored }) => sponsored === 'outage')) return response.writeHead(503).end();
    sendJson(response, all.map(sponsorSegments));
  }

  const { origin, close } = await serveOnLoopback((request, response, url) => {
    const [, route, ...rest] = url.pathname.split('/').map(decodeURIComponent);
    if (route === 'search') return search(response, url.searchParams.get('q') ?? '');
    if (route === 'extract') return extract(response, url.searchParams.get('id') ?? '');
    if (route === 'stream') return stream(request, response, rest);
    if (route === 'subtitles') return subtitles(response, rest);
    if (route === 'api') return sponsorBlock(response);
    if (route === 'files') return file(request, response, rest.join('/'));
    response.writeHead(404).end();
  });

  const site: VideoSite = {
    url: origin,
    env: {
      PYTHONPATH: (usualStart ? ['.'] : ['.', 'quick-python'])
        .map((folder) => fileURLToPath(new URL(folder, import.meta.url)))
        .join(delimiter),
      PYTHONDONTWRITEBYTECODE: '1',
      STAND_IN_SITE_URL: origin,
      // A yt-dlp that did not load the plug-in fails here instead of reaching the real site.
      https_proxy: origin,
      no_proxy: '127.0.0.1,localhost',
    },
    requests,
    add(details) {
      const video = createVideo(details);
      videos.set(video.id, video);
      return video;
    },
    block(kind) {
      block = kind;
    },
    release() {
      for (const video of videos.values()) if (video.fault === 'stall') video.fault = undefined;
      stalls.emit('release');
    },
    fileUrl: (name) => `${origin}/files/${encodeURIComponent(name)}`,
    close,
  };
  return site;
}

async function streamBytes(video: Video, format: Format, titleCard: boolean): Promise<Buffer> {
  if (video.fault === 'corrupt') return Buffer.alloc(40_000, 'not a video ');
  const stated = video.duration ?? DEFAULT_SECONDS;
  const seconds = video.fault === 'truncated' ? Math.ceil(stated / 10) : stated;
  if (format.muxed) return readFile(await makeVideoFile('mp4', seconds));
  return readFile(await makeStream(format, seconds, titleCard ? video.title : undefined));
}
