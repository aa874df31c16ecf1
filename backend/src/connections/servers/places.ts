import { dirname, join, relative, sep } from 'node:path';
import { isWithin } from '../../files/paths.js';
import { isVideoFile } from '../../naming/video-files.js';

export interface Place {
  folder: string;
  videoFile?: string;
}

const DISC = /[\\/](bdmv|video_ts|(cd|dis[ck]|dvd) ?\d+)[\\/].*$/i;

/** One place for each folder that holds a version of a film. A disc is listed as its folder. */
export function filmPlaces(paths: string[]): Place[] {
  const places = paths.map((path): Place => {
    if (DISC.test(path)) return { folder: path.replace(DISC, '') };
    if (!isVideoFile(path)) return { folder: path };
    return { folder: dirname(path), videoFile: relative(dirname(path), path) };
  });
  return places.filter(
    ({ folder }, at) => places.findIndex((each) => each.folder === folder) === at,
  );
}

/** The folder that holds most episodes, which is never a library root. */
export function seriesFolder(
  episodes: string[],
  folders: string[],
  roots: string[],
): string | undefined {
  const counts = new Map<string, number>();
  for (const episode of episodes) {
    const root = roots.find((each) => isWithin(each, episode));
    const [top = '', ...rest] = root ? relative(root, episode).split(sep) : [];
    const folder =
      folders.find((each) => isWithin(each, episode)) ??
      (root && rest.length > 0 ? join(root, top) : undefined);
    if (folder && !roots.includes(folder)) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** One of our folders below a root, as the server writes it. */
export function asReported(folder: string, root: { local: string; reported: string }): string {
  const separator = /^([a-z]:\\|\\\\)/i.test(root.reported) ? '\\' : '/';
  const below = relative(root.local, folder).split(sep).filter(Boolean);
  return [root.reported.replace(/[\\/]$/, ''), ...below].join(separator);
}
