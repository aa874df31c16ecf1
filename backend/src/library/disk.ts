import { opendir, readdir, stat } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import type { MediaKind } from '../connections/entry.js';
import { isExtrasFolder, isLitter, isTrailersFolder, isVideoFile } from '../naming/video-files.js';
import { codeOf } from '../problem.js';

/** A share that is not mounted leaves no folder behind, or an empty one. */
export async function isMounted(root: string): Promise<boolean> {
  if (!isAbsolute(root)) return false;
  try {
    for await (const { name } of await opendir(root)) if (!isLitter(name)) return true;
    return false;
  } catch {
    return false;
  }
}

/** Whether an error means that the path is not there, as opposed to not readable. */
export function isAbsence(error: unknown): boolean {
  return codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';
}

export interface TitleFolder {
  /** Relative paths with `/` between segments. */
  files: string[];
  empty: boolean;
}

const DISC_FOLDER = /^(bdmv|video_ts|(cd|dis[ck]|dvd|part) ?\d+)$/i;

/**
 * The files in a title's folder that matter: its own, its trailers, and enough of the rest to
 * tell whether the film or any episode is there. Throws if any part cannot be read.
 */
export async function listTitleFolder(folder: string, kind: MediaKind): Promise<TitleFolder> {
  const top = await listOne(folder);
  const { files } = top;
  let hasEpisode = false;

  for (const name of top.folders) {
    const isTrailers = isTrailersFolder(name);
    const mayHoldVideo =
      kind === 'movie' ? DISC_FOLDER.test(name) : !hasEpisode && !isExtrasFolder(name);
    if (!isTrailers && !mayHoldVideo) continue;
    const inner = (await listOne(join(folder, name))).files;
    files.push(...inner.map((file) => `${name}/${file}`));
    hasEpisode ||= !isTrailers && inner.some((file) => isVideoFile(file));
  }
  return { files, empty: files.length === 0 && top.folders.length === 0 };
}

async function listOne(folder: string): Promise<{ files: string[]; folders: string[] }> {
  const files: string[] = [];
  const folders: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (isLitter(entry.name)) continue;
    // A link whose target is out of reach is listed as a file: unreachable is not missing.
    const target = entry.isSymbolicLink()
      ? await stat(join(folder, entry.name)).catch(() => entry)
      : entry;
    (target.isDirectory() ? folders : files).push(entry.name);
  }
  return { files, folders };
}
