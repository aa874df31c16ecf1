import { access, constants, statfs } from 'node:fs/promises';
import { codeOf, Problem } from '../problem.js';
import { describeWriteFault } from './folder-access.js';
import { MEGABYTE } from './size.js';

/** Throws unless the folder can be written to, and would still have the floor free afterwards. */
export async function requireRoom(folder: string, bytes: number, floorMb: number): Promise<void> {
  await access(folder, constants.W_OK).catch((cause: unknown) => {
    throw new Problem('unavailable', describeWriteFault(folder, cause), { cause });
  });

  const free = await freeBytes(folder);
  if (free === undefined || free - bytes >= floorMb * MEGABYTE) return;
  throw new Problem(
    'unavailable',
    `${folder} has only ${Math.floor(free / MEGABYTE)} MB free, and Teasarr leaves ${floorMb} MB ` +
      'alone (MIN_FREE_SPACE_MB). Make room, or lower that.',
  );
}

/** Undefined for a share that gives no figures, or zeros. */
export async function freeBytes(folder: string): Promise<number | undefined> {
  const space = await statfs(folder).catch(() => undefined);
  return space?.blocks ? space.bavail * space.bsize : undefined;
}

/** SQLite has codes of its own, and yt-dlp and ffmpeg give only the system's words. */
export function isOutOfSpace(fault: unknown): boolean {
  if (typeof fault === 'string') return /No space left on device|Disk quota exceeded/.test(fault);
  return /^(ENOSPC|EDQUOT|SQLITE_FULL|SQLITE_IOERR_SHMSIZE)$/.test(codeOf(fault) ?? '');
}

export function dataDiskFull(cause?: unknown): Problem {
  const message = 'The disk that holds the data folder is full. Make room there.';
  return new Problem('unavailable', message, { code: 'disk-full', cause });
}
