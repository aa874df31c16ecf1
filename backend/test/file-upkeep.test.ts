import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderConnection } from './api-client.js';
import { addFiles, filesIn, tempFolder } from './files.js';
import { FILM, FOLDER, OFFICIAL, oneFilm, playable, TRAILER } from './film-library.js';
import { startServer } from './test-server.js';

const EVERYTHING = ['sync', 'scan', 'download-missing', 'check-files', 'clean-up'];
const MINE = `${FOLDER}/Trailers/mine.mkv`;

async function withTrailer(environment = {}, profile = {}) {
  const film = await oneFilm(environment);
  await film.teasarr.patch('/profiles/1', profile);
  const video = film.site.add({ title: OFFICIAL });
  await film.connect();
  film.site.requests.length = 0;
  const move = (from: string, to: string) =>
    fs.renameSync(join(film.movies, from), join(film.movies, to));
  const trailers = async () => (await film.teasarr.get('/media/1')).trailers;
  const aMonthPasses = () =>
    film.teasarr.server.app.db.updateTable('attempts').set({ nextAttemptAt: 0 }).execute();
  return { ...film, video, move, trailers, aMonthPasses };
}

describe('renames', () => {
  it('take a trailer along with its upgraded film and its folder, and leave the user’s alone', async () => {
    const { teasarr, movies, move, files, site, trailers } = await withTrailer();
    addFiles(movies, [`${FOLDER}/Salt.Road.2019.1080p.mine-trailer.mkv`]);
    move(FILM, `${FOLDER}/v2.mkv`);
    move(FOLDER, 'Salt.Road.2019.2160p');
    await teasarr.run(...EVERYTHING);

    expect(files().map((path) => path.split('/')[1])).toEqual([
      ...['Salt.Road.2019.1080p.mine-trailer.mkv', 'v2-trailer.mp4', 'v2.mkv'],
    ]);
    expect(await trailers()).toContainEqual(
      expect.objectContaining({ id: 1, origin: 'downloaded' }),
    );
    expect(site.requests).toEqual([]);
  });

  it('do so in a flat library too', async () => {
    const movies = tempFolder([
      'Salt Road (2019) 720p.mkv',
      'Other (2001).mkv',
      'Other (2001)-trailer.mkv',
    ]);
    const teasarr = await startServer();
    teasarr.site.add({ title: OFFICIAL });
    await teasarr.connect(folderConnection(movies));
    fs.renameSync(
      join(movies, 'Salt Road (2019) 720p.mkv'),
      join(movies, 'Salt Road (2019) 1080p.mkv'),
    );
    await teasarr.run(...EVERYTHING);

    expect(filesIn(movies).slice(2)).toEqual([
      'Salt Road (2019) 1080p-trailer.mp4',
      'Salt Road (2019) 1080p.mkv',
    ]);
  });

  it('by hand are recognised, under any name', async () => {
    const { teasarr, move, site, trailers } = await withTrailer();
    move(TRAILER, `${FOLDER}/A preview.mp4`);
    await teasarr.run('scan', 'download-missing');

    expect(await trailers()).toMatchObject([
      { id: 1, path: 'A preview.mp4', origin: 'downloaded' },
    ]);
    expect(site.requests).toEqual([]);
  });
});

describe('left to itself', () => {
  it('Teasarr changes no file across a restart and every task, even a broken one', async () => {
    const { teasarr, movies, trailer, files } = await withTrailer();
    addFiles(movies, [MINE]);
    fs.truncateSync(trailer, Math.floor(fs.statSync(trailer).size / 2));
    const stamps = () => files().map((path) => [path, fs.statSync(join(movies, path)).ctimeMs]);
    const before = stamps();
    await teasarr.stop();
    const next = await startServer({}, teasarr.dataFolder);
    await next.run(...EVERYTHING);

    expect([stamps(), next.site.requests]).toEqual([before, []]);
    expect((await next.get('/trailers/faulty')).items.map((item) => item.trailer.fault)).toEqual([
      'It is cut off before its end.',
      'It is not a playable video with sound.',
    ]);
    expect((await next.run('check-files')).result).toEqual({ checked: 0, faulty: 0 });
  });
});

