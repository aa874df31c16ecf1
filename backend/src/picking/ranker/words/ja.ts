import type { WordList } from './word-list.js';

export const ja: WordList = {
  trailer: '予告, 予告編, 本予告, トレーラー',
  teaser: '特報, ティザー, ティザー予告',
  official: '公式',
  filler: '映像, 公開, 最新',
  season: 'シーズン',
  film: '映画',
  language: '日本版, 日本語, 吹替, japanese',
  excerpt: '本編映像',
  talk: 'インタビュー, メイキング, レビュー',
};
