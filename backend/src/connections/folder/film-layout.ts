import { foldText } from '../../naming/fold.js';
import { hasYearOrId, parseTitleName, type TitleName } from '../../naming/title-name.js';
import { isExtrasFolder, stemOf } from '../../naming/video-files.js';
import { isDiscIndex } from '../../naming/video-role.js';
import { filmsIn, filmsInFlatFolder, type FilmFiles } from './films-in-files.js';
import { isCollectionName, isGroupingName } from './grouping-names.js';
import { existing, isAccessoryFolder, type FolderView, type Layout } from './layout.js';

const DISC_FOLDER = /^(?:bdmv|video_ts|(?:cd|dvd|dis[ck]|part)[ ._-]?\d{1,2})$/i;
const VERSION_FOLDER = /^(?:4k|uhd|hd|3d|\d{3,4}p)$/i;
/** Names of extras folders that, away from a film, are a genre or a title. */
const ALSO_A_SHELF = /^(?:shorts|others?|trailer)$/i;

/** Decides whether a folder is one film's own, or holds films as files and sub-folders. */
export function filmLayout(folder: FolderView): Layout {
  return (folder.name === null ? null : asOwnFolder(folder, folder.name)) ?? asShelf(folder);
}

function asOwnFolder(folder: FolderView, folderName: string): Layout | null {
  const name = parseTitleName(folderName);
  const films = filmsIn(folder.files, name.title);
  if (!isOwnFolder(folder, name, films)) return null;

  const film = films.find((each) => isSameTitle(each.name, name)) ?? films[0];
  const fileName = film && (films.length === 1 || isSameTitle(film.name, name)) ? [film.name] : [];
  const nfoFiles = existing(folder.files, [
    ...(film?.files ?? []).map((file) => `${stemOf(file)}.nfo`),
    'movie.nfo',
    `${folderName}.nfo`,
  ]);
  return {
    titles: [
      {
        names: [name, ...fileName],
        nfoFiles: nfoFiles.length > 0 ? nfoFiles : loneNfo(folder),
        videoFile: folder.files.find(isDiscIndex) ?? film?.files[0],
        sharesFolder: false,
      },
    ],
    // A sequel is sometimes kept inside the first film's folder.
    descend: folder.folders.filter((child) => isOtherFilm(parseTitleName(child), name)),
  };
}

function isOwnFolder(folder: FolderView, name: TitleName, films: FilmFiles[]): boolean {
  if (folder.files.some(isDiscIndex)) return true;
  if (films.length === 0) return isOwnFolderWithoutFilm(folder, name);

  const dated = films.filter((film) => hasYearOrId(film.name));
  const isNamesake = films.some((film) => isSameTitle(film.name, name));
  if (new Set(dated.map((film) => film.name.year)).size > 1) return false;
  if (hasYearOrId(name)) return isNamesake || !isCollectionName(name.title);
  if (existing(folder.files, ['movie.nfo']).length > 0 && dated.length <= 1) return true;
  if (films.length > 1) return false;
  if (isNamesake) return true;
  // A lone file with no year, such as "abc-xyz.mkv", says less than its folder does.
  return dated.length === 0 && !isGroupingName(name.title) && shelvesIn(folder).length === 0;
}

function isOwnFolderWithoutFilm(folder: FolderView, name: TitleName): boolean {
  if (folder.folders.some((child) => DISC_FOLDER.test(child))) return true;
  if (shelvesIn(folder).some((child) => !VERSION_FOLDER.test(child))) return false;
  return hasYearOrId(name) || loneNfo(folder).length > 0;
}

function asShelf(folder: FolderView): Layout {
  const nfoFiles = new Map(
    folder.files
      .filter((file) => /\.nfo$/i.test(file))
      .map((file) => [stemOf(file).toLowerCase(), file]),
  );
  return {
    titles: filmsInFlatFolder(folder.files).map(({ name, files }) => ({
      names: [name],
      nfoFiles: files
        .flatMap((file) => [stemOf(file), stemOf(file).replace(/[ ._-]*(?:cd|part)\d$/i, '')])
        .flatMap((stem) => nfoFiles.get(stem.toLowerCase()) ?? []),
      videoFile: files[0],
      sharesFolder: true,
    })),
    descend: [...shelvesIn(folder), ...folder.folders.filter((child) => ALSO_A_SHELF.test(child))],
  };
}

function shelvesIn({ folders }: FolderView): string[] {
  return folders.filter(
    (child) => !isExtrasFolder(child) && !isAccessoryFolder(child) && !DISC_FOLDER.test(child),
  );
}

/** The only NFO in a film's folder is the film's, whatever the file was called when it was made. */
function loneNfo({ files }: FolderView): string[] {
  const nfoFiles = files.filter((file) => /(?<!-trailer|^collection|^set)\.nfo$/i.test(file));
  return nfoFiles.length === 1 ? nfoFiles : [];
}

function isSameTitle(a: TitleName, b: TitleName): boolean {
  return foldText(a.title) === foldText(b.title);
}

function isOtherFilm(child: TitleName, parent: TitleName): boolean {
  return hasYearOrId(child) && child.year !== parent.year && !isSameTitle(child, parent);
}
