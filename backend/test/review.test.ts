import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderConnection } from './api-client.js';
import { teasarr as run } from './built-cli.js';
import { addFiles, filesIn, tempFolder } from './files.js';
import { FILM, FOLDER, OFFICIAL, oneFilm, TRAILER } from './film-library.js';
import { startServer } from './test-server.js';

const DOUBTFUL = 'Trailer | Salt Road | Harbour Festival';
const urlOf = ({ id }) => `https://www.youtube.com/watch?v=${id}`;

describe('a doubtful title', () => {
  async function inDoubt() {
    const film = await oneFilm();
    const url = urlOf(film.site.add({ title: DOUBTFUL }));
    await film.connect();
    return { ...film, url };
  }

  it('waits for a person, who can accept the video', async () => {
    const { teasarr, url, files, asked } = await inDoubt();
    expect([await teasarr.statuses(), asked('stream')]).toEqual([{ 'Salt Road': 'review' }, []]);
    expect(await teasarr.get('/review')).toMatchObject({
      total: 1,
      items: [{ candidates: [{ url }] }],
    });

    await teasarr.post('/media/1/downloads', { url });
    expect((await teasarr.get('/review')).total).toBe(0);
    await teasarr.settle();
    expect(files()).toEqual([TRAILER, FILM]);
  });

  it('or reject it for good, and search with other words', async () => {
    const { teasarr, url, site, standing, asked } = await inDoubt();
    await teasarr.post('/media/1/blocks', { url });
    await teasarr.call('DELETE', `/media/1/blocks?${new URLSearchParams({ url })}`);
    expect((await teasarr.get('/review')).total).toBe(1);
    await teasarr.post('/media/1/blocks', { url });
    expect((await teasarr.get('/review')).total).toBe(0);
    expect(await teasarr.get('/media/1/blocks')).toMatchObject([{ url, title: DOUBTFUL }]);

    const other = urlOf(site.add({ title: OFFICIAL }));
    await teasarr.post('/media/1/search', { query: 'salt "road" --exec' });
    await teasarr.settle();
    expect([asked('search').at(-1).query, asked('stream')]).toEqual(['salt "road" --exec', []]);
    expect((await standing()).candidates).toMatchObject([
      { url: other, outcome: 'untried' },
      { url, outcome: 'blocked' },
    ]);

    const input = JSON.stringify(await teasarr.get('/media/1/case'));
    const { stdout } = await run(['pick'], {}, { input });
    expect(urlOf({ id: JSON.parse(stdout).pick })).toBe(other);
  });
});

describe('"wrong trailer"', () => {
  it('recycles the file, blocks its video and fetches the next; restoring undoes it', async () => {
    const { teasarr, site, connect, trailer, files, movies } = await oneFilm();
    const first = urlOf(site.add({ title: OFFICIAL, views: 9_000_000 }));
    const second = urlOf(site.add({ title: OFFICIAL, duration: 50, views: 1000 }));
    await connect();
    const bytes = readFileSync(trailer);
    await teasarr.post('/trailers/1/wrong');
    await teasarr.settle();

    expect((await teasarr.get('/media/1')).trailers).toMatchObject([{ videoUrl: second }]);
    expect(await teasarr.get('/media/1/blocks')).toMatchObject([{ url: first }]);
    expect((await teasarr.get('/recycle-bin')).items).toMatchObject([{ id: 1, path: trailer }]);

    await teasarr.post('/recycle-bin/1/restore');
    const beside = TRAILER.replace('-trailer', ' 2-trailer');
    expect(files()).toEqual([beside, TRAILER, FILM]);
    expect(readFileSync(join(movies, beside)).equals(bytes)).toBe(true);
    expect(await teasarr.get('/media/1/blocks')).toEqual([]);
    expect(filesIn(join(teasarr.dataFolder, 'recycle'))).toEqual([]);
  });

  it('keeps the user’s own file until its time is up, even after its title has gone', async () => {
    const { teasarr, movies, connect, files } = await oneFilm({ DOWNLOADS_ENABLED: 'false' });
    addFiles(movies, [
      `${FOLDER}/Trailers/a.mkv`,
      `${FOLDER}/Trailers/b.mkv`,
      `${FOLDER}/Trailers/c.mkv`,
    ]);
    await connect();
    for (const id of [1, 2]) await teasarr.post(`/trailers/${id}/wrong`);
    await teasarr.call('DELETE', '/connections/1');
    const longAgo = { removedAt: Date.now() - 31 * 86_400_000 };
    await teasarr.server.app.db.updateTable('recycled').set(longAgo).where('id', '=', 1).execute();

    expect((await teasarr.run('clean-up')).result).toMatchObject({ expired: 1 });
    await teasarr.post('/recycle-bin/2/restore');
    expect(files()).toEqual([FILM, `${FOLDER}/Trailers/b.mkv`, `${FOLDER}/Trailers/c.mkv`]);
  });
});

