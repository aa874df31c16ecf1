import type { WordList } from './word-list.js';

export const fr: WordList = {
  trailer: 'bande annonce, film annonce',
  official: 'officielle, officiel',
  filler: 'nouvelle, au cinéma, vo',
  season: 'saison',
  language: 'vf, vost, vostfr, français, française, french',
  excerpt: 'extrait, film complet',
  talk: 'critique',
  music: 'bande originale',
  accessible: 'audiodescription',
};
