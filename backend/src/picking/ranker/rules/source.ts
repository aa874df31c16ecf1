import { mayBeSearched } from '../announced.js';
import type { CandidateSource } from '../types.js';
import { isListed, reject, score, type Rule } from './rule.js';

const LISTERS: Partial<Record<CandidateSource, string>> = {
  tmdb: 'TMDB',
  radarr: 'Radarr',
  nfo: 'The NFO file',
  server: 'The media server',
};

export const source: Rule = ({ candidate, media }) => {
  if (candidate.source === 'pin') return [score(1000, 'You chose this video')];
  if (isListed(candidate))
    return [score(50, `${LISTERS[candidate.source] ?? 'A catalogue'} lists it for this title`)];
  return mayBeSearched(media)
    ? []
    : [reject('The title is only announced, so only a listed video will do')];
};
