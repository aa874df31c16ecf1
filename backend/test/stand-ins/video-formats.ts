import type { AudioTrack, Video } from './videos.js';

export type Codec = 'h264' | 'vp9' | 'aac' | 'opus';

export interface Format {
  /** YouTube's number for this codec and size. */
  id: string;
  codec: Codec;
  ext: 'mp4' | 'm4a' | 'webm';
  size?: { width: number; height: number };
  /** A picture with AAC sound in it. */
  muxed?: boolean;
  track?: AudioTrack;
}

export const CODEC_LABELS: Record<Codec, string> = {
  h264: 'avc1.4d401f',
  vp9: 'vp09.00.31.08',
  aac: 'mp4a.40.2',
  opus: 'opus',
};

/** As on YouTube, H.264 stops at 1080p and VP9 goes higher. */
const LADDER = [
  { id: '134', codec: 'h264', lines: 360 },
  { id: '243', codec: 'vp9', lines: 360 },
  { id: '136', codec: 'h264', lines: 720 },
  { id: '247', codec: 'vp9', lines: 720 },
  { id: '137', codec: 'h264', lines: 1080 },
  { id: '248', codec: 'vp9', lines: 1080 },
  { id: '271', codec: 'vp9', lines: 1440 },
] as const;

const AUDIO: Format[] = [
  { id: '140', codec: 'aac', ext: 'm4a' },
  { id: '251', codec: 'opus', ext: 'webm' },
];

const MUXED: Format = {
  id: '18',
  codec: 'h264',
  ext: 'mp4',
  size: { width: 640, height: 360 },
  muxed: true,
};

/** The streams on offer. Each really has the size it states. */
export function formatsOf(video: Video, maxLines: number): Format[] {
  const inEachTrack = (format: Format): Format[] =>
    video.tracks?.map((track, index) => ({ ...format, id: `${format.id}-${index}`, track })) ?? [
      format,
    ];
  if (video.formats === 'muxed-only') return inEachTrack(MUXED);
  const sounds = [...AUDIO, ...(video.formats === 'with-muxed' ? [MUXED] : [])].flatMap(
    inEachTrack,
  );
  const webmOnly = video.formats === 'webm-only';
  // A WebM-only video is there to be re-encoded, which is quick only when it is small.
  const pictures = LADDER.filter(({ lines }) => lines <= (webmOnly ? 360 : maxLines)).map(
    ({ id, codec, lines }): Format => ({
      id,
      codec,
      ext: codec === 'h264' ? 'mp4' : 'webm',
      size: sizeOf(video.shape, lines),
    }),
  );
  return [...sounds, ...pictures].filter(({ ext }) => !webmOnly || ext === 'webm');
}

function sizeOf(shape: Video['shape'], lines: number): { width: number; height: number } {
  const long = (lines * 16) / 9;
  if (shape === 'portrait') return { width: lines, height: long };
  return { width: long, height: shape === 'widescreen' ? 2 * Math.floor(long / 4.8) : lines };
}
