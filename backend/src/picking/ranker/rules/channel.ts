import { tokenise } from '../tokens.js';
import type { Candidate } from '../types.js';
import { termAt, type Term } from '../vocabulary.js';
import { score, type Rule } from './rule.js';

/** Some channels talk over trailers or invent them, and their names say so. */
export const channel: Rule = ({ candidate }) => {
  const meanings = channelMeanings(candidate);
  if (meanings.includes('unofficial')) return [score(-55, 'Its channel makes unofficial trailers')];
  if (meanings.includes('game')) return [score(-55, 'Its channel is about games')];
  return meanings.includes('talk') ? [score(-25, 'Its channel reviews or comments')] : [];
};

export function channelMeanings(candidate: Candidate): Term['meaning'][] {
  const tokens = tokenise(candidate.channel ?? '');
  return tokens.flatMap((_, at) => termAt(tokens, at)?.term.meaning ?? []);
}
