import { describe, expect, it } from 'vitest';
import { rank } from './rank.js';

const TITLES = {
  de: 'Die Salzstraße',
  fr: 'La Route du sel',
  es: 'El camino de sal',
  it: 'La via del sale',
  pt: 'Estrada de Sal',
  nl: 'De Zoutweg',
  pl: 'Solna droga',
  ru: 'Соляная дорога',
  ja: '塩の道',
  ko: '소금길',
  zh: '盐之路',
};
const FILM = {
  kind: 'movie',
  title: 'Salt Road',
  year: 2019,
  originalLanguage: 'en',
  translations: TITLES,
};
const judge = (title: string, languages: string[], more: any = {}) =>
  rank({
    media: FILM,
    languages,
    candidates: [{ id: 'a', source: 'search', title, duration: 130, ...more.video }],
    ...more,
  })[0]!;

/** Trailers; then videos that are not; then trailers of the second season. */
const NAMES: Record<string, [string[], string[], string[]]> = {
  en: [
    [
      'SALT ROAD | Official Trailer',
      'Salt Road | Film Trailer',
      'Salt Road - Trailer with English subtitles',
      'Salt Road (2019) Trailer | Korean Movie',
    ],
    ['Salt Road Two Trailer', 'Salt Road Trailer Reaction', 'Salt Road Official Trailer (Hindi)'],
    [
      'Salt Road: Season Two Trailer',
      'Salt Road S02 Official Trailer',
      'Salt Road 2nd Season Trailer',
      'Salt Road Series 2 Trailer',
    ],
  ],
  de: [
    [
      'DIE SALZSTRASSE Trailer German Deutsch (2019)',
      'Salt Road | Offizieller Trailer',
      'Die Salzstraße - Zweiter Kinotrailer',
      'Die Salzstraße Trailer',
      'Die Salzstraße - 2. Trailer',
    ],
    [
      'Die Salzstraße Teil Zwei Trailer',
      'Die Salzstraße Trailer & Kritik',
      'Die Salzstraße Trailer mit Audiodeskription',
      'Die Salzstraße | Staffel 1 Trailer',
    ],
    [
      'Die Salzstraße Staffel 2 Trailer',
      'Die Salzstraße - Trailer zur zweiten Staffel',
      'Die Salzstraße 2. Staffel Trailer',
    ],
  ],
  fr: [
    [
      'LA ROUTE DU SEL Bande Annonce VF (2019)',
      'Bande-annonce officielle de La Route du sel',
      'LA ROUTE DU SEL de Jean Exemple - Bande-annonce',
      'La Route du sel avec Anne Exemple - Bande-annonce',
    ],
    [
      'La Route du sel II - Bande-annonce',
      'La Route du sel - Extrait VF',
      'La Route du sel : le jeu vidéo - Bande-annonce',
    ],
    ['La Route du sel Saison 2 Bande-annonce', 'La Route du sel - Deuxième saison - Bande-annonce'],
  ],
  es: [
    [
      'EL CAMINO DE SAL - Tráiler oficial en español',
      'Salt Road | Tráiler Oficial',
      'Salt Road Trailer Español Latino',
    ],
    [
      'El camino de sal: Parte Dos - Tráiler',
      'El camino de sal tráiler | Reacción',
      'El camino de sal - Tráiler hecho por fans',
    ],
    ['El camino de sal | Tráiler de la temporada 2', 'El camino de sal 2ª temporada tráiler'],
  ],
  it: [
    ['La via del sale | Trailer Ufficiale Italiano', 'SALT ROAD Trailer ITA (2019)'],
    ['La via del sale - Parte Due | Trailer', 'La via del sale - Recensione del trailer'],
    ['La via del sale - Seconda stagione | Trailer', 'La via del sale Stagione 2 Trailer'],
  ],
  pt: [
    [
      'Estrada de Sal | Trailer Oficial Dublado',
      'Salt Road - Trailer Legendado',
      'Estrada de Sal da Disney | Trailer Oficial',
      'Estrada de Sal - Trailer Oficial',
    ],
    [
      'Estrada de Sal 2 | Trailer Dublado',
      'Estrada de Sal | Trailer em Libras',
      'Estrada de Sal - Filme Completo',
    ],
    ['Estrada de Sal: 2ª Temporada | Trailer', 'Estrada de Sal - Segunda Temporada - Trailer'],
  ],
  nl: [
    [
      'De Zoutweg | Officiële trailer',
      'Salt Road - Trailer (Nederlands gesproken)',
      'Salt Road | Trailer NL ondertiteld',
    ],
    ['De Zoutweg deel twee trailer', 'De Zoutweg trailer recensie'],
    ['De Zoutweg seizoen 2 trailer', 'De Zoutweg - tweede seizoen - trailer'],
  ],
  pl: [
    [
      'Solna droga - oficjalny zwiastun',
      'Salt Road - zwiastun PL (dubbing)',
      'Zwiastun Solnej drogi (2019)',
    ],
    ['Solna droga: część druga - zwiastun', 'Solna droga - analiza zwiastuna'],
    ['Solna droga: sezon 2 | zwiastun', 'Solna droga - zwiastun drugiego sezonu'],
  ],
  ru: [
    [
      'Соляная дорога — Русский трейлер (2019)',
      'Официальный трейлер фильма «Соляная дорога»',
      'Трейлер Соляной дороги (2019)',
    ],
    [
      'Соляная дорога 2 — Русский трейлер',
      'Соляная дорога — разбор трейлера',
      'Соляная дорога — фанатский трейлер',
    ],
    [
      'Соляная дорога (2 сезон) — трейлер',
      'Соляная дорога 2-й сезон трейлер',
      'Соляная дорога — трейлер второго сезона',
    ],
  ],
  ja: [
    [
      '映画『塩の道』本予告 2019年3月1日公開',
      '【公式】塩の道 60秒予告',
      '山田花子が涙！映画「塩の道」予告編',
    ],
    [
      '映画『塩の道２』予告編',
      '映画『塩の道／最後の旅』予告',
      '『塩の道』本編映像',
      '塩の道 嘘予告',
    ],
    ['『塩の道』シーズン2 予告編', 'TVアニメ「塩の道」第2期 本PV'],
  ],
  ko: [
    ['[소금길] 메인 예고편', '영화 <소금길> 2차 예고편', '소금길 Salz 30초 예고편'],
    ['[소금길 2] 메인 예고편', '소금길: 마지막 여행 예고편', '소금길 예고편 리액션'],
    ['소금길 시즌2 공식 예고편', '[소금길] 시즌 2 예고편'],
  ],
  zh: [
    ['《盐之路》终极预告片', '电影【盐之路】正式預告 3月1日上映', '盐之路 Salt Road 官方中文预告'],
    ['《盐之路二》预告片', '《盐之路：归来》预告', '《盐之路》预告解析', '《盐之路》幕后花絮'],
    ['《盐之路》第二季 正式预告', '盐之路 第2季 预告片'],
  ],
};

