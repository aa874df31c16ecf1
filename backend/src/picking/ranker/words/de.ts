import type { WordList } from './word-list.js';

export const de: WordList = {
  trailer: 'kinotrailer, filmtrailer, haupttrailer, vorschau',
  official: 'offizieller, offiziell',
  filler: 'neuer, erster, im kino, jetzt im kino, exklusiv, omu',
  season: 'staffel',
  language: 'deutsch, deutscher, german',
  excerpt: 'ausschnitt, filmausschnitt, szene, ganzer film',
  talk: 'kritik, filmkritik, reaktion',
  accessible: 'audiodeskription, gebärdensprache',
};
