import { findPart } from '../parts.js';
import { quote, reject, score, type Rule } from './rule.js';

/** Tells a film from a series of the same name. */
export const format: Rule = ({ media, parts }) => {
  const serial = findPart(parts, 'season', 'series');
  if (media.kind === 'movie')
    return serial ? [reject(`${quote([serial])} points to a series`)] : [];
  if (serial) return [score(5, 'It is for a series')];
  // Channels put "Movie Trailers" after any name, so only a word before "trailer" counts.
  const word = findPart(parts, 'film', 'trailer', 'teaser');
  return word?.sense === 'film' ? [reject(`${quote([word])} points to a film`)] : [];
};