describe.each(Object.entries(NAMES))('in %s', (language, [trailers, others, seasons]) => {
  it.each(trailers)('%s is the trailer', (name) => {
    expect(judge(name, [language])).toMatchObject({
      accepted: true,
      spoken: language,
      languageRank: 0,
    });
  });

  it.each(others)('%s is plainly not', (name) => {
    expect(judge(name, [language])).toMatchObject({ accepted: false, doubtful: false });
  });

  it.each(seasons)('%s is for the second season alone', (name) => {
    const media = { ...FILM, kind: 'series' };
    const fits = [0, 1, 2].map(
      (season) => judge(name, [language], { media, want: { season } }).accepted,
    );
    expect(fits).toEqual([false, false, true]);
  });
});

describe('the list of languages', () => {
  const ENGLISH = 'Salt Road - Official Trailer';

  it('falls back in order, and says so', () => {
    expect(judge(ENGLISH, ['nl', 'en', 'any'])).toMatchObject({ accepted: true, languageRank: 1 });
    expect(judge('Salt Road Trailer ITA', ['nl', 'en', 'any'])).toMatchObject({
      accepted: true,
      languageRank: 2,
    });
  });

  it('refuses a language that it does not hold', () => {
    expect(judge(ENGLISH, ['nl'])).toMatchObject({ accepted: false, doubtful: false });
  });

  it('resolves "original" for each title, and drops it when unknown or repeated', () => {
    const rankWith = (originalLanguage: string | null) =>
      judge(ENGLISH, ['original', 'de', 'en'], { media: { ...FILM, originalLanguage } })
        .languageRank;
    expect(['en', 'fr', 'de', null].map(rankWith)).toEqual([0, 2, 1, 1]);
  });

  it('keeps a name that shows no language, as a fallback', () => {
    expect(judge('Salt Road (2019) Trailer', ['de'])).toMatchObject({
      accepted: true,
      spoken: 'en',
      languageRank: 1,
    });
  });

  it('believes the site over a name that names no language', () => {
    expect(judge(ENGLISH, ['de'], { video: { language: 'de-AT' } })).toMatchObject({
      accepted: true,
      spoken: 'de',
    });
  });

  it.each([
    ['La Route du sel - Bande-annonce VOSTFR', 'fr'],
    ['Die Salzstraße Trailer OmU', 'de'],
    ['La via del sale Trailer SUB ITA', 'it'],
  ])('does not take %s for a dub', (name, language) => {
    expect(judge(name, [language, 'en'])).toMatchObject({
      accepted: true,
      spoken: 'en',
      languageRank: 1,
    });
    expect(judge(name, [language]).doubtful).toBe(true);
  });

  it('prefers a dub where subtitles are usual too', () => {
    const scoreOf = (word: string) => judge(`Estrada de Sal Trailer ${word}`, ['pt']).score;
    expect(scoreOf('Dublado')).toBeGreaterThan(scoreOf('Legendado'));
  });

  it('gives a pin the first place', () => {
    expect(judge(ENGLISH, ['de'], { video: { source: 'pin' } })).toMatchObject({
      accepted: true,
      languageRank: 0,
    });
  });
});
