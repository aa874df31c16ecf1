import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mayBeSearched } from './announced.js';
import { rank } from './rank.js';

const FILM = { kind: 'movie', title: 'Salt Road', year: 2019 } as const;
const GOOD = 'Salt Road - Official Trailer';

const found = (title: string, more = {}): any => ({
  id: title,
  source: 'search',
  title,
  duration: 130,
  ...more,
});
const listed = (name: string, listing = {}, more = {}): any => ({
  id: name,
  source: 'tmdb',
  title: name,
  unchecked: true,
  listing: { type: 'Trailer', name, language: 'en', ...listing },
  ...more,
});
const checked = (title: string, listing = {}, more = {}) =>
  listed('Official Trailer', listing, { title, unchecked: false, duration: 130, ...more });
const ranked = (candidates: any[], more = {}) => rank({ media: FILM, candidates, ...more });
const verdict = (candidate: any, more = {}) => {
  const [{ accepted, doubtful }] = ranked([candidate], more) as any;
  return accepted ? 'accepted' : doubtful ? 'doubtful' : 'rejected';
};

describe('a listing', () => {
  it('is ranked by type, name and standing, whatever the order', () => {
    const candidates = [
      listed('Official Trailer', { official: true }),
      listed('Trailer'),
      listed('Teaser Trailer'),
      listed('First Look', { type: 'Teaser' }),
      listed('Storm', { type: 'Clip' }),
    ];
    expect(ranked(candidates.toReversed()).map(({ id }) => id)).toEqual(
      candidates.map(({ id }) => id),
    );
    expect(candidates.map((each) => verdict(each))).toEqual([
      'accepted',
      'accepted',
      'accepted',
      'doubtful',
      'rejected',
    ]);
  });

  it('in the wanted language beats Radarr’s link and a sharper picture', () => {
    const candidates = [
      found(GOOD, { source: 'radarr' }),
      listed('Trailer', { size: 2160 }),
      listed('Fragman', { language: 'tr', size: 480 }),
    ];
    expect(ranked(candidates, { languages: ['tr', 'en'] })[0]).toMatchObject({
      id: 'Fragman',
      accepted: true,
      languageRank: 0,
    });
  });

  it.each([
    ['accepted', checked(GOOD)],
    ['accepted', checked('Official Trailer')],
    ['accepted', checked('Die Salzstraße - Trailer', { language: 'de' })],
    ['doubtful', checked('Salt Road: Low Tide - Official Trailer')],
    ['rejected', checked('Salt - Official Trailer')],
    ['rejected', checked(GOOD, {}, { duration: 8550 })],
    ['rejected', checked(GOOD, {}, { duration: null })],
    ['rejected', listed('Official Trailer [Audio Described]')],
  ])('is %s once this is known: %j', (expected, candidate) => {
    expect(verdict(candidate)).toBe(expected);
  });
});

describe('an extra', () => {
  it.each([
    ['teaser', found('Salt Road - Teaser', { duration: 15 }), 'accepted'],
    ['teaser', found(GOOD), 'rejected'],
    ['clip', found('Salt Road | "Into the Storm" Clip'), 'accepted'],
    ['clip', found('Salt Road 2 - Clip'), 'rejected'],
    ['clip', listed('Into the Storm', { type: 'Clip' }), 'accepted'],
    [
      'featurette',
      checked('Meet the Crew', { type: 'Featurette', name: 'Meet the Crew' }),
      'accepted',
    ],
    [
      'featurette',
      checked('Low Tide - Featurette', { type: 'Featurette', name: 'Meet the Crew' }),
      'rejected',
    ],
    ['behind-the-scenes', found('The Making of Salt Road', { duration: 1500 }), 'accepted'],
    ['behind-the-scenes', listed('Stunts', { type: 'Behind the Scenes' }), 'accepted'],
  ])('of kind %s, given %j, is %s', (kind, candidate, expected) => {
    expect(verdict(candidate, { want: { kind }, rules: { maxSeconds: 200 } })).toBe(expected);
  });
});

