import { foldText } from '../../naming/fold.js';

const GENRES = new Set(
  `action, adventure, animation, anime, biography, cartoons, children, christmas, classics, comedy,
  crime, documentaries, documentary, drama, family, fantasy, films, foreign, history, horror, kids,
  misc, movies, music, musicals, mystery, new, other, romance, sci fi, science fiction, scifi,
  series, shorts, shows, sport, thriller, tv, tv shows, unsorted, unwatched, war, watched, western,
  4k, uhd, hd, 3d, 720p, 1080p, 2160p`.split(/,\s+/),
);

const COLLECTION =
  /(?:^| )(?:collection|trilogy|duology|quadrilogy|anthology|saga|box ?set|filmography|filmreihe)$/;
const INDEX = /^(?:\p{L}|\p{L} \p{L}|0 9|\d{4}s?|\d\ds|)$/u;

/** Whether a folder is named as people name a shelf: a genre, a collection, a letter, a decade. */
export function isGroupingName(title: string): boolean {
  const folded = foldText(title);
  return GENRES.has(folded) || INDEX.test(folded) || COLLECTION.test(folded);
}

export function isCollectionName(title: string): boolean {
  return COLLECTION.test(foldText(title));
}
