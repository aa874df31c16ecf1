import type { WordList } from './word-list.js';

export const zh: WordList = {
  trailer: '预告, 预告片, 預告, 預告片',
  teaser: '先导预告, 前導預告',
  official: '官方, 正式',
  filler: '终极, 終極',
  film: '电影, 電影',
  language: '中文, 中字, chinese',
  excerpt: '片段',
  talk: '花絮, 解说, 解說, 影评, 影評',
};
