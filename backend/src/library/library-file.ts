import { realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import { isWithin } from '../files/paths.js';
import { codeOf, Problem } from '../problem.js';

/** The real path of one of a title's files, unless a link leads out of the library. */
export async function libraryFile(
  { root, folder }: { root: string; folder: string },
  path: string,
): Promise<string> {
  try {
    const file = await realpath(resolve(folder, path));
    // A title's folder may itself be a link to another disk.
    if (isWithin(await realpath(folder), file) || isWithin(await realpath(root), file)) return file;
  } catch (cause) {
    const message = `${path} cannot be read (${codeOf(cause)}). Is the library mounted?`;
    throw new Problem('not-found', message, { cause });
  }
  throw new Problem('forbidden', `${path} is a link to a file outside the library.`);
}

/** The same for a trailer, which may be in a profile's separate folder instead. */
export function trailerFile(
  media: { root: string; folder: string },
  trailer: { root: string | null; path: string },
): Promise<string> {
  return libraryFile({ root: trailer.root ?? media.root, folder: media.folder }, trailer.path);
}
