import { VideoError } from '../../picking/video-source.js';
import { runFfprobe, type Stream } from './ffprobe.js';

export interface Probe {
  duration: number;
  width: number;
  height: number;
  videoCodec: string;
  pixelFormat: string | undefined;
  audioCodec: string;
}

/** What a file really holds. Throws a VideoError unless it has both a picture and sound. */
export async function probe(ffprobe: string, file: string, signal: AbortSignal): Promise<Probe> {
  const output = await runFfprobe(ffprobe, file, signal);
  if (!output) throw new VideoError('What arrived is not a playable video.');

  const streams = output.streams.filter((stream) => !stream.disposition?.attached_pic);
  const video = streams.find((stream) => stream.codec_type === 'video');
  const audio = streams.find((stream) => stream.codec_type === 'audio');
  if (!video) throw new VideoError('What arrived has no picture.');
  if (!audio) throw new VideoError('What arrived has no sound.');
  return {
    // The shortest, so that one whole stream cannot hide another that was cut off.
    duration: Math.min(output.format.duration ?? 0, lengthOf(video), lengthOf(audio)),
    width: video.width ?? 0,
    height: video.height ?? 0,
    videoCodec: video.codec_name,
    pixelFormat: video.pix_fmt,
    audioCodec: audio.codec_name,
  };
}

/** Sites round their lengths, so a little difference is normal. */
export function verifyLength({ duration }: Probe, expected: number | null | undefined): void {
  if (duration < 1) throw new VideoError('What arrived is empty.');
  if (!expected || Math.abs(duration - expected) <= Math.max(3, expected * 0.05)) return;
  const lengths = `${Math.round(duration)} s long instead of ${Math.round(expected)} s`;
  throw new VideoError(`What arrived is ${lengths}.`);
}

/** A cut without an encode starts at a key frame, which can leave this much more. */
const KEY_FRAME_SECONDS = 10;

/** `cutTo` is the length that should remain once SponsorBlock's segments are gone. */
export function verifyFetched(
  fetched: Probe,
  stated: number | null | undefined,
  cutTo: number | undefined,
): void {
  if (!stated || !cutTo || cutTo >= stated) return verifyLength(fetched, stated);
  if (cutTo < stated / 2) throw new VideoError('SponsorBlock marks most of it as not the trailer.');
  const longest = Math.min(stated, cutTo + KEY_FRAME_SECONDS);
  verifyLength(fetched, Math.min(longest, Math.max(cutTo, fetched.duration)));
}

/** Matroska gives a stream's length only as a tag, such as `00:02:11.480000000`. */
function lengthOf({ duration, tags }: Stream): number {
  const tagged = tags?.DURATION?.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return duration ?? (tagged || Infinity);
}
