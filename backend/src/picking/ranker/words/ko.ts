import type { WordList } from './word-list.js';

export const ko: WordList = {
  trailer: '예고편, 예고, 트레일러',
  teaser: '티저, 티저 예고편',
  official: '공식',
  filler: '메인, 최종',
  season: '시즌',
  film: '영화',
  language: '한글 자막, korean',
  excerpt: '명장면',
  talk: '리뷰, 인터뷰, 리액션',
};
