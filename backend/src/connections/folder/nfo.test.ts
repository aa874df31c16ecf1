import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseNfo } from './nfo.js';

const FILM = `<?xml version="1.0" encoding="UTF-8"?>
<movie>
  <title>Salt &amp; Fog</title>
  <originaltitle>Sel et fum&#233;e</originaltitle>
  <premiered>2019-04-01</premiered>
  <plot><![CDATA[Ships & < rocks.]]></plot>
  <runtime>104</runtime>
  <genre>Drama / Mystery</genre>
  <tag>sea</tag>
  <studio>Quay</studio>
  <set><name>Harbour Films</name></set>
  <ratings><rating max="10"><value>5</value></rating><rating max="100" default="true"><value>72</value></rating></ratings>
  <uniqueid type="tmdb">12</uniqueid>
  <uniqueid type="imdb">tt0012345</uniqueid>
  <trailer>plugin://plugin.video.youtube/?action=play_video&amp;videoid=abcdefghijk</trailer>
  <actor><name>A</name><tmdbid>99</tmdbid></actor>
</movie>`;

describe('parseNfo', () => {
  it.each([
    ['a clean file', FILM],
    ['upper-case tags', FILM.replace(/<\/?\w+/g, (tag) => tag.toUpperCase())],
    ['bare ampersands', FILM.replaceAll('&amp;', '&')],
    ['stray spaces', `\n ${FILM.replaceAll('</', ' \n</')}`],
  ])('reads %s', (_, text) => {
    expect(parseNfo(text)).toEqual({
      title: 'Salt & Fog',
      originalTitle: 'Sel et fumée',
      year: 2019,
      overview: 'Ships & < rocks.',
      runtime: 104,
      genres: ['Drama', 'Mystery'],
      tags: ['sea'],
      studio: 'Quay',
      collection: 'Harbour Films',
      rating: 7.2,
      tmdbId: 12,
      imdbId: 'tt0012345',
      trailerLink: 'plugin://plugin.video.youtube/?action=play_video&videoid=abcdefghijk',
    });
  });

  it('keeps a title that looks like a number, and drops empty facts', () => {
    const text = '<movie><title>007</title><year>0</year><trailer/><runtime>0</runtime></movie>';
    expect(parseNfo(text)).toStrictEqual({ title: '007' });
  });

  it.each([
    ['<movie><id>tt0012345</id></movie>', { imdbId: 'tt0012345' }],
    ['<movie><id>12</id></movie>', { tmdbId: 12 }],
    ['<tvshow><id TMDB="5">12</id></tvshow>', { tvdbId: 12, tmdbId: 5 }],
    ['<tvshow><id>5</id><uniqueid type="tmdb">5</uniqueid></tvshow>', { tmdbId: 5 }],
    [
      'https://www.themoviedb.org/movie/12-fog\nimdb.com/title/tt0012345/',
      { tmdbId: 12, imdbId: 'tt0012345' },
    ],
    ['https://thetvdb.com/?tab=series&id=77', { tvdbId: 77 }],
    [
      '<movie><title>Fog</title></movie>\nhttps://themoviedb.org/movie/12',
      { title: 'Fog', tmdbId: 12 },
    ],
  ])('finds the ids in %s', (text, facts) => {
    expect(parseNfo(text)).toStrictEqual(facts);
  });

  it('keeps what is whole in broken XML, but not an actor’s id', () => {
    const text = '<movie><plot>a < b<title>Fog</title><actor><tmdbid>9</tmdbid></actor><year>20';
    expect(parseNfo(text)).toStrictEqual({ title: 'Fog' });
  });

  it.each([
    ['an empty file', ''],
    ['release notes', '=== ripped by nobody ==='],
    ['an episode', '<episodedetails><title>Pilot</title></episodedetails>'],
  ])('finds nothing in %s', (_, text) => {
    expect(parseNfo(text)).toStrictEqual({});
  });
});

it('takes no wrong fact from a file that is cut off anywhere', () => {
  const whole = parseNfo(FILM);
  const property = fc.property(fc.nat(FILM.length), (length) => {
    expect(whole).toMatchObject(parseNfo(FILM.slice(0, length)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
