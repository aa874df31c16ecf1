import type { WordList } from './word-list.js';

export const tr: WordList = {
  trailer: 'fragman, fragmanı',
  official: 'resmi',
  season: 'sezon',
  language: 'türkçe, dublaj, dublajlı, altyazılı, turkish',
  talk: 'inceleme',
};
