import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { MEGABYTE } from '../../files/size.js';
import { VideoError } from '../../picking/video-source.js';

const UNKNOWN_LENGTH_SECONDS = 600;
const HIGHEST_RESOLUTION = 4320;

/** Room for 24 Mbit/s at 1080p, several times what a site sends, and for merging the streams. */
export function sizeCap(seconds: number | null | undefined, maxResolution: number): number {
  const resolution = maxResolution || HIGHEST_RESOLUTION;
  const perSecond = 2 * 3 * MEGABYTE * Math.max(1, (resolution / 1080) ** 2);
  return Math.min(8000 * MEGABYTE, (seconds || UNKNOWN_LENGTH_SECONDS) * perSecond);
}

/**
 * Aborts the work once its folder outgrows the cap. yt-dlp's own limit goes by the announced
 * size, which an endless stream does not have.
 */
export async function withSizeCap<Result>(
  folder: string,
  maxBytes: number,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const overflow = new AbortController();
  const timer = setInterval(async () => {
    if ((await sizeOf(folder)) <= maxBytes) return;
    const size = Math.round(maxBytes / MEGABYTE);
    overflow.abort(new VideoError(`It grew past ${size} MB, which is too much for its length.`));
  }, 250);
  try {
    return await work(overflow.signal);
  } finally {
    clearInterval(timer);
  }
}

/** Files come and go while yt-dlp works. */
async function sizeOf(folder: string): Promise<number> {
  let total = 0;
  for (const name of await readdir(folder).catch(() => [])) {
    total += (await stat(join(folder, name)).catch(() => undefined))?.size ?? 0;
  }
  return total;
}
