import { CONTAINERS } from '../convert/containers.js';
import type { FileDetails } from '../files/schemas.js';
import { remuxSchema, type Remux } from './schemas.js';

export type Plan =
  { how: 'direct' } | { how: 'remux'; remux: Remux } | { how: 'none'; reason: string };

const SOUND = {
  mp4: { codec: 'aac', encoder: 'aac' },
  webm: { codec: 'opus', encoder: 'libopus' },
};

/** A playlist with a video's name would have ffmpeg read whichever files it lists. */
const VIDEO_FORMATS = 'matroska,webm,mov,avi,mpegts,mpeg,asf,flv,ogg';

/** The least work that lets a player play a file. The picture is never encoded again. */
export function planPlayback(
  extension: string,
  file: Pick<FileDetails, 'container' | 'streams'>,
  plays: ReadonlySet<string>,
): Plan {
  const [video, audio] = ['video', 'audio'].map(
    (type) => file.streams.find((stream) => stream.type === type && !stream.isCover)?.codec,
  );
  if (!video) return { how: 'none', reason: 'The file has no picture.' };

  const fits = (container: string, codec?: string) => !codec || plays.has(`${container}/${codec}`);
  const possible = remuxSchema.shape.container.options.filter((each) => fits(each, video));
  const asItIs = possible.filter((each) => fits(each, audio));
  if (asItIs.some((each) => each === containerOf(extension, file.container)))
    return { how: 'direct' };
  if (asItIs[0]) return { how: 'remux', remux: { container: asItIs[0], audio: 'copy' } };

  const container = possible.find((each) => fits(each, SOUND[each].codec));
  if (container) return { how: 'remux', remux: { container, audio: 'convert' } };
  const part = possible.length > 0 ? `sound (${audio})` : `picture (${video})`;
  return { how: 'none', reason: `This browser cannot play the file’s ${part}.` };
}

export function remuxArgs(source: string, { container, audio }: Remux, target: string): string[] {
  // Some containers, such as AVI, keep no times of display.
  const input = ['-fflags', '+genpts', '-format_whitelist', VIDEO_FORMATS, '-i', `file:${source}`];
  const sound = audio === 'copy' ? ['copy'] : [SOUND[container].encoder, '-ac', '2'];
  const streams = ['-map', '0:V:0', '-map', '0:a:0?', '-c:v', 'copy', '-c:a', ...sound];
  const output = [...CONTAINERS[container].muxer, '-y', `file:${target}`];
  return ['-v', 'error', ...input, ...streams, ...output];
}

/** The name and the content must agree: the first gives the type that a browser is told. */
function containerOf(extension: string, described: string): Remux['container'] | undefined {
  if (/^\.(mp4|m4v)$/i.test(extension) && described.includes('MOV')) return 'mp4';
  return /^\.webm$/i.test(extension) && described.includes('WebM') ? 'webm' : undefined;
}
