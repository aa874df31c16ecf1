import { lstat, stat } from 'node:fs/promises';
import { isAbsolute, join, resolve } from 'node:path';
import type { FolderState } from '../db/tables.js';
import { readExtras, readSeasons, type Extra } from '../naming/extras.js';
import { readContents } from '../naming/folder-contents.js';
import { isAbsence, isMounted, listTitleFolder, type TitleFolder } from './disk.js';
import type { Finding, ScanTarget } from './scan-repository.js';

/** Compares titles with the disk. Titles that share a folder or a root share its one reading. */
export class Inspector {
  private readonly folders = new Map<string, Promise<TitleFolder>>();
  private readonly roots = new Map<string, Promise<boolean>>();

  /** What differs from the record, if anything. Only a folder that was read can lose a trailer. */
  async inspect(title: ScanTarget): Promise<Finding | undefined> {
    if (!isAbsolute(title.folder)) return stateOnly(title, 'unreachable');
    try {
      const { files, empty } = await once(this.folders, title.folder, () =>
        listTitleFolder(title.folder, title.kind),
      );
      // A folder that held a film and now holds nothing at all may be a bare mount point.
      const emptied = empty && (title.videoFile !== null || title.folder === title.root);
      if (!emptied) return await compare(title, files);
    } catch (error) {
      if (!isAbsence(error)) return stateOnly(title, 'unreachable');
    }
    const mounted = await once(this.roots, title.root, () => isMounted(title.root));
    return stateOnly(title, mounted ? 'missing' : 'unreachable');
  }
}

async function compare(title: ScanTarget, listed: string[]): Promise<Finding | undefined> {
  const recorded = new Set(title.trailers.map(({ path }) => path));
  // The titles of a shared folder must all pass the same array, which is indexed once.
  const files = title.shared ? listed : await withoutOwnTrailers(title, listed);
  const contents = readContents({
    kind: title.kind,
    titles: [title.title],
    knownVideo: title.reportedVideo,
    shared: title.shared,
    files,
  });

  // A recorded trailer counts for as long as it is there, whatever its name or size.
  const lost: number[] = [];
  for (const { id, path } of title.trailers) {
    const present = listed.includes(path) || (await exists(title, path));
    if (!present || path === contents.video) lost.push(id);
  }
  const found: Finding['found'] = [];
  const videos: Extra[] = [
    ...contents.trailers.map((path) => ({ path, kind: 'trailer' as const, season: 0 })),
    ...(title.shared ? [] : readExtras(files)),
  ];
  for (const { path, ...what } of videos.filter(({ path }) => !recorded.has(path))) {
    const { size, mtimeMs } = await stat(join(title.folder, path)).catch(() =>
      lstat(join(title.folder, path)),
    );
    found.push({ ...what, path, size, addedAt: Math.round(mtimeMs) });
  }

  const columns = {
    folderState: 'readable' as const,
    videoFile: contents.video,
    posterFile: contents.poster,
    backdropFile: contents.backdrop,
    seasons: title.kind === 'series' ? JSON.stringify(readSeasons(files)) : '{}',
  };
  const same = Object.entries(columns).every(
    ([key, value]) => title[key as keyof typeof columns] === value,
  );
  return same && lost.length + found.length === 0 ? undefined : { title, columns, lost, found };
}

/** A trailer that we wrote is never the film, whatever the profile called it. */
async function withoutOwnTrailers(title: ScanTarget, listed: string[]): Promise<string[]> {
  const own = title.trailers.filter(({ origin }) => origin === 'downloaded');
  const files = listed.filter((file) => !own.some(({ path }) => path === file));
  // The listing covers only the sub-folders that discs use, and the film may be in another.
  const { reportedVideo } = title;
  const nested = reportedVideo?.includes('/') && !files.includes(reportedVideo);
  if (reportedVideo && nested && (await exists(title, reportedVideo))) files.push(reportedVideo);
  return files;
}

async function exists({ folder }: ScanTarget, path: string): Promise<boolean> {
  try {
    await lstat(resolve(folder, path));
    return true;
  } catch (error) {
    if (isAbsence(error)) return false;
    throw error;
  }
}

function stateOnly(title: ScanTarget, folderState: FolderState): Finding | undefined {
  if (title.folderState === folderState) return undefined;
  return { title, columns: { folderState }, lost: [], found: [] };
}

function once<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}