it('takes a season’s trailer from its listing, or from its name with a later year', () => {
  const season = { media: { ...FILM, kind: 'series' }, want: { season: 3 } };
  expect(verdict(listed('Official Trailer', { season: 3 }), season)).toBe('accepted');
  expect(verdict(found('Salt Road Season 3 Trailer (2024)'), season)).toBe('accepted');
  expect(verdict(listed('Official Trailer'), season)).toBe('rejected');
});

describe('the library', () => {
  const library = [
    { kind: 'movie', title: 'Salt Road: Low Tide', year: 2020 },
    { kind: 'movie', title: 'Salt Road', year: 2020 },
  ];

  it.each([
    ['Salt Road - Low Tide (2019) Trailer', 'rejected'],
    ['Salt Road (2020) Trailer', 'rejected'],
    [GOOD, 'doubtful'],
  ])('makes %s %s', (name, expected) => {
    expect(verdict(found(name))).toBe('accepted');
    expect(verdict(found(name), { library })).toBe(expected);
  });

  it('leaves a video with the right year, and takes a second copy for no rival', () => {
    expect(verdict(found('Salt Road (2019) Trailer'), { library })).toBe('accepted');
    expect(verdict(found(GOOD), { library: [FILM] })).toBe('accepted');
  });
});

it('does not give a film the trailer of a later series with its local title', () => {
  const media = { ...FILM, year: 2004, translations: { de: 'Ebbe' } };
  expect(verdict(found('Ebbe Trailer Deutsch'), { media })).toBe('accepted');
  expect(verdict(found('Ebbe Trailer Deutsch (2021)'), { media })).toBe('rejected');
  expect(verdict(found('Ebbe | Offizieller Trailer | Netflix'), { media })).toBe('doubtful');
});

it.each([{ released: false }, { title: 'Untitled Salt Project' }])(
  'takes only listed videos for %j',
  (facts) => {
    const media = { ...FILM, ...facts };
    expect(mayBeSearched(media)).toBe(false);
    expect(verdict(found(`${media.title} - Official Trailer`), { media })).toBe('rejected');
    expect(verdict(listed('Official Trailer'), { media })).toBe('accepted');
  },
);

describe('a profile’s rules', () => {
  const video = found(`${GOOD} 4K`, {
    channel: 'Quay Films',
    channelHandle: '@quay',
    channelId: 'UC1',
  });

  it.each([
    [{ includeWords: ['OFFICIAL', 'hdr || 4k'] }, 'accepted'],
    [{ includeWords: ['official', 'hdr'] }, 'rejected'],
    [{ excludeWords: ['4k'] }, 'rejected'],
    [{ excludeWords: ['4k && official'] }, 'rejected'],
    [{ excludeWords: ['4k&&hdr', 'trail', 'road', ' '] }, 'accepted'],
    [{ allowedChannels: ['quay films'] }, 'accepted'],
    [{ allowedChannels: ['Quay Fans'] }, 'rejected'],
    [{ blockedChannels: ['https://www.youtube.com/@Quay/videos'] }, 'rejected'],
    [{ blockedChannels: ['UC1'] }, 'rejected'],
    [{ minSeconds: 131 }, 'rejected'],
    [{ maxSeconds: 129 }, 'rejected'],
  ])('%j leave it %s', (rules, expected) => {
    expect(verdict(video, { rules })).toBe(expected);
  });

  it('wait until a listed video has been checked', () => {
    const rules = { includeWords: ['4k'], allowedChannels: ['Quay Films'], minSeconds: 60 };
    expect(verdict(listed('Trailer'), { rules })).toBe('accepted');
  });
});

it('gives any names the same order however they arrive, and a reason for every refusal', () => {
  const word = fc.oneof(
    fc.constantFrom('Salt Road', 'Trailer', '2', '『', '』', '-', 'Season', '2019'),
    fc.string({ unit: 'grapheme' }),
  );
  const names = fc.uniqueArray(fc.array(word).map((words) => words.join(' ')));
  fc.assert(
    fc.property(names, (titles) => {
      const candidates = titles.map((title) => found(title));
      const result = ranked(candidates);
      expect(ranked(candidates.toReversed())).toEqual(result);
      for (const { accepted, reasons } of result)
        expect(reasons.some(({ rejects }) => rejects)).toBe(!accepted);
    }),
    { seed: 1, numRuns: 50 },
  );
});
