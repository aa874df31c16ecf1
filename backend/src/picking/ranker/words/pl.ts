import type { WordList } from './word-list.js';

export const pl: WordList = {
  trailer: 'zwiastun',
  official: 'oficjalny',
  filler: 'nowy, w kinach',
  season: 'sezon',
  language: 'polski, pl, napisy, lektor, polish',
  excerpt: 'cały film',
  talk: 'recenzja, wywiad, reakcja',
};
