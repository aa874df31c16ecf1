import { Problem } from '../../problem.js';
import { runTool } from '../../system/run-tool.js';
import { runFfprobe, type Stream } from '../convert/ffprobe.js';
import type { FileDetails } from './schemas.js';

/** All that ffprobe says of a file that a user might want to know. */
export async function detailsOf(ffprobe: string, file: string): Promise<FileDetails> {
  const output = await runFfprobe(ffprobe, file);
  if (!output) throw new Problem('conflict', 'That file is not a playable video.');
  const { format, streams } = output;
  return {
    container: format.format_long_name,
    duration: format.duration ?? 0,
    size: format.size ?? 0,
    bitRate: format.bit_rate ?? 0,
    streams: streams.map(streamDetails),
  };
}

function streamDetails(stream: Stream): FileDetails['streams'][number] {
  const { codec_type: type, codec_name: codec, width, height, channels, tags } = stream;
  const [frames = 0, seconds = 0] = stream.avg_frame_rate.split('/').map(Number);
  return {
    ...{ type, codec, width, height, channels },
    frameRate: frames && seconds ? Number((frames / seconds).toFixed(3)) : undefined,
    isCover: stream.disposition?.attached_pic === 1,
    language: tags?.language === 'und' ? undefined : tags?.language,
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
