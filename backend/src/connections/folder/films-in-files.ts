import { foldText } from '../../naming/fold.js';
import { hasYearOrId, parseTitleName, type TitleName } from '../../naming/title-name.js';
import { isVideoFile, stemOf } from '../../naming/video-files.js';
import { roleInFilm } from '../../naming/video-role.js';

/** The parts and versions of one film. */
export interface FilmFiles {
  name: TitleName;
  files: [string, ...string[]];
}

/** The films among the files of what may be one film's own folder. */
export function filmsIn(files: string[], folderTitle: string): FilmFiles[] {
  return group(
    files.filter((file) => isVideoFile(file) && roleInFilm(file, [folderTitle]) === 'main'),
  );
}

/**
 * The films in a flat folder. No folder name says whether "The.Long.Trailer.mkv" is a film, so it
 * is one unless what comes before the last word has a year or is the title of another video.
 */
export function filmsInFlatFolder(files: string[]): FilmFiles[] {
  const videos = files.filter(isVideoFile);
  const certain = new Set(videos.filter((file) => roleInFilm(file, []) === 'main'));
  const titles = new Set([...certain].map((file) => foldText(parseTitleName(file).title)));
  const endsLikeATrailer = (file: string) => {
    const before = /^(.*[^-._ ])[._ ]trailer$/i.exec(stemOf(file))?.[1];
    if (before === undefined) return false;
    const name = parseTitleName(before);
    return !hasYearOrId(name) && !titles.has(foldText(name.title));
  };
  return group(videos.filter((file) => certain.has(file) || endsLikeATrailer(file)));
}

function group(videos: string[]): FilmFiles[] {
  const films = new Map<string, FilmFiles>();
  for (const file of videos) {
    const name = parseTitleName(file);
    const title = foldText(name.title) || name.title;
    const key = [title, name.year, name.tmdbId, name.imdbId].join('/');
    const film = films.get(key);
    if (film) film.files.push(file);
    else films.set(key, { name, files: [file] });
  }
  return [...films.values()];
}
