import { foldText } from './fold.js';
import { isEpisodeFile, stemOf } from './video-files.js';

/** `main` is a film or an episode. */
export type VideoRole = 'main' | 'trailer' | 'extra';

/** Jellyfin's rule up to 10.10, the widest of any media server. */
const TRAILER_NAME = /(?:^|[-._ ])trailer ?\d{0,2}$/i;

const EXTRA_NAMES = [
  /(?:^|[-._ ])sample\d*$|^sample[-_]/i,
  /\S-(?:behindthescenes|deleted(?:scene)?|featurette|interview|scene|short|clip|other|extra|teaser)\d*$/i,
  // No server reads "x-trailer.en" or a download's "x-trailer.f137", but neither is the film.
  /\S-trailer\d*[-._ ]/i,
  /^(?:theme|backdrop)$/i,
];

const DISC_INDEX = /(?:^|\/)(?:bdmv\/index\.bdmv|video_ts\.ifo)$/i;

/** What a video in a film's folder is, by its name. A film may be called anything. */
export function roleInFilm(name: string, titles: string[]): VideoRole {
  const stem = stemOf(name);
  const role = roleOfStem(stem);
  return role === 'main' || titles.some((title) => spellsTitle(stem, title)) ? 'main' : role;
}

/** What a video in a series' folder is, by its name. An episode may be called anything. */
export function roleInSeries(name: string, titles: string[]): VideoRole {
  const stem = stemOf(name);
  const role = roleInFilm(name, titles);
  if (role !== 'trailer') return role;
  const isTitleAndSuffix = titles.some((title) =>
    spellsTitle(stem.replace(TRAILER_NAME, '').replace(/\(\d{4}\)/, ''), title),
  );
  if (isTitleAndSuffix) return 'trailer';
  if (!isEpisodeFile(name) && !/(?:^|- )\d{1,3}[ ._-]/.test(stem)) return 'trailer';
  // "S01E03-trailer" is the trailer of one episode; "S01E03 - Trailer" is the episode.
  return /\S-trailer\d*$/i.test(stem) ? 'extra' : 'main';
}

/** The file that stands for a DVD or Blu-ray that was copied as folders. */
export function isDiscIndex(path: string): boolean {
  return DISC_INDEX.test(path);
}

function roleOfStem(stem: string): VideoRole {
  if (TRAILER_NAME.test(stem)) return 'trailer';
  return EXTRA_NAMES.some((pattern) => pattern.test(stem)) ? 'extra' : 'main';
}

function spellsTitle(stem: string, title: string): boolean {
  const letters = (text: string) =>
    foldText(text)
      .replace(/^(?:the|an?) /, '')
      .replaceAll(' ', '');
  return letters(stem) === letters(title);
}
