import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { arrConnection } from './api-client.js';
import { filesIn, tempFolder } from './files.js';
import { FILM, FOLDER, OFFICIAL, TRAILER } from './film-library.js';
import { radarrMovie } from './stand-ins/arr.js';
import { startTmdb } from './stand-ins/tmdb.js';
import { startServer, startStandIn } from './test-server.js';

/** One film in Radarr, which TMDB knows too. */
async function setUp(profile = {}, environment = {}) {
  const tmdb = await startTmdb();
  onTestFinished(() => tmdb.close());
  const teasarr = await startServer({
    TMDB_URL: tmdb.url,
    TMDB_API_KEY: tmdb.apiKey,
    ...environment,
  });
  await teasarr.patch('/profiles/1', profile);
  const movies = tempFolder([FILM]);
  const radarr = await startStandIn({ app: 'Radarr', rootFolders: [movies] });
  const { site } = teasarr;

  return {
    ...{ teasarr, site, tmdb, movies },
    /** A video on the site, and how TMDB lists it. */
    listed(title: string, listing: object, video = {}) {
      const { id } = site.add({ title, searchable: false, ...video });
      return { key: id, type: 'Trailer', name: title, language: 'en', ...listing };
    },
    connect(videos: object[], inRadarr = {}, inTmdb = {}) {
      const film = { title: 'Salt Road', year: 2019 };
      tmdb.add({ ...film, kind: 'movie', id: 77, videos, ...inTmdb });
      const [path, file] = [join(movies, FOLDER), FILM.split('/')[1]];
      radarr.items.push(radarrMovie({ ...film, id: 1, tmdbId: 77, path, file, ...inRadarr }));
      return teasarr.connect(arrConnection('radarr', radarr));
    },
    trailers: async () => (await teasarr.get('/media/1')).trailers,
    asked: () =>
      site.requests.filter(({ type }) => type !== 'stream').map((each) => each.id ?? each.query),
  };
}

describe('TMDB’s list', () => {
  it('is ranked by type, not by order, and spares the search', async () => {
    const { listed, connect, asked, trailers } = await setUp();
    const trailer = listed('Official Trailer', {});
    const notAnId = { ...trailer, key: '309309776' };
    await connect([listed('Salt Road Teaser', { type: 'Teaser' }), notAnId, trailer]);

    expect(asked()).toEqual([trailer.key]);
    expect(await trailers()).toMatchObject([{ language: 'en', isFallback: false }]);
  });

  it('is checked against the real video before any byte is fetched', async () => {
    const { listed, connect, site, trailers } = await setUp();
    const wrong = listed('Night Ferry (2011) Official Trailer', { name: 'Official Trailer' });
    const whole = listed(OFFICIAL, {}, { duration: 8550 });
    const right = site.add({ title: OFFICIAL });
    await connect([wrong, whole]);

    const streamed = site.requests.filter(({ type }) => type === 'stream').map(({ id }) => id);
    expect(new Set(streamed)).toEqual(new Set([right.id]));
    expect(await trailers()).toHaveLength(1);
  });

  it('is done without while TMDB refuses the key', async () => {
    const { connect, site, trailers, teasarr } = await setUp({}, { TMDB_API_KEY: 'f'.repeat(32) });
    site.add({ title: OFFICIAL });
    await connect([]);

    expect(await trailers()).toHaveLength(1);
    expect(teasarr.logged.join()).toContain('TMDB');
    expect(teasarr.logged.join()).not.toContain('f'.repeat(32));
  });

  it('is the only source for a film that is just announced', async () => {
    const { connect, site, asked, movies, teasarr } = await setUp({}, { WAIT_FOR_MEDIA: 'false' });
    rmSync(join(movies, FILM));
    site.add({ title: OFFICIAL });
    await connect([], { status: 'announced', file: undefined });

    expect(asked()).toEqual([]);
    expect((await teasarr.get('/media/1/standings'))[0].nextAttemptAt).not.toBeNull();
  });
});

describe('languages', () => {
  it('put TMDB’s Italian trailer before the English one that Radarr names', async () => {
    const { listed, connect, asked, site } = await setUp({ languages: ['it', 'en'] });
    const italian = listed('Salt Road - Trailer ufficiale italiano', { language: 'it' });
    await connect([italian], { youTubeTrailerId: site.add({ title: OFFICIAL }).id });

    expect(asked()).toEqual([italian.key]);
  });

  it('resolve "original" for each title', async () => {
    const { listed, connect, trailers } = await setUp({ languages: ['original', 'en'] });
    const videos = [listed(OFFICIAL, {}), listed('Salt Road - Bande-annonce', { language: 'fr' })];
    await connect(
      videos,
      { originalLanguage: { id: 2, name: 'French' } },
      { originalLanguage: 'fr' },
    );

    expect(await trailers()).toMatchObject([{ language: 'fr', isFallback: false }]);
  });

  it('record a fallback, and swap it once the wanted language appears', async () => {
    const profile = { languages: ['nl', 'en'], replaceFallbacks: true };
    const { listed, connect, trailers, site, teasarr, movies, asked } = await setUp(profile);
    await connect([listed(OFFICIAL, {})]);
    expect(await trailers()).toMatchObject([{ language: 'en', isFallback: true }]);

    site.add({
      title: 'Salt Road (2019) - Officiële trailer Nederlands gesproken',
      language: 'nl',
    });
    site.requests.length = 0;
    await teasarr.run('download-missing');
    expect(asked(), 'not before a month has passed').toEqual([]);

    await teasarr.server.app.db.updateTable('attempts').set({ nextAttemptAt: 0 }).execute();
    await teasarr.run('download-missing');
    expect(await trailers()).toMatchObject([{ language: 'nl', isFallback: false }]);
    expect(filesIn(movies)).toEqual([TRAILER, FILM]);
    expect((await teasarr.get('/recycle-bin')).total).toBe(1);
  });

  it('make a fallback of what is there when the list changes', async () => {
    const { listed, connect, trailers, teasarr } = await setUp();
    await connect([listed(OFFICIAL, {})]);
    await teasarr.patch('/profiles/1', { languages: ['de', 'en'] });

    expect(await trailers()).toMatchObject([{ language: 'en', isFallback: true }]);
  });
});
