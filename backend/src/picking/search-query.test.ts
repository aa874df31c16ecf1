import { expect, it } from 'vitest';
import { searchQueries } from './search-query.js';

const FILM = { kind: 'movie', title: 'Salt Road', year: 2019 } as const;
const FRENCH = { ...FILM, originalTitle: 'La Route du sel', originalLanguage: 'fr' };
const SERIES = { ...FILM, kind: 'series', title: 'Salt Road (2019)' } as const;

it.each([
  [{}, ['Salt Road 2019 trailer']],
  [
    { languages: ['de', 'en', 'any'] },
    ['Salt Road 2019 trailer Deutsch', 'Salt Road 2019 trailer'],
  ],
  [{ languages: ['sv'] }, ['Salt Road 2019 trailer svenska']],
  [
    { media: { ...FILM, translations: { ja: '塩の道' } }, languages: ['ja'] },
    ['塩の道 2019 予告編'],
  ],
  [
    { media: FRENCH, languages: ['en'] },
    ['Salt Road 2019 trailer', 'La Route du sel 2019 trailer'],
  ],
  [{ media: FRENCH, languages: ['original'] }, ['La Route du sel 2019 bande-annonce VF']],
  [{ media: SERIES }, ['Salt Road 2019 series trailer']],
  [
    { media: SERIES, want: { season: 2 }, languages: ['de'] },
    ['Salt Road Staffel 2 trailer Deutsch'],
  ],
  [{ want: { kind: 'behind-the-scenes' } }, ['Salt Road 2019 behind the scenes']],
  [
    {
      media: { ...FILM, title: '{year} $&', studio: 'Quay' },
      template: '{studio} {title} {season} {is_movie} {kind}',
    },
    ['Quay {year} $& movie trailer'],
  ],
])('searches for %j as %j', (request: any, queries) => {
  expect(searchQueries({ media: FILM, ...request }).map(({ query }) => query)).toEqual(queries);
});

it('makes three searches at most, each with its language’s place', () => {
  const searches = searchQueries({ media: FRENCH, languages: ['de', 'it', 'nl', 'en'] });
  expect(searches.map(({ languageRank }) => languageRank)).toEqual([0, 1, 2]);
});
