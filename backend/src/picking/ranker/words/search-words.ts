import type { VideoKind } from '../types.js';

export interface SearchWords extends Partial<Record<VideoKind, string>> {
  /** `#` stands for the number. */
  season: string;
  series: string;
  /** What uploaders add to mark the language, where the other words do not show it. */
  language: string;
}

const makingOf = { 'behind-the-scenes': 'making of' };

/** What people type. A kind that is left out goes by its English name. */
export const SEARCH_WORDS: Record<string, SearchWords> = {
  en: { season: 'season #', series: 'series', language: '' },
  de: { ...makingOf, season: 'Staffel #', series: 'Serie', language: 'Deutsch' },
  fr: {
    ...makingOf,
    trailer: 'bande-annonce',
    clip: 'extrait',
    season: 'saison #',
    series: 'série',
    language: 'VF',
  },
  es: {
    trailer: 'tráiler',
    'behind-the-scenes': 'detrás de cámaras',
    season: 'temporada #',
    series: 'serie',
    language: 'español',
  },
  it: {
    'behind-the-scenes': 'dietro le quinte',
    season: 'stagione #',
    series: 'serie',
    language: 'italiano',
  },
  pt: {
    clip: 'cena',
    'behind-the-scenes': 'bastidores',
    season: 'temporada #',
    series: 'série',
    language: 'português',
  },
  nl: {
    'behind-the-scenes': 'achter de schermen',
    season: 'seizoen #',
    series: 'serie',
    language: 'Nederlands',
  },
  pl: {
    trailer: 'zwiastun',
    clip: 'fragment',
    'behind-the-scenes': 'za kulisami',
    season: 'sezon #',
    series: 'serial',
    language: 'PL',
  },
  ru: {
    trailer: 'трейлер',
    teaser: 'тизер',
    clip: 'отрывок',
    featurette: 'фичуретка',
    'behind-the-scenes': 'о съёмках',
    season: '# сезон',
    series: 'сериал',
    language: 'на русском',
  },
  ja: {
    trailer: '予告編',
    teaser: '特報',
    clip: '本編映像',
    featurette: '特別映像',
    'behind-the-scenes': 'メイキング',
    season: 'シーズン#',
    series: 'シリーズ',
    language: '',
  },
  ko: {
    trailer: '예고편',
    teaser: '티저',
    clip: '클립',
    featurette: '특별 영상',
    'behind-the-scenes': '비하인드',
    season: '시즌 #',
    series: '시리즈',
    language: '',
  },
  zh: {
    trailer: '预告片',
    teaser: '先导预告',
    clip: '片段',
    featurette: '特辑',
    'behind-the-scenes': '幕后花絮',
    season: '第#季',
    series: '剧集',
    language: '',
  },
  tr: {
    trailer: 'fragman',
    'behind-the-scenes': 'kamera arkası',
    season: '#. sezon',
    series: 'dizi',
    language: 'Türkçe',
  },
};
