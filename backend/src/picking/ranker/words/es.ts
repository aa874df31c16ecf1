import type { WordList } from './word-list.js';

export const es: WordList = {
  trailer: 'avance',
  official: 'oficial',
  filler: 'nuevo, en cines, estreno',
  season: 'temporada',
  film: 'película',
  language: 'español, en español, castellano, latino, subtitulado, doblado, spanish',
  excerpt: 'escena, película completa',
  talk: 'reacción, reseña, crítica, entrevista',
  music: 'banda sonora',
};
