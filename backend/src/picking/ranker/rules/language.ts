import type { Part } from '../reading.js';
import { score, type Rule } from './rule.js';

const TELLING: Part['sense'][] = ['trailer', 'teaser', 'official'];
/** Enough for a search result in the first language to beat a listed video in the second. */
const FIRST_CHOICE = 100;

/** A preference: a name that shows no language is taken for English. */
export const language: Rule = ({ languages, parts }) => {
  if (languages.length === 0) return [];
  // Every language borrows the English trailer words, so those tell nothing.
  const shown = parts
    .filter(
      (part) =>
        part.sense === 'language' ||
        (TELLING.includes(part.sense) && !part.languages.includes('en')),
    )
    .flatMap((part) => part.languages);
  const spoken = shown.length > 0 ? shown : ['en'];
  const place = languages.findIndex((wanted) => spoken.includes(wanted));
  if (place === -1) return [score(0, 'It does not seem to be in a wanted language')];
  return [
    score(
      Math.round(FIRST_CHOICE / (place + 1) ** 2),
      `It seems to be in wanted language “${languages[place]}”`,
    ),
  ];
};
