import { findPart } from '../parts.js';
import { doubt, reject, score, type Rule } from './rule.js';

/** A season's video must say so, and the series' own must not give later seasons away. */
export const season: Rule = ({ candidate, media, want, parts }) => {
  if (media.kind !== 'series') return [];
  const named = parts.find((part) => part.sense === 'season' && part.number !== undefined);
  const number = named?.number ?? (candidate.listing?.season || undefined);
  if (want.season > 0) {
    if (number === undefined) return [reject(`Nothing shows that it is for season ${want.season}`)];
    if (number !== want.season) return [reject(`It is for season ${number}, not ${want.season}`)];
    return [score(15, `It is for season ${number}`)];
  }
  if (number === undefined) {
    return findPart(parts, 'season') ? [doubt('It is for a season, and does not say which')] : [];
  }
  if (number <= 1) return [score(5, 'It is for the start of the series')];
  return [reject(`It is for season ${number}, and may give the story away`)];
};
