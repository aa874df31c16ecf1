import type { Profile } from '../../profiles/repository.js';
import type { Probe } from './probe.js';

export interface ConvertPlan {
  /** Whether any stream is encoded, rather than copied. */
  encodes: boolean;
  /** ffmpeg's output options. */
  args: string[];
}

/** How to make an MP4 of H.264 and AAC. Only a stream that does not fit is encoded. */
export function planConversion(source: Probe, { maxResolution }: Profile): ConvertPlan {
  // A resolution names a 16:9 frame, either way up, so that 1920x800 counts as 1080p.
  const [short, long] = [source.width, source.height].sort((a, b) => a - b) as [number, number];
  const scale = Math.min(1, maxResolution / short, (maxResolution * 16) / 9 / long);
  // Sites round frame sizes up, to 854x480 or 1920x1088.
  const fits = scale > 0.98;
  const copyVideo = fits && source.videoCodec === 'h264' && source.pixelFormat === 'yuv420p';
  const copyAudio = source.audioCodec === 'aac';

  const even = (side: number): number => 2 * Math.round((side * (fits ? 1 : scale)) / 2);
  const filter = `scale=${even(source.width)}:${even(source.height)},format=yuv420p`;
  const encodeVideo = ['libx264', '-preset', 'veryfast', '-crf', '21', '-vf', filter];
  return {
    encodes: !copyVideo || !copyAudio,
    args: [
      ...['-map', '0:V:0', '-map', '0:a:0'],
      ...['-c:v', ...(copyVideo ? ['copy'] : encodeVideo)],
      ...['-c:a', ...(copyAudio ? ['copy'] : ['aac', '-b:a', '160k'])],
      // The index goes first, so that playing starts before the whole file has loaded.
      ...['-movflags', '+faststart', '-f', 'mp4'],
    ],
  };
}
