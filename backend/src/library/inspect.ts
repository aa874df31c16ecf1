import { lstat, stat } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import type { FolderState } from '../db/tables.js';
import { readExtras, readSeasons, type Extra } from '../naming/extras.js';
import { readContents, type FolderContents } from '../naming/folder-contents.js';
import { isAbsence, isMounted, listTitleFolder, type TitleFolder } from './disk.js';
import { toDiskNames } from './filters/disk-names.js';
import { exists, findKnownFiles } from './known-files.js';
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
  const { present, renamed, lost } = await findKnownFiles(title, listed);
  const recorded = new Set(present.map(({ path }) => path));
  // The titles of a shared folder must all pass the same array, which is indexed once.
  const files = title.shared
    ? listed
    : await withoutOwnTrailers({ ...title, trailers: present }, listed);
  const contents = readContents({
    kind: title.kind,
    titles: [title.title],
    knownVideo: title.reportedVideo,
    shared: title.shared,
    files,
  });

  lost.push(...present.filter(({ path }) => path === contents.video).map(({ id }) => id));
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
    videoLostAt: contents.video
      ? null
      : (title.videoLostAt ?? (title.videoFile ? Date.now() : null)),
    diskNames: toDiskNames(title.shared ? ownShare(contents) : files),
    posterFile: contents.poster,
    backdropFile: contents.backdrop,
    seasons: title.kind === 'series' ? JSON.stringify(readSeasons(files)) : '{}',
  };
  const same = Object.entries(columns).every(
    ([key, value]) => title[key as keyof typeof columns] === value,
  );
  const isUnchanged = same && lost.length + renamed.length + found.length === 0;
  return isUnchanged ? undefined : { title, columns, lost, renamed, found };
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

function ownShare({ video, poster, backdrop, trailers }: FolderContents): string[] {
  return [video, poster, backdrop, ...trailers].filter((path) => path !== null);
}

function stateOnly(title: ScanTarget, folderState: FolderState): Finding | undefined {
  if (title.folderState === folderState) return undefined;
  return { title, columns: { folderState }, lost: [], renamed: [], found: [] };
}

function once<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}