describe('more than one video', () => {
  it('puts extras where media servers read them, and counts those already there', async () => {
    const { teasarr, site, movies, connect, files } = await oneFilm();
    addFiles(movies, [`${FOLDER}/featurettes/Mine.mkv`]);
    const counts = { trailer: 1, teaser: 1, clip: 1, featurette: 2, 'behind-the-scenes': 0 };
    await teasarr.patch('/profiles/1', { counts });
    for (const kind of [
      'Official Trailer',
      'Official Teaser',
      'Clip: "The Well"',
      'Featurette',
      'Featurette 2',
    ]) {
      site.add({ title: `Salt Road (2019) ${kind}`, views: kind.endsWith('2') ? 10 : 90_000 });
    }
    await connect();

    expect(files().map((path) => path.slice(FOLDER.length + 1))).toEqual([
      'Salt.Road.2019.1080p-trailer.mp4',
      'Salt.Road.2019.1080p.mkv',
      'Scenes/Salt Road (2019) Clip - The Well.mp4',
      'Trailers/Salt Road - Teaser-trailer.mp4',
      'featurettes/Mine.mkv',
      'featurettes/Salt Road (2019) Featurette.mp4',
    ]);
    const urls = (await teasarr.get('/media/1')).trailers.flatMap(({ videoUrl }) => videoUrl ?? []);
    expect(new Set(urls).size).toBe(urls.length);
  });

  it('gives each season with a folder its own trailer, and stores no video twice', async () => {
    const episodes = [1, 2, 3].map(
      (season) => `Low Tide (2021)/Season ${season}/S0${season}E01.mkv`,
    );
    const series = tempFolder([...episodes, 'Low Tide (2021)/Season 3/Trailers/mine.mkv']);
    const teasarr = await startServer();
    await teasarr.patch('/profiles/1', { seasonTrailers: true });
    for (const season of [3, 2, 1])
      teasarr.site.add({ title: `Low Tide Season ${season} | Official Trailer` });
    await teasarr.connect(folderConnection(series, 'series'));

    const videos = (await teasarr.get('/media/1')).trailers.map(({ path, videoTitle }) => [
      path,
      videoTitle,
    ]);
    expect(videos.sort()).toEqual([
      ['Season 2/Trailers/Low Tide - Season 2-trailer.mp4', 'Low Tide Season 2 | Official Trailer'],
      ['Season 3/Trailers/mine.mkv', null],
      ['Trailers/Low Tide-trailer.mp4', 'Low Tide Season 1 | Official Trailer'],
    ]);
  });
});

it('obeys a profile’s rules, and tries again at once when they change', async () => {
  const { teasarr, site, connect, files } = await oneFilm();
  await teasarr.patch('/profiles/1', { blockedChannels: ['lantern pictures'] });
  site.add({ title: OFFICIAL });
  await connect();
  expect(files()).toEqual([FILM]);

  await teasarr.patch('/profiles/1', { blockedChannels: [] });
  await teasarr.settle();
  expect(files()).toEqual([TRAILER, FILM]);
});
