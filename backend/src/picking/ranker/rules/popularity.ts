import { score, type Rule } from './rule.js';

/** A point for each tenfold of views above a hundred: enough to settle a tie. */
export const popularity: Rule = ({ candidate: { views } }) => {
  if (!views || views < 1000) return [];
  return [score(Math.floor(Math.log10(views)) - 2, `It has ${views.toLocaleString('en')} views`)];
};
