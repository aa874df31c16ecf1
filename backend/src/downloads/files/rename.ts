import { rm } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { describeWriteFault } from '../../files/folder-access.js';
import { publish } from '../../files/publish.js';
import { trailerFile } from '../../library/library-file.js';
import { Problem } from '../../problem.js';
import type { LocatedFile } from './repository.js';

/** Gives a file another name in its folder, never over another file, and returns its new path. */
export async function renameFile({ media, trailer }: LocatedFile, name: string): Promise<string> {
  await trailerFile(media, trailer);
  const from = resolve(media.folder, trailer.path);
  try {
    if (!(await publish(from, join(dirname(from), name)))) {
      throw new Problem('conflict', `There is already a file called ${name}.`, { field: 'name' });
    }
    await rm(from, { force: true });
  } catch (cause) {
    if (cause instanceof Problem) throw cause;
    throw new Problem('unavailable', describeWriteFault(dirname(from), cause), { cause });
  }
  return trailer.path.replace(/[^/]*$/, () => name);
}
