import type { WordList } from './word-list.js';

export const it: WordList = {
  official: 'ufficiale',
  filler: 'nuovo, al cinema',
  season: 'stagione',
  language: 'italiano, in italiano, ita, italian',
  excerpt: 'scena, film completo',
  talk: 'recensione, intervista, reazione',
  music: 'colonna sonora',
};
