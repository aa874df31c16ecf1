import { lstat, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fingerprintOf } from '../files/fingerprint.js';
import { isVideoFile } from '../naming/video-files.js';
import { isAbsence, isMounted } from './disk.js';
import type { ScanTarget } from './scan-repository.js';

type Known = ScanTarget['trailers'][number];

export interface KnownFiles {
  /** With their paths as they are now. */
  present: Known[];
  renamed: { id: number; path: string }[];
  lost: number[];
}

/** Finds a title's recorded files again. Each counts while it is there, whatever its name or size. */
export async function findKnownFiles(title: ScanTarget, listed: string[]): Promise<KnownFiles> {
  const result: KnownFiles = { present: [], renamed: [], lost: [] };
  const taken = new Set(title.trailers.map(({ path }) => path));
  for (const file of title.trailers) {
    const isThere = listed.includes(file.path) || (await exists(title, file.path));
    // A separate trailer folder is a share like any other: while it is away, nothing is lost.
    if (isThere || (file.root !== null && !(await isMounted(file.root)))) {
      result.present.push(file);
      continue;
    }
    const path = await findByContent(
      title,
      file,
      listed.filter((each) => !taken.has(each)),
    );
    if (path === undefined) {
      result.lost.push(file.id);
    } else {
      taken.add(path);
      result.present.push({ ...file, path });
      result.renamed.push({ id: file.id, path });
    }
  }
  return result;
}

export async function exists({ folder }: ScanTarget, path: string): Promise<boolean> {
  try {
    await lstat(resolve(folder, path));
    return true;
  } catch (error) {
    if (isAbsence(error)) return false;
    throw error;
  }
}

async function findByContent({ folder }: ScanTarget, file: Known, paths: string[]) {
  if (file.fingerprint === null) return undefined;
  for (const path of paths.filter(isVideoFile)) {
    const size = (await stat(join(folder, path)).catch(() => undefined))?.size;
    if (size === file.size && (await fingerprintOf(join(folder, path))) === file.fingerprint)
      return path;
  }
  return undefined;
}
