import { lstat, readdir, rm } from 'node:fs/promises';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { publish } from '../../files/publish.js';
import { fitName } from '../../files/safe-name.js';
import { writeFault } from '../../files/storage-problem.js';
import { trailerFile } from '../../library/library-file.js';
import { Problem } from '../../problem.js';
import type { LocatedFile } from './repository.js';

/** Gives a file another name in its folder, never over another file, and returns its new path. */
export async function renameFile({ media, trailer }: LocatedFile, name: string): Promise<string> {
  await trailerFile(media, trailer);
  const from = resolve(media.folder, trailer.path);
  try {
    const to = join(dirname(from), name);
    if (!(await publish(from, to)) && !(await isHalfRenamed(from, to))) {
      throw new Problem('conflict', `There is already a file called ${name}.`, { field: 'name' });
    }
    await rm(from, { force: true });
  } catch (cause) {
    throw writeFault(dirname(from), cause);
  }
  return trailer.path.replace(/[^/]*$/, () => name);
}

/**
 * A crash can leave one file under both names. The listing tells that from one name in two
 * spellings, on a file system that ignores case, where removing the old name would lose the file.
 */
async function isHalfRenamed(from: string, to: string): Promise<boolean> {
  const [old, taken] = [await lstat(from, { bigint: true }), await lstat(to, { bigint: true })];
  const names = await readdir(dirname(from));
  const both = names.filter((name) => name === basename(from) || name === basename(to));
  return both.length === 2 && old.nlink > 1 && old.ino === taken.ino;
}

/** Why a user cannot give a file that name. */
export function nameFault(name: string, path: string): string | undefined {
  const extension = extname(path);
  if (/[<>:"/\\|?*\p{Cc}]/u.test(name)) return 'A name cannot hold any of < > : " / \\ | ? *.';
  if (fitName(name) !== name) return 'That name is hidden, too long or reserved by Windows.';
  if (extname(name).toLowerCase() !== extension.toLowerCase())
    return `The name must end in ${extension}.`;
  return undefined;
}
