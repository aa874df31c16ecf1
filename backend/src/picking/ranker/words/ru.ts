import type { WordList } from './word-list.js';

export const ru: WordList = {
  trailer: 'трейлер',
  teaser: 'тизер, тизер трейлер',
  official: 'официальный',
  filler: 'новый, финальный, в кино',
  season: 'сезон, сериал',
  film: 'фильм, фильма',
  language: 'русский, на русском, дублированный, russian',
  excerpt: 'отрывок, фрагмент, полный фильм',
  talk: 'обзор, реакция, разбор, интервью',
};
