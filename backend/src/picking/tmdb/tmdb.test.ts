import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder } from '../../../test/files.js';
import { startTmdb } from '../../../test/stand-ins/tmdb.js';
import { Settings } from '../../config/settings.js';
import { createLogger } from '../../log.js';
import { Tmdb } from './tmdb.js';

const FILM = { kind: 'movie', id: 7, title: 'Salt Orchard', year: 2021 } as const;
const trailer = (language: string | null, more = {}) => ({
  ...{ key: `${language}`.padEnd(11, '0'), type: 'Trailer', name: 'Trailer', language },
  ...more,
});

async function setUp() {
  const site = await startTmdb();
  onTestFinished(() => site.close());
  const settings = new Settings(tempFolder(), { TMDB_URL: site.url });
  settings.update({ tmdbApiKey: site.apiKey });
  const logged: string[] = [];
  const log = createLogger('trace', { write: (line) => logged.push(line) });
  const tmdb = new Tmdb({ settings, log });
  const lookUp = (title: object = { tmdbId: 7 }, more = {}) =>
    tmdb.lookUp({
      title: { kind: 'movie', title: FILM.title, ...title },
      ...{ languages: ['en'], season: 0, signal: new AbortController().signal, ...more },
    });
  return { site, settings, logged, lookUp };
}

describe('videos', () => {
  it('come with the titles in one request, and then from the cache', async () => {
    const { site, lookUp } = await setUp();
    const translations = { de: 'Der Salzgarten', fr: '' };
    site.add({ ...FILM, translations, videos: [trailer('de'), trailer('it')] });

    const entry = await lookUp({ tmdbId: 7 }, { languages: ['de'] });
    expect(entry?.translations).toEqual({ de: 'Der Salzgarten' });
    expect(entry).toMatchObject({ originalLanguage: 'en', released: true });
    expect(entry?.videos).toMatchObject([
      { url: 'https://www.youtube.com/watch?v=de000000000', listing: { language: 'de' } },
    ]);
    expect(await lookUp({ tmdbId: 7 }, { languages: ['de'] })).toEqual(entry);
    expect(site.requests).toHaveLength(1);
  });

  it.each([
    [['original'], [null, 'is']],
    [
      ['et', 'de'],
      ['de', 'et', null, 'is'],
    ],
    [['any'], ['en', 'de', null, 'is']],
  ])('in %j are those in %j for an Icelandic film', async (languages, expected) => {
    const { site, lookUp } = await setUp();
    const videos = ['en', 'de', 'et', null, 'is'].map((language) => trailer(language));
    site.add({ ...FILM, originalLanguage: 'is', videos });
    const entry = await lookUp({ tmdbId: 7 }, { languages });
    expect(entry?.videos.map(({ listing }) => listing.language)).toEqual(expected);
  });

  it('with a key of the wrong shape or an unknown site are skipped', async () => {
    const { site, lookUp } = await setUp();
    const videos = [
      trailer('en', { key: '123456789' }),
      trailer('en', { key: 'abcdefghijk?list=1' }),
      trailer('en', { site: 'Elsewhere' }),
      trailer('en', { site: 'Vimeo' }),
      trailer('en', { key: '987654321', site: 'Vimeo' }),
    ];
    site.add({ ...FILM, videos });
    expect((await lookUp())?.videos.map(({ url }) => url)).toEqual(['https://vimeo.com/987654321']);
  });

  it('of a season come before those of its series', async () => {
    const { site, lookUp } = await setUp();
    const videos = [0, 1, 2].map((season) => trailer('en', { key: `season0000${season}`, season }));
    site.add({ ...FILM, kind: 'series', tvdbId: 55, videos });
    const entry = await lookUp({ kind: 'series', title: 'Other', tvdbId: 55 }, { season: 2 });
    expect(entry?.videos.map(({ id, listing }) => [id, listing.season])).toEqual([
      ['season00002', 2],
      ['season00000', null],
    ]);
  });
});

