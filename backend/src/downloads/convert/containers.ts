import type { ConversionSettings } from '../../profiles/conversion-schemas.js';

export type Container = ConversionSettings['container'];
export type VideoCodec = Exclude<ConversionSettings['videoCodec'], 'keep'>;
export type AudioCodec = Exclude<ConversionSettings['audioCodec'], 'keep'>;

interface ContainerFacts {
  /** The first of each list replaces a stream that was to be kept but does not fit. */
  video: readonly [VideoCodec, ...VideoCodec[]];
  audio: readonly [AudioCodec, ...AudioCodec[]];
  subtitles: string;
  muxer: string[];
}

export const CONTAINERS: Record<Container, ContainerFacts> = {
  mp4: {
    video: ['h264', 'h265', 'vp9', 'av1'],
    audio: ['aac', 'ac3', 'eac3', 'flac', 'opus'],
    subtitles: 'mov_text',
    // The index goes first, so that playing starts at once. ffmpeg 5 calls FLAC here experimental.
    muxer: ['-movflags', '+faststart', '-strict', 'experimental', '-f', 'mp4'],
  },
  mkv: {
    video: ['h264', 'h265', 'vp8', 'vp9', 'av1'],
    audio: ['aac', 'ac3', 'eac3', 'flac', 'opus'],
    subtitles: 'srt',
    muxer: ['-f', 'matroska'],
  },
  webm: {
    video: ['vp9', 'vp8', 'av1'],
    audio: ['opus'],
    subtitles: 'webvtt',
    muxer: ['-f', 'webm'],
  },
};
