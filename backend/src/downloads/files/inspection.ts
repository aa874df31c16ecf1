import { z } from 'zod';
import { Problem } from '../../problem.js';
import { runTool } from '../../system/run-tool.js';
import type { FileDetails } from './schemas.js';

const number = z.coerce.number().optional().catch(undefined);
const outputSchema = z.object({
  format: z.object({
    format_long_name: z.string().default(''),
    duration: number,
    size: number,
    bit_rate: number,
  }),
  streams: z.array(
    z.object({
      codec_type: z.string().default('data'),
      codec_name: z.string().default('unknown'),
      width: number,
      height: number,
      channels: number,
      avg_frame_rate: z.string().default('0/0'),
      disposition: z.object({ attached_pic: z.number() }).optional(),
      tags: z.object({ language: z.string().optional() }).optional(),
    }),
  ),
});

/** All that ffprobe says of a file that a user might want to know. */
export async function detailsOf(ffprobe: string, file: string): Promise<FileDetails> {
  const args = ['-v', 'error', '-of', 'json', '-show_format', '-show_streams', `file:${file}`];
  const { ok, stdout } = await runTool(ffprobe, args, { timeout: 60_000 });
  if (!ok) throw new Problem('conflict', 'That file is not a playable video.');
  const { format, streams } = outputSchema.parse(JSON.parse(stdout));
  return {
    container: format.format_long_name,
    duration: format.duration ?? 0,
    size: format.size ?? 0,
    bitRate: format.bit_rate ?? 0,
    streams: streams.map(
      ({ codec_type, codec_name, avg_frame_rate, disposition, tags, ...sizes }) => {
        const [frames = 0, seconds = 0] = avg_frame_rate.split('/').map(Number);
        const frameRate = frames && seconds ? Number((frames / seconds).toFixed(3)) : undefined;
        const language = tags?.language === 'und' ? undefined : tags?.language;
        const isCover = disposition?.attached_pic === 1;
        return { ...sizes, type: codec_type, codec: codec_name, frameRate, isCover, language };
      },
    ),
  };
}

/** A file that was cut off keeps the length in its header, so only its last seconds can tell. */
export async function reachesItsEnd(
  ffprobe: string,
  file: string,
  seconds: number,
  signal: AbortSignal,
): Promise<boolean> {
  const near = Math.max(0, seconds - 3);
  const packets = [
    '-read_intervals',
    `${near}%`,
    '-show_entries',
    'packet=pts_time',
    '-of',
    'csv=p=0',
  ];
  const args = ['-v', 'error', ...packets, `file:${file}`];
  const { stdout, timedOut } = await runTool(ffprobe, args, { timeout: 60_000, signal });
  return timedOut || stdout.split('\n').some((time) => parseFloat(time) >= near);
}
