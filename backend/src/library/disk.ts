import { opendir, readdir, stat } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import type { MediaKind } from '../connections/entry.js';
import { kindOfExtrasFolder } from '../naming/extras.js';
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

/** More than one, since the first video may be a sample or a theme. */
const EPISODES_TO_SEE = 3;
const DISC_FOLDER = /^(bdmv|video_ts|(cd|dis[ck]|dvd|part) ?\d+)$/i;

/**
 * The files in a title's folder that matter: its own, its trailers and extras, and enough of the
 * rest to tell whether the film, or an episode of each season, is there. Throws if any part cannot
 * be read.
 */
export async function listTitleFolder(folder: string, kind: MediaKind): Promise<TitleFolder> {
  const top = await listOne(folder);
  const files = [...top.files];
  const add = (parent: string, names: string[]): void => {
    for (const name of names) files.push(`${parent}/${name}`);
  };

  for (const name of top.folders) {
    if (isTrailersFolder(name) || kindOfExtrasFolder(name) || DISC_FOLDER.test(name)) {
      add(name, (await listOne(join(folder, name))).files);
    } else if (kind === 'series' && !isExtrasFolder(name)) {
      const season = await listOne(join(folder, name));
      add(name, season.files.filter(isVideoFile).slice(0, EPISODES_TO_SEE));
      for (const trailers of season.folders.filter(isTrailersFolder)) {
        add(`${name}/${trailers}`, (await listOne(join(folder, name, trailers))).files);
      }
    }
  }
  return { files, empty: top.files.length + top.folders.length === 0 };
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
