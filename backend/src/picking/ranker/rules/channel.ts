import { tokenise } from '../tokens.js';
import { leadingTerm } from '../vocabulary.js';
import { score, type Rule } from './rule.js';

/** Some channels talk over trailers or invent them, and their names say so. */
export const channel: Rule = ({ candidate }) => {
  const tokens = tokenise(candidate.channel ?? '');
  const meanings = tokens.map((_, at) => leadingTerm(tokens.slice(at))?.term.meaning);
  if (meanings.includes('unofficial')) return [score(-40, 'Its channel makes unofficial trailers')];
  return meanings.includes('talk') ? [score(-20, 'Its channel reviews or comments')] : [];
};
