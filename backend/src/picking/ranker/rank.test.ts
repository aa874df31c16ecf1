import { describe, expect, it } from 'vitest';
import { rank } from './rank.js';

const FILM = { kind: 'movie', title: 'The Harbour', year: 2019 } as const;
const GOOD = 'The Harbour - Official Trailer';

const video = (title: string, more = {}): any => ({
  id: title,
  source: 'search',
  title,
  duration: 130,
  ...more,
});
const judge = (title: string, more = {}, media = {}) =>
  rank({ media: { ...FILM, ...media }, candidates: [video(title, more)] })[0]!;
const refusal = (...args: Parameters<typeof judge>) =>
  judge(...args).reasons.find((reason) => reason.rejects)?.text;
const order = (titles: string[], more = {}) =>
  rank({ media: FILM, candidates: titles.map((title) => video(title)), ...more }).map(
    ({ id }) => id,
  );

describe('a search result', () => {
  it.each([
    GOOD,
    'THE HARBOUR Trailer #2 (2018) Ann Example, Drama Movie HD',
    'The Harbour I Official Trailer I Quay Films',
    'Trailer for The Harbour',
    'The Harbour | Film Trailer',
    'Le Port - The Harbour - Official Trailer',
    'The Harbour - Ann Example, Bo Sample - UK Trailer',
    'The Harbour | Ann Example, Bo Sample | Official Trailer',
    'The Harbour (2020) Trailer',
    'Ann Example’s The Harbour (2019) Trailer',
    'The Harbour starring Ann Example | Official Trailer',
    'The Harbour - Teaser Trailer',
    'The Harbour Kinotrailer Deutsch',
    'The Harbour - Bande-annonce VF',
    '映画『The Harbour』予告編',
    'The Harbour | 4K Restoration Trailer (2025)',
  ])('is accepted as %s', (title) => {
    expect(judge(title).accepted).toBe(true);
  });

  it.each([
    ['Salt & Fog II', 'SALT AND FOG 2 Trailer'],
    ['Été à Sea-Side', 'Ete a Seaside trailer'],
    ['The Interview Game', 'The Interview Game Trailer'],
    ['Trailer', 'Trailer - Official Trailer'],
    ['1923', '1923 - Official Trailer'],
    ['I Am Fog', 'Trailer - I Am Fog I HD'],
    ['I, Diver', 'Trailer: I, Diver'],
    ['ガラスの港', 'ガラスの港予告編'],
  ])('matches the title %s in %s', (title, name) => {
    expect(judge(name, {}, { title }).accepted).toBe(true);
  });

  it('may use the original or an alternative title', () => {
    expect(judge('Le Port trailer', {}, { originalTitle: 'Le Port' }).accepted).toBe(true);
    expect(judge('Der Hafen Trailer', {}, { alternativeTitles: ['Der Hafen'] }).accepted).toBe(
      true,
    );
  });

  it.each([
    ['The Harbour Detective - Trailer', /“detective” makes it/],
    ['Return to the Harbour Trailer', /another work/],
    ['The Harbour by Night - Official Trailer', /Too little/],
    ['Bo and the Witch’s Harbour Trailer', /another work/],
    ['The Harbour 2 Trailer (2019)', /another work/],
    ['The Harbour: Low Tide | Official Trailer', /sequel/],
    ['The Harbour - Rise of the Tide - Official Trailer', /sequel/],
    ['The Harbour - Low Tide - Official Trailer', /Too little/],
    ['The Harbour (1962) Trailer', /1962, not 2019/],
    ['Official Trailer', /does not hold the title/],
    ['The Harbour (2019)', /does not say it is a trailer/],
    ['The Harbour Trailer REACTION', /talking/],
    ['The Harbour | Official Trailer (Fan-Made)', /fan/],
    ['The Harbour - Official Trailer | PS5', /game/],
    ['The Harbour | Season 1 Trailer', /series/],
    ['The Harbour Trailer with director’s commentary', /talking/],
    ['The Harbour Trailer Breakdown', /talking/],
    ['The Harbour (2019) - Cast Interview', /interview/],
    ['The Harbour - Movie Clip', /a clip, not a trailer/],
    ['The Harbour - Cast Featurette', /a featurette, not a trailer/],
    ['The Harbour - DVD Menu', /piece of it/],
    ['The Harbour - Opening Credits', /piece of it/],
    ['The Harbour - Trailer Soundtrack', /music/],
    ['The Harbour | Official Trailer | AI Concept', /machine/],
    ['The Harbour | Official Trailer (Sign Language)', /signed/],
    ['The Harbour | Vertical Trailer', /portrait/],
    ['The Harbour on the Road | Official Trailer', /another work/],
    ['The Harbour | Audio Described Trailer', /described/],
  ])('is refused as %s', (title, reason) => {
    expect(refusal(title)).toMatch(reason);
  });

  it.each([
    [{ liveStatus: 'is_live' }, /live/],
    [{ liveStatus: 'is_upcoming' }, /not been broadcast/],
    [{ duration: null }, /unknown/],
    [{ duration: 9 }, /0:09 it is too short/],
    [{ duration: 8550 }, /too long/],
    [{ width: 1080, height: 1920 }, /portrait/],
    [{ url: 'https://www.youtube.com/shorts/abcdefghijk' }, /Short/],
    [{ uploadYear: 2009 }, /uploaded in 2009/],
    [{ channel: 'Concept Trailers' }, /Too little/],
  ])('is refused with %j', (facts, reason) => {
    expect(refusal(GOOD, facts)).toMatch(reason);
  });
});

describe('a listed video', () => {
  it.each(['Official Trailer', 'The Harbour', 'Гавань - трейлер'])('is trusted as %s', (title) => {
    expect(judge(title, { source: 'radarr' }).accepted).toBe(true);
  });

  it.each(['The Harbour Detective Trailer', 'Low Tide - Trailer', 'The Harbour (1962) Trailer'])(
    'is refused as %s',
    (title) => {
      expect(judge(title, { source: 'nfo' }).accepted).toBe(false);
    },
  );
});

it('accepts any pin but a stream', () => {
  expect(judge('Holiday', { source: 'pin', duration: null }).accepted).toBe(true);
  expect(judge('Holiday', { source: 'pin', liveStatus: 'is_live' }).accepted).toBe(false);
});

describe('the order', () => {
  it('is trailer, teaser, rejected', () => {
    const titles = [
      'The Harbour Trailer',
      'The Harbour Teaser Trailer',
      'The Harbour (2019) Trailer Review',
    ];
    expect(order(titles.toReversed())).toEqual(titles);
  });

  it('puts a wanted language before a listed video in another', () => {
    const candidates = [video(GOOD, { source: 'radarr' }), video('The Harbour Trailer Italiano')];
    expect(order([], { candidates, languages: ['it', 'en'] })[0]).toMatch(/Italiano/);
    expect(order([], { candidates, languages: ['en'] })[0]).toBe(GOOD);
  });

  it('puts a series’ first season before later ones, and refuses its film', () => {
    const titles = ['The Harbour Season 1 Trailer', 'The Harbour Season 3 Trailer (2023)'];
    expect(order(titles.toReversed(), { media: { ...FILM, kind: 'series' } })).toEqual(titles);
    expect(refusal('The Harbour Movie Trailer', {}, { kind: 'series' })).toMatch(/film/);
  });

  it('doubts a name with no year when a namesake is about', () => {
    const candidates = [video(GOOD), video('The Harbour (1962) Trailer')];
    expect(rank({ media: FILM, candidates })[0]!.score).toBeLessThan(judge(GOOD).score);
  });
});
