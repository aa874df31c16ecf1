import { access, constants, statfs } from 'node:fs/promises';
import { MEGABYTE } from './size.js';
import { StorageProblem, writeFault } from './storage-problem.js';

/** Throws unless the folder can be written to, and would still have the floor free afterwards. */
export async function requireRoom(folder: string, bytes: number, floorMb: number): Promise<void> {
  await access(folder, constants.W_OK).catch((cause: unknown) => {
    throw writeFault(folder, cause);
  });

  const free = await freeBytes(folder);
  if (free === undefined || free - bytes >= floorMb * MEGABYTE) return;
  const need =
    free < floorMb * MEGABYTE ? '' : ` The file needs ${Math.ceil(bytes / MEGABYTE)} MB.`;
  throw new StorageProblem(
    `${folder} has only ${Math.floor(free / MEGABYTE)} MB free, and Teasarr leaves ${floorMb} MB ` +
      `alone (MIN_FREE_SPACE_MB).${need} Make room, or lower that limit.`,
  );
}

/** Undefined for a share that gives no figures, or zeros. */
export async function freeBytes(folder: string): Promise<number | undefined> {
  const space = await statfs(folder).catch(() => undefined);
  return space?.blocks ? space.bavail * space.bsize : undefined;
}