describe('when asked to', () => {
  it('replaces its own corrupt file, and not the user’s', async () => {
    const { teasarr, movies, trailer, files } = await withTrailer({
      REPLACE_CORRUPT: 'true',
    });
    addFiles(movies, [MINE, TRAILER]);
    await teasarr.run(...EVERYTHING);

    expect(files()).toEqual([TRAILER, FILM, MINE]);
    expect(await playable(trailer)).toHaveLength(2);
    expect((await teasarr.get('/recycle-bin')).items).toMatchObject([
      { reason: 'It no longer played.' },
    ]);
  });

  it('upgrades a small file, which stays until a sharper one is verified', async () => {
    const { teasarr, video, trailers, files, aMonthPasses } = await withTrailer(
      {},
      { maxResolution: 360 },
    );
    video.fault = 'truncated';
    await teasarr.patch('/profiles/1', { maxResolution: 720, upgradeResolution: true });
    await teasarr.settle();
    expect(await trailers()).toMatchObject([{ id: 1, height: 360 }]);

    video.fault = undefined;
    await aMonthPasses();
    await teasarr.run('download-missing');
    expect([await trailers(), files()]).toMatchObject([[{ height: 720 }], [TRAILER, FILM]]);
  });

  it('cleans up a day after the film was deleted, and fetches nothing more', async () => {
    const environment = { CLEAN_UP_REMOVED: 'true', WAIT_FOR_MEDIA: 'false' };
    const { teasarr, movies, files, site } = await withTrailer(environment);
    const upcoming = 'Night Ferry (2031)/Night Ferry (2031)-trailer.mp4';
    site.add({ title: 'Night Ferry (2031) Official Trailer' });
    addFiles(movies, [MINE, 'Night Ferry (2031)/']);
    fs.rmSync(join(movies, FILM));
    await teasarr.run(...EVERYTHING);
    expect(files()).toEqual([upcoming, TRAILER, MINE]);

    const { db } = teasarr.server.app;
    await db
      .updateTable('media')
      .set((eb) => ({ videoLostAt: eb('videoLostAt', '-', 86_400_001) }))
      .execute();
    await teasarr.run('clean-up', ...EVERYTHING);
    expect(files()).toEqual([upcoming, MINE]);
  });

  it('cleans up after a title that has left the library, but not after a connection', async () => {
    const movies = tempFolder(['Salt Road (2019).mkv', 'Night Ferry (2020).mkv']);
    const teasarr = await startServer({ CLEAN_UP_REMOVED: 'true' });
    for (const title of [OFFICIAL, 'Night Ferry (2020) Official Trailer'])
      teasarr.site.add({ title });
    await teasarr.connect(folderConnection(movies));
    fs.rmSync(join(movies, 'Salt Road (2019).mkv'));
    await teasarr.run('sync');
    await teasarr.call('DELETE', '/connections/1');

    expect(filesIn(movies)).toEqual(['Night Ferry (2020)-trailer.mp4', 'Night Ferry (2020).mkv']);
    expect((await teasarr.get('/recycle-bin')).total).toBe(1);
  });
});

describe('many profiles', () => {
  it('each own a file, and one that nobody owns counts for the first', async () => {
    const { teasarr, movies, site, connect, files } = await oneFilm({ DOWNLOADS_ENABLED: '' });
    addFiles(movies, [MINE]);
    site.add({ title: OFFICIAL });
    const from = (value: number) => ({
      match: 'all',
      rules: [{ field: 'year', operator: 'equals', value }],
    });
    await teasarr.patch('/settings', { downloadsEnabled: false });
    await teasarr.post('/profiles', {
      name: 'Second',
      priority: 0,
      maxResolution: 360,
      filter: from(2019),
    });
    await teasarr.post('/profiles', { name: 'Unfitting', priority: 9, filter: from(1950) });
    await connect();
    expect((await teasarr.get('/downloads/preview')).items).toMatchObject([
      { profileName: 'Second', why: 'It has no trailer.', path: join(movies, TRAILER) },
    ]);

    await teasarr.patch('/settings', { downloadsEnabled: true });
    await teasarr.run('download-missing');
    expect(files()).toEqual([TRAILER, FILM, MINE]);
    await teasarr.call('DELETE', '/profiles/2');
    await teasarr.run(...EVERYTHING);
    expect(files()).toEqual([TRAILER, FILM, MINE]);
  });

  it('can keep files in a separate folder, and lose none while it is away', async () => {
    const shelf = tempFolder();
    const profile = { trailerFolder: `${shelf}/{title} ({year})` };
    const { teasarr, movies, files, site, trailers } = await withTrailer({}, profile);
    expect([files(), filesIn(shelf)]).toEqual([[FILM], [TRAILER]]);
    expect((await teasarr.fetch((await trailers())[0].streamUrl)).status).toBe(200);

    const away = join(tempFolder(), 'away');
    fs.renameSync(shelf, away);
    await teasarr.run(...EVERYTHING);
    expect([site.requests, fs.existsSync(shelf)]).toEqual([[], false]);

    fs.mkdirSync(shelf);
    addFiles(movies, ['Night Ferry (2020)/film.mkv']);
    await teasarr.run(...EVERYTHING);
    expect((await teasarr.get('/media/2/standings'))[0].summary).toContain('Is it mounted?');
    expect([site.requests, filesIn(shelf)]).toEqual([[], []]);

    fs.renameSync(away, shelf);
    await teasarr.call('DELETE', '/trailers/1?unmonitor=true');
    await teasarr.post('/recycle-bin/1/restore');
    expect(filesIn(shelf)).toEqual([TRAILER]);
  });
});
