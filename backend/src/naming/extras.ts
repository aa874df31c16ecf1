import type { VideoKind } from '../picking/ranker/types.js';
import { isTrailersFolder, isVideoFile, seasonOfFolder } from './video-files.js';

/** Where each kind goes: folders that Plex, Jellyfin and Emby all read, and that Radarr skips. */
export const FOLDER_OF_KIND: Record<VideoKind, string> = {
  trailer: 'Trailers',
  teaser: 'Trailers',
  clip: 'Scenes',
  featurette: 'Featurettes',
  'behind-the-scenes': 'Behind The Scenes',
};

const KIND_OF_FOLDER = new Map<string, VideoKind>([
  ['scenes', 'clip'],
  ['clips', 'clip'],
  ['featurettes', 'featurette'],
  ['behind the scenes', 'behind-the-scenes'],
]);

export interface Extra {
  path: string;
  kind: VideoKind;
  season: number;
}

export function kindOfExtrasFolder(name: string): VideoKind | undefined {
  return KIND_OF_FOLDER.get(name.toLowerCase());
}

/** The extras and season trailers among a title's files. */
export function readExtras(files: readonly string[]): Extra[] {
  return files.flatMap((path): Extra[] => {
    const [first = '', second, third] = path.split('/');
    if (second === undefined || !isVideoFile(path)) return [];
    const season = third !== undefined && isTrailersFolder(second) && seasonOfFolder(first);
    if (season) return [{ path, kind: 'trailer', season }];
    const kind = third === undefined && kindOfExtrasFolder(first);
    return kind ? [{ path, kind, season: 0 }] : [];
  });
}

/** The folder of each season that has an episode. Specials are no season. */
export function readSeasons(files: readonly string[]): Record<number, string> {
  const seasons: Record<number, string> = {};
  for (const path of files) {
    const [folder = '', ...rest] = path.split('/');
    const season = rest.length === 1 && isVideoFile(path) && seasonOfFolder(folder);
    if (season) seasons[season] ??= folder;
  }
  return seasons;
}
