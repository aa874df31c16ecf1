import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseTitleName } from './title-name.js';

describe('parseTitleName', () => {
  it.each([
    ['Glass Harbour (2019)', 'Glass Harbour', 2019],
    [' Glass  Harbour [2019] ', 'Glass Harbour', 2019],
    ['Glass Harbour 2019', 'Glass Harbour', 2019],
    ['(2019) Glass Harbour', 'Glass Harbour', 2019],
    ['Glass Harbour (2008-2013)', 'Glass Harbour', 2008],
    ['Glass.Harbour.2019.1080p.BluRay.x264-GRP.mkv', 'Glass Harbour', 2019],
    ['Glass_Harbour_2019_DVDRip', 'Glass Harbour', 2019],
    ['Glass.Harbour.1080p.WEB-DL', 'Glass Harbour', null],
    ['Glass.Harbour.S01.720p', 'Glass Harbour', null],
    ['[GRP] Glass Harbour [1080p]', 'Glass Harbour', null],
    ['Glass Harbour (2019) {edition-Final Cut} - 2160p', 'Glass Harbour', 2019],
    ["Glass Harbour - Director's Cut (2019)", 'Glass Harbour', 2019],
    ['Glass.Harbour.EXTENDED.2019.720p', 'Glass Harbour', 2019],
    ['Glass Harbour 2019 Extended', 'Glass Harbour', 2019],
    ['Glass Harbour cd1.avi', 'Glass Harbour', null],
    ['Glass Harbour - part2.avi', 'Glass Harbour', null],
    ['Glass Harbour Part 2 (2021)', 'Glass Harbour Part 2', 2021],
    ['Harbour, The (1999)', 'The Harbour', 1999],
    ['Die, Robot, Die', 'Die, Robot, Die', null],
    ['1923', '1923', null],
    ['1923.mkv', '1923', null],
    ['2014 (2009)', '2014', 2009],
    ['1923.2019.1080p', '1923', 2019],
    ['2003 - A Harbour Story', '2003 - A Harbour Story', null],
    ['Night.Diver.2077.2017.1080p', 'Night Diver 2077', 2017],
    ['Night Diver 2077', 'Night Diver 2077', null],
    ['Night Diver 1984 (2020)', 'Night Diver 1984', 2020],
    ['Winter of 1984', 'Winter of 1984', null],
    ['A.Foggy.Year.2014.1080p', 'A Foggy Year', 2014],
    ['Mr. Tide (2001)', 'Mr. Tide', 2001],
    ['T.I.D.E.2003.720p', 'T.I.D.E.', 2003],
    ['T.I.D.E.Rising.2003.720p', 'T.I.D.E. Rising', 2003],
    ['Diver.2.0.2018.720p', 'Diver 2.0', 2018],
    ['[TIDE] (2007)', '[TIDE]', 2007],
    ['(40) Days of Fog (2009)', '(40) Days of Fog', 2009],
    ['Uncut Pearls (2019)', 'Uncut Pearls', 2019],
    ['The Spider Web', 'The Spider Web', null],
    ['ガラスの港 (2016)', 'ガラスの港', 2016],
  ])('reads %s', (name, title, year) => {
    expect(parseTitleName(name)).toMatchObject({ title, year });
  });

  it.each([
    ['Fog {tmdb-2019}', { tmdbId: 2019, year: null }],
    ['Fog (2001) [tmdbid=12] [imdbid-tt0012345]', { tmdbId: 12, imdbId: 'tt0012345' }],
    ['Fog [TVDBID-77]', { tvdbId: 77, tmdbId: null }],
    ['Fog.2001.tt0012345.720p', { imdbId: 'tt0012345', year: 2001 }],
  ])('finds the ids in %s', (name, ids) => {
    expect(parseTitleName(name)).toMatchObject({ title: 'Fog', ...ids });
  });

  const word = fc.constantFrom(
    ...'Glass Harbour Web Été Москва 港 1984 2077 Cut Proper'.split(' '),
  );
  const words = fc.array(word, { minLength: 1, maxLength: 5 });
  const year = fc.integer({ min: 1900, max: 2025 });
  const seeded = { seed: 7, numRuns: 300 };

  it('gives back the title, year and id that a name was made of', () => {
    fc.assert(
      fc.property(words, year, fc.integer({ min: 1, max: 9e6 }), (words, year, tmdbId) => {
        const title = words.join(' ');
        const name = `${title} (${year}) {tmdb-${tmdbId}}`;
        expect(parseTitleName(name)).toMatchObject({ title, year, tmdbId });
      }),
      seeded,
    );
  });

  it('reads a release name like the plain one', () => {
    const junk = fc.constantFrom('1080p.BluRay.x264-GRP', 'REPACK.2160p.WEB-DL', 'German.DVDRip');
    fc.assert(
      fc.property(words, year, junk, (words, year, junk) => {
        const name = `${words.join('.')}.${year}.${junk}.mkv`;
        expect(parseTitleName(name)).toMatchObject({ title: words.join(' '), year });
      }),
      seeded,
    );
  });

  it('finds a title in any name that is not blank', () => {
    const piece = fc.oneof(fc.constantFrom(...'()[]{}._- ,', '2019', 'tmdb-1', 'cd1'), word);
    const name = fc.oneof(fc.string({ unit: piece }), fc.string({ unit: 'grapheme' }));
    fc.assert(
      fc.property(name, (name) => {
        expect(parseTitleName(name).title.trim() === '').toBe(name.trim() === '');
      }),
      seeded,
    );
  });
});
