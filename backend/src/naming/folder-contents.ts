import { foldText } from './fold.js';
import { filesNamedAfter } from './shared-folder.js';
import { parseTitleName } from './title-name.js';
import { isExtrasFolder, isLitter, isTrailersFolder, isVideoFile, stemOf } from './video-files.js';
import { isDiscIndex, roleInFilm, roleInSeries } from './video-role.js';

export interface TitleFolder {
  kind: 'movie' | 'series';
  /** Every name that the title goes by. */
  titles: string[];
  /** The main file as the connection reports it, relative to the folder. */
  knownVideo: string | null;
  /** Other titles live in this folder too. */
  shared: boolean;
  /** Relative paths with "/". Pass the same array for all titles of a shared folder. */
  files: readonly string[];
}

export interface FolderContents {
  /** The film, or any one episode. */
  video: string | null;
  trailers: string[];
  poster: string | null;
  backdrop: string | null;
}

const POSTERS = ['poster', 'folder', 'cover', 'movie', 'show', 'default'];
const BACKDROPS = ['fanart', 'backdrop', 'background', 'art'];
const IMAGE = /\.(jpe?g|png|webp|tbn)$/i;

/** Finds what belongs to one title among the files of its folder. */
export function readContents(input: TitleFolder): FolderContents {
  const { shared, titles, knownVideo } = input;
  const own = shared ? filesNamedAfter(input.files, titles, knownVideo) : input.files;
  const files = own.filter((path) => !path.split('/').some(isLitter)).sort();
  const folder = { ...input, files };
  const video = findVideo(folder);
  const named = video ?? knownVideo;
  const stem = named === null ? null : stemOf(named);
  const image = (names: string[], suffixes: string[]) =>
    findImage(files, [
      ...(stem === null ? [] : suffixes.map((suffix) => stem + suffix)),
      ...(shared ? [] : names),
    ]);
  return {
    video,
    trailers: files.filter((path) => path !== video && isTrailer(path, folder, stem)),
    poster: image(POSTERS, ['-poster', '-cover']) ?? image([], ['']),
    backdrop: image(BACKDROPS, ['-fanart', '-backdrop']),
  };
}

/** The media servers that would not read a file of this name as a trailer. */
export function serversIgnoring(
  kind: TitleFolder['kind'],
  relativePath: string,
  videoStem: string | null,
): string[] {
  const visible = isVideoFile(relativePath) && !relativePath.split('/').some(isLitter);
  const inFolder = visible && isInTrailersFolder(relativePath);
  const stem = visible && isAtTop(relativePath) ? comparable(stemOf(relativePath)) : '';
  const isFilm = kind === 'movie';
  const afterFilm = isFilm && videoStem !== null && stem === comparable(`${videoStem}-trailer`);
  const reads = {
    Plex: inFolder || (isFilm && stem.endsWith('-trailer')),
    Jellyfin: inFolder || /^trailer$|(?:[-._]|- )trailer\d*$/.test(stem),
    Emby: inFolder || afterFilm,
    // Kodi reads no trailer file of a series, so no name is at fault there.
    Kodi: !isFilm || afterFilm || stem === 'movie-trailer',
  };
  return Object.entries(reads).flatMap(([server, read]) => (read ? [] : [server]));
}

function findVideo(folder: TitleFolder): string | null {
  const { files, knownVideo, shared, titles } = folder;
  if (knownVideo !== null) {
    const wanted = comparable(knownVideo);
    const known = files.includes(knownVideo)
      ? knownVideo
      : files.find((path) => comparable(path) === wanted);
    // Among other titles, a file with a like name may be a remake.
    if (known !== undefined || shared) return known ?? null;
  }
  const outsideExtras = files.filter((path) => !path.split('/').slice(0, -1).some(isExtrasFolder));
  const isMain = (path: string) => isVideoFile(path) && roleOf(path, folder) === 'main';
  if (folder.kind === 'series' && !shared) {
    return outsideExtras.find((path) => isMain(path) || isDiscIndex(path)) ?? null;
  }

  const videos = outsideExtras.filter(isMain);
  const folded = titles.map(foldText);
  const isTitled = (path: string) => folded.includes(foldText(parseTitleName(path).title));
  const atTop = videos.filter(isAtTop);
  if (shared) return atTop.find(isTitled) ?? null;
  return atTop.find(isTitled) ?? outsideExtras.find(isDiscIndex) ?? atTop[0] ?? videos[0] ?? null;
}

function isTrailer(path: string, folder: TitleFolder, videoStem: string | null): boolean {
  if (!isVideoFile(path)) return false;
  if (!isAtTop(path)) return !folder.shared && isInTrailersFolder(path);
  if (!folder.shared) return roleOf(path, folder) === 'trailer';
  return videoStem !== null && comparable(stemOf(path)) === comparable(`${videoStem}-trailer`);
}

function findImage(files: string[], stems: string[]): string | null {
  const images = files.filter((path) => isAtTop(path) && IMAGE.test(path));
  if (images.length === 0) return null;
  const byStem = new Map(images.map((path) => [comparable(stemOf(path)), path]));
  return stems.map((stem) => byStem.get(comparable(stem))).find(Boolean) ?? null;
}

function roleOf(path: string, { kind, titles }: TitleFolder) {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return kind === 'movie' ? roleInFilm(name, titles) : roleInSeries(name, titles);
}

function isAtTop(path: string): boolean {
  return !path.includes('/');
}

function isInTrailersFolder(path: string): boolean {
  const [folder = '', ...rest] = path.split('/');
  return rest.length === 1 && isTrailersFolder(folder);
}

/** Shares differ in case, and macOS stores accents apart from their letters. */
function comparable(path: string): string {
  return path.normalize('NFC').toLowerCase();
}
