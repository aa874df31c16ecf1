import type { WordList } from './word-list.js';

export const pt: WordList = {
  official: 'oficial',
  filler: 'novo, nos cinemas',
  season: 'temporada',
  film: 'filme',
  language: 'dublado, legendado, português, pt br, portuguese',
  excerpt: 'cena, filme completo',
  talk: 'reação, análise, crítica, entrevista',
  music: 'trilha sonora',
};
