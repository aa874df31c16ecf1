import type { WordList } from './word-list.js';

export const nl: WordList = {
  official: 'officiële',
  filler: 'nieuwe, in de bioscoop',
  season: 'seizoen',
  language: 'nederlands, nederlandse, nl, ondertiteld, nederlands gesproken, vlaams, dutch',
  excerpt: 'fragment, hele film',
  talk: 'recensie',
};
