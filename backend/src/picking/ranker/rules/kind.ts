import { findPart, type Part } from '../reading.js';
import { isListed, quote, reject, score, type Rule } from './rule.js';

const NOT_A_TRAILER: Partial<Record<Part['sense'], string>> = {
  advert: 'an advert',
  excerpt: 'an excerpt',
  talk: 'people talking about it',
  music: 'music',
  unofficial: 'a fan’s or a machine’s work',
  game: 'a game',
  stage: 'a stage show or a book',
  accessible: 'a signed or described version',
};

/** Only a trailer, or failing that a teaser, fills the trailer's place. */
export const kind: Rule = ({ candidate, parts }) => {
  const wrong = parts.find((part) => NOT_A_TRAILER[part.sense]);
  if (wrong) return [reject(`${quote([wrong])} points to ${NOT_A_TRAILER[wrong.sense]}`)];

  const official = findPart(parts, 'official') ? [score(5, 'It is called official')] : [];
  if (findPart(parts, 'teaser'))
    return [score(5, 'It is a teaser, not a full trailer'), ...official];
  if (findPart(parts, 'trailer')) return [score(25, 'It is called a trailer'), ...official];
  return isListed(candidate) ? [] : [reject('Its name does not say it is a trailer')];
};
