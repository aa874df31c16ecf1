import { z } from 'zod';
import { runTool } from '../../system/run-tool.js';

// ffprobe writes most numbers as text, and leaves out or writes "N/A" for what it does not know.
const number = z.coerce.number().optional().catch(undefined);

const streamSchema = z.object({
  codec_type: z.string().default('data'),
  codec_name: z.string().default('unknown'),
  pix_fmt: z.string().optional(),
  width: number,
  height: number,
  channels: number,
  duration: number,
  avg_frame_rate: z.string().default('0/0'),
  disposition: z.object({ attached_pic: z.number() }).optional(),
  tags: z.object({ language: z.string(), DURATION: z.string() }).partial().optional(),
});

const outputSchema = z.object({
  format: z.object({
    format_long_name: z.string().default(''),
    duration: number,
    size: number,
    bit_rate: number,
  }),
  streams: z.array(streamSchema),
});

export type Stream = z.infer<typeof streamSchema>;

/** A file's container and streams, or undefined if ffprobe cannot read it. */
export async function runFfprobe(ffprobe: string, file: string, signal?: AbortSignal) {
  const args = ['-v', 'error', '-of', 'json', '-show_format', '-show_streams', `file:${file}`];
  const { ok, stdout } = await runTool(ffprobe, args, { signal, timeout: 60_000 });
  return ok ? outputSchema.safeParse(JSON.parse(stdout)).data : undefined;
}
