import { findPart } from '../reading.js';
import { quote, reject, score, type Rule } from './rule.js';

/** Tells a film from a series of the same name, and a series from its later seasons. */
export const format: Rule = ({ media, parts }) => {
  const season = findPart(parts, 'season');
  if (media.kind === 'movie')
    return season ? [reject(`${quote([season])} points to a series`)] : [];

  if (!season) {
    // Channels put "Movie Trailers" after any name, so only a word before "trailer" counts.
    const word = findPart(parts, 'film', 'trailer', 'teaser');
    return word?.sense === 'film' ? [reject(`${quote([word])} points to a film`)] : [];
  }
  const number = parts.find(
    (part, at) => part.sense === 'number' && parts[at - 1]?.sense === 'season',
  );
  if (!number || Number(number.text) === 1) return [score(10, 'It is for the start of a series')];
  return [score(-10, `It is for season ${number.text}, and may give the story away`)];
};
