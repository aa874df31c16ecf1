import type { CandidateSource, Reason } from '../types.js';
import { score, type Rule } from './rule.js';

const TRUST: Record<CandidateSource, Reason[]> = {
  pin: [score(1000, 'You chose this video')],
  tmdb: [score(50, 'TMDB lists it for this title')],
  radarr: [score(50, 'Radarr lists it for this title')],
  nfo: [score(50, 'The NFO file lists it for this title')],
  server: [score(50, 'The media server lists it for this title')],
  search: [],
};

export const source: Rule = ({ candidate }) => TRUST[candidate.source];
