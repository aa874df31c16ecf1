import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { arrConnection, folderConnection } from './api-client.js';
import { addFiles, filesIn, tempFolder } from './files.js';
import { FILM, FOLDER, OFFICIAL, oneFilm, TRAILER } from './film-library.js';
import { radarrMovie } from './stand-ins/arr.js';
import { startServer, startStandIn } from './test-server.js';

const EVERYTHING = ['sync', 'scan', 'download-missing'];

async function withTrailer() {
  const film = await oneFilm();
  film.site.add({ title: OFFICIAL });
  await film.connect();
  film.site.requests.length = 0;
  return film;
}

describe('a trailer is downloaded once', () => {
  it.each(['vanishes', 'is left as an empty mount point'])('even if the share %s', async (how) => {
    const { movies, site, teasarr, files } = await withTrailer();
    const away = join(tempFolder(), 'away');
    renameSync(movies, away);
    if (how !== 'vanishes') mkdirSync(movies);
    await teasarr.run(...EVERYTHING);

    expect(await teasarr.statuses()).toEqual({ 'Salt Road': 'unknown' });
    expect(existsSync(join(movies, FOLDER))).toBe(false);
    expect((await teasarr.call('POST', '/media/1/downloads')).status).toBe(409);

    renameSync(away, movies);
    await teasarr.run(...EVERYTHING);
    expect((await teasarr.title('Salt Road')).trailers).toMatchObject([{ origin: 'downloaded' }]);
    expect([site.requests, files()]).toEqual([[], [TRAILER, FILM]]);
  });

  it('whatever its size', async () => {
    const { site, teasarr, trailer } = await withTrailer();
    truncateSync(trailer, 150_000_000);
    await teasarr.run(...EVERYTHING);

    expect([site.requests, await teasarr.statuses()]).toEqual([[], { 'Salt Road': 'downloaded' }]);
  });

  it.each(['{title}.trailer.mp4', 'Previews/{title} ({year}).{ext}'])(
    'under the name %s, with a warning, and by a second installation too',
    async (movieFileName) => {
      const { movies, site, teasarr, connect, files } = await oneFilm();
      site.add({ title: OFFICIAL });
      const { warnings } = await teasarr.patch('/profiles/1', { movieFileName });
      await connect();
      site.requests.length = 0;
      await teasarr.run(...EVERYTHING);

      expect(warnings).toEqual([expect.stringMatching(/Plex.* may not read a name like/)]);
      expect([site.requests, files().length]).toEqual([[], 2]);

      const second = await startServer();
      await second.patch('/profiles/1', { movieFileName });
      await second.connect(folderConnection(movies));
      expect(second.site.requests).toEqual([]);
      expect(await second.statuses()).toEqual({ 'Salt Road': 'downloaded' });
    },
  );

  it('however often and however much at once it is asked for', async () => {
    const series = tempFolder([
      'Low Tide (2021)/Season 01/S01E01.mkv',
      'Low Tide (2021)/trailers/',
    ]);
    const teasarr = await startServer();
    teasarr.site.add({ title: 'Low Tide (2021) Official Trailer' });
    teasarr.site.add({ title: 'Low Tide (2021) Official Trailer 2' });
    await teasarr.post('/connections', folderConnection(series, 'series'));
    await teasarr.post('/connections', folderConnection(series, 'series'));
    for (let hour = 0; hour < 25; hour++) {
      await Promise.all(EVERYTHING.map((task) => teasarr.post(`/tasks/${task}/run`)));
    }
    await teasarr.settle();
    await teasarr.run(...EVERYTHING);

    expect(filesIn(series)).toEqual([
      'Low Tide (2021)/Season 01/S01E01.mkv',
      'Low Tide (2021)/trailers/Low Tide-trailer.mp4',
    ]);
    expect(teasarr.site.requests.filter(({ type }) => type === 'extract')).toHaveLength(1);
    expect((await teasarr.get('/jobs?status=failed')).items).toEqual([]);
  });

  it('and not at all if the user adds one while it is on its way', async () => {
    const { movies, site, teasarr, trailer, files, asked } = await oneFilm();
    site.add({ title: OFFICIAL, fault: 'stall' });
    await teasarr.post('/connections', folderConnection(movies));
    await expect.poll(() => asked('stream')).not.toEqual([]);
    addFiles(movies, { [TRAILER]: 'the user’s own' });
    site.release();
    await teasarr.settle();

    expect([files(), readFileSync(trailer, 'utf8')]).toEqual([[TRAILER, FILM], 'the user’s own']);
  });
});

describe('what is wanted', () => {
  it('is a trailer that was deleted by hand, from the next scan on', async () => {
    const { teasarr, trailer, files } = await withTrailer();
    rmSync(trailer);
    await teasarr.run('scan');

    expect(files()).toEqual([TRAILER, FILM]);
  });

  it('is anything that the user asks for, even before a scan and when not monitored', async () => {
    const { teasarr, trailer, files } = await withTrailer();
    await teasarr.patch('/media/1', { monitored: false });
    rmSync(trailer);
    await teasarr.post('/media/1/downloads');
    await teasarr.settle();

    expect(files()).toEqual([TRAILER, FILM]);
  });

  it('is not an upcoming film, until its file arrives', async () => {
    const movies = tempFolder([`${FOLDER}/`]);
    const film = { id: 1, title: 'Salt Road', year: 2019, path: join(movies, FOLDER) };
    const unborn = { id: 2, title: 'Night Ferry', year: 2030, path: join(movies, 'Night Ferry') };
    const items = [radarrMovie(film), radarrMovie(unborn)];
    const radarr = await startStandIn({ app: 'Radarr', rootFolders: [movies], items });
    const teasarr = await startServer();
    teasarr.site.add({ title: OFFICIAL });
    await teasarr.connect(arrConnection('radarr', radarr));
    await teasarr.run('download-missing');

    expect(await teasarr.statuses()).toEqual({ 'Night Ferry': 'waiting', 'Salt Road': 'waiting' });
    expect(teasarr.site.requests).toEqual([]);

    addFiles(movies, [FILM]);
    items[0] = radarrMovie({ ...film, file: FILM.split('/')[1] });
    await teasarr.run('sync');
    expect(filesIn(movies)).toEqual([TRAILER, FILM]);
  });

  it('is an upcoming film too, if the user does not want to wait', async () => {
    const { movies, site, connect, files } = await oneFilm({ WAIT_FOR_MEDIA: 'False' });
    rmSync(join(movies, FILM));
    site.add({ title: OFFICIAL });
    await connect();

    expect(files()).toEqual([`${FOLDER}/${FOLDER}-trailer.mp4`]);
  });

  it('is fetched as soon as preview mode ends', async () => {
    const { site, teasarr, connect, files, standing } = await oneFilm();
    site.add({ title: OFFICIAL });
    await teasarr.patch('/settings', { downloadsEnabled: false });
    await connect();
    expect([(await standing()).summary, site.requests]).toEqual([
      expect.stringMatching(/preview/),
      [],
    ]);

    await teasarr.patch('/settings', { downloadsEnabled: true });
    await expect.poll(files).toEqual([TRAILER, FILM]);
  });
});
