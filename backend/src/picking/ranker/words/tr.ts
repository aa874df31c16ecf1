import type { WordList } from './word-list.js';

export const tr: WordList = {
  trailer: 'fragman*',
  clip: 'sahne, sahnesi',
  'behind-the-scenes': 'kamera arkası',
  official: 'resmi',
  filler: 'yeni, sinemalarda, yakında',
  season: 'sezon*',
  series: 'dizi, dizisi',
  language: 'türkçe',
  nationality: 'turkish',
  dubbed: 'dublaj*',
  subtitled: 'altyazı*',
  excerpt: 'full izle, tek parça, bölüm',
  interview: 'röportaj',
  talk: 'inceleme*, tepki, analiz',
};
