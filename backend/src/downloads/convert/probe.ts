import { z } from 'zod';
import { VideoError } from '../../picking/video-source.js';
import { runTool } from '../../system/run-tool.js';

export interface Probe {
  duration: number;
  width: number;
  height: number;
  videoCodec: string;
  pixelFormat: string | undefined;
  audioCodec: string;
}

const outputSchema = z.object({
  format: z.object({ duration: z.coerce.number().catch(0) }),
  streams: z.array(
    z.object({
      codec_type: z.string().optional(),
      codec_name: z.string().default('unknown'),
      pix_fmt: z.string().optional(),
      width: z.number().default(0),
      height: z.number().default(0),
      duration: z.coerce.number().catch(Infinity),
      disposition: z.object({ attached_pic: z.number() }).optional(),
    }),
  ),
});

/** What a file really holds. Throws a VideoError unless it has both a picture and sound. */
export async function probe(ffprobe: string, file: string, signal: AbortSignal): Promise<Probe> {
  const args = ['-v', 'error', '-of', 'json', '-show_format', '-show_streams', `file:${file}`];
  const result = await runTool(ffprobe, args, { signal, timeout: 60_000 });
  const output = result.ok ? outputSchema.safeParse(JSON.parse(result.stdout)).data : undefined;
  if (!output) throw new VideoError('What arrived is not a playable video.');

  const streams = output.streams.filter((stream) => !stream.disposition?.attached_pic);
  const video = streams.find((stream) => stream.codec_type === 'video');
  const audio = streams.find((stream) => stream.codec_type === 'audio');
  if (!video) throw new VideoError('What arrived has no picture.');
  if (!audio) throw new VideoError('What arrived has no sound.');
  return {
    // The shortest, so that one whole stream cannot hide another that was cut off.
    duration: Math.min(output.format.duration, video.duration, audio.duration),
    width: video.width,
    height: video.height,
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