it.each([
  ['an IMDb id, when its TMDB id is stale', { title: '?', tmdbId: 99, imdbId: 'tt007' }, 'A'],
  ['name and year', { title: 'SALT-ORCHARD', year: 2021 }, 'A'],
  ['a year that is one off', { year: 1985 }, 'B'],
  ['a translated name', { title: 'Der Salzgarten', year: 2021 }, 'A'],
  ['a name that several have, with no year', {}, undefined],
  ['a name that two have in that year', { year: 2005 }, undefined],
  ['a year that none has', { year: 1999 }, undefined],
  ['a part of a name', { title: 'Salt', year: 2021 }, undefined],
])('finds one title or none from %s', async (_, title, expected) => {
  const { site, lookUp } = await setUp();
  site.add({
    ...FILM,
    originalTitle: 'A',
    imdbId: 'tt007',
    translations: { de: 'Der Salzgarten' },
  });
  site.add({ ...FILM, id: 8, originalTitle: 'B', year: 1984 });
  for (const id of [9, 10]) site.add({ ...FILM, id, originalTitle: 'C', year: 2005 });
  expect((await lookUp(title))?.originalTitle).toBe(expected);
});

describe('requests', () => {
  it('are not made without a key, and carry a token in a header only', async () => {
    const { site, settings, lookUp } = await setUp();
    site.add(FILM);
    settings.update({ tmdbApiKey: '' });
    expect(await lookUp()).toBeUndefined();
    settings.update({ tmdbApiKey: site.token });
    expect(await lookUp()).toBeDefined();
    expect(site.requests.map(({ query }) => query.api_key)).toEqual([undefined]);
  });

  it('are spaced when titles are looked up together', async () => {
    const { site, lookUp } = await setUp();
    const films = [1, 2, 3, 4, 5].map((id) => site.add({ ...FILM, id }));
    const start = performance.now();
    await Promise.all(films.map(({ id }) => lookUp({ tmdbId: id })));
    expect(site.requests[4].at - start).toBeGreaterThanOrEqual(200);
  });

  it('are tried again no sooner than Retry-After says', async () => {
    const { site, lookUp } = await setUp();
    site.add(FILM);
    site.fault('rate-limit', { times: 1, retryAfter: '1' });
    expect(await lookUp()).toBeDefined();
    expect(site.requests[1].at - site.requests[0].at).toBeGreaterThanOrEqual(1000);
  });

  it.each([
    ['down', undefined, 'service-error', 3],
    ['drop', undefined, 'unreachable', 3],
    ['rate-limit', '120', 'throttled', 1],
    ['wrong-key', undefined, 'wrong-key', 1],
    ['redirect', undefined, 'redirected', 1],
    ['web-page', undefined, 'bad-reply', 1],
    ['oversized', undefined, 'bad-reply', 1],
  ] as const)('stop for a while after the fault %s', async (fault, retryAfter, code, tries) => {
    const { site, logged, lookUp } = await setUp();
    site.add(FILM);
    site.fault(fault, { retryAfter });
    const problem = await lookUp().catch((error) => error);
    expect(problem.code).toBe(code);
    await expect(lookUp({ tmdbId: 8 })).rejects.toBe(problem);
    expect(site.requests).toHaveLength(tries);
    expect(logged).toHaveLength(1);
    expect(problem.stack + logged.join()).not.toContain(site.apiKey);

    site.fault(null);
    const later = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 3_600_000);
    onTestFinished(() => later.mockRestore());
    expect(await lookUp()).toBeDefined();
  });

  it('end when cancelled, which is not held against TMDB', async () => {
    const { site, lookUp } = await setUp();
    site.add(FILM);
    site.fault('hang', { times: 1 });
    const job = new AbortController();
    const hanging = lookUp({ tmdbId: 7 }, { signal: job.signal });
    await vi.waitUntil(() => site.requests.length, 10_000);
    job.abort(new Error('Cancelled'));
    await expect(hanging).rejects.toThrow('Cancelled');
    expect(await lookUp()).toBeDefined();
  });
});
