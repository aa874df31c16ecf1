import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderConnection } from './api-client.js';
import { addFiles, filesIn, tempFolder } from './files.js';
import { FILM, OFFICIAL, oneFilm, TRAILER } from './film-library.js';
import { startServer } from './test-server.js';

const PREVIEW = { DOWNLOADS_ENABLED: 'false' };
const EVERYTHING = { filter: {} };
const FOUND = ['Night Ferry (1974)/ferry-trailer.mp4', 'Night Ferry (1974)/ferry.mkv'];

async function runBatch(teasarr, body?: object, path = '/batches') {
  const { id } = await teasarr.post(path, body);
  await teasarr.settle();
  return teasarr.get(`/batches/${id}`);
}

const undo = (teasarr, { id }) => runBatch(teasarr, undefined, `/batches/${id}/undo`);

async function manyFilms(count: number) {
  const name = (index: number) => `${index % 2 ? 'Élan' : 'Road'} ${index} (${1990 + (index % 7)})`;
  const movies = tempFolder(Array.from({ length: count }, (_, index) => `${name(index)}/film.mkv`));
  const teasarr = await startServer(PREVIEW);
  await teasarr.connect(folderConnection(movies));
  return teasarr;
}

describe('lists', () => {
  it('agree by offset, cursor and position, in every order', async () => {
    const teasarr = await manyFilms(24);
    await teasarr.patch('/media/3', { monitored: false });
    const keys = 'title year added status monitored rating runtime files size folder'.split(' ');

    for (const sort of keys.flatMap((key) => [key, `-${key}`])) {
      const list = `q=elan&sort=${sort}`;
      const all = await teasarr.get(`/media/ids?${list}`);
      const first = await teasarr.get(`/media?${list}&limit=5`);
      const second = await teasarr.get(`/media?${list}&limit=5&offset=5`);
      expect(all).toHaveLength(12);
      expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(all.slice(0, 10));
      expect(await teasarr.get(`/media?${list}&limit=5&cursor=${first.next}`)).toEqual(second);
      expect(await teasarr.get(`/media/${all[5]}/position?${list}`)).toEqual({
        index: 5,
        previous: first.items[4],
        next: second.items[1],
      });
    }
    const years = (await teasarr.get('/media?sort=-year')).items.map(({ year }) => year);
    expect(years).toEqual(years.toSorted().reverse());
    expect(await teasarr.get('/media?offset=99')).toEqual({ items: [], total: 24, next: null });
    expect(await teasarr.get('/media/3/position?monitored=false')).toEqual({ index: 0 });
    expect((await teasarr.call('GET', '/media?offset=-1')).status).toBe(400);
  });
});

describe('a batch', () => {
  it('takes all that match less the exceptions, and undoes only what it changed', async () => {
    const teasarr = await manyFilms(600);
    const [spared, already] = await teasarr.get('/media/ids?q=elan');
    await teasarr.patch(`/media/${already}`, { monitored: false });

    const selection = { filter: { q: 'elan' }, except: [spared] };
    const batch = await runBatch(teasarr, { action: 'unmonitor', selection });
    expect(batch).toMatchObject({ status: 'finished', total: 299, done: 298, canUndo: true });
    expect(batch.reasons).toMatchObject([{ reason: 'It was not monitored.', count: 1 }]);
    expect(await teasarr.get('/media/ids?q=elan&monitored=true')).toEqual([spared]);
    const history = await teasarr.get('/history?change=monitoring&actor=api-key');
    expect(history.total).toBe(299);

    expect(await undo(teasarr, batch)).toMatchObject({ done: 298, canUndo: false });
    expect(await teasarr.get('/media/ids?monitored=false')).toEqual([already]);
  });

  it('waits through a restart, and cannot be undone before it has ended', async () => {
    const teasarr = await manyFilms(3);
    teasarr.server.app.scheduler.pauseQueue('default');
    const { id } = await teasarr.post('/batches', { action: 'unmonitor', selection: EVERYTHING });
    expect((await teasarr.call('POST', `/batches/${id}/undo`)).body.detail).toMatch(/running/);
    await teasarr.stop();

    const restarted = await startServer(PREVIEW, teasarr.dataFolder);
    await restarted.settle();
    expect(await restarted.get(`/batches/${id}`)).toMatchObject({ status: 'finished', done: 3 });

    for (const selection of [{}, { filter: { staus: 'failed' } }, { ids: [1], filter: {} }]) {
      const reply = await restarted.call('POST', '/batches', { action: 'remove', selection });
      expect(reply.status).toBe(400);
    }
  });

  it('downloads, removes only its own files without fetching them again, and restores', async () => {
    const { teasarr, site, movies, connect, files } = await oneFilm(PREVIEW);
    addFiles(movies, FOUND);
    site.add({ title: OFFICIAL });
    await connect();
    const everyFile = [...FOUND, FILM, TRAILER].sort();

    const request = { action: 'download', selection: EVERYTHING, profileId: 1 };
    expect((await teasarr.call('POST', '/batches', { ...request, profileId: 9 })).status).toBe(404);
    expect(await runBatch(teasarr, request)).toMatchObject({
      done: 1,
      reasons: [{ reason: expect.stringContaining('It has a trailer'), example: 'Night Ferry' }],
      canUndo: false,
    });
    expect(await teasarr.post('/batches/preview', { selection: EVERYTHING })).toMatchObject({
      titles: 2,
      downloaded: { count: 1 },
      found: { count: 1 },
    });

    const removal = await runBatch(teasarr, { action: 'remove', selection: EVERYTHING });
    expect(removal.reasons).toMatchObject([{ reason: 'Teasarr did not write its files.' }]);
    expect(files()).toEqual([...FOUND, FILM]);
    expect(await teasarr.statuses()).toEqual({
      'Night Ferry': 'downloaded',
      'Salt Road': 'unmonitored',
    });

    await undo(teasarr, removal);
    expect(files()).toEqual(everyFile);
    expect(await teasarr.title('Salt Road')).toMatchObject({ monitored: true, fileCount: 1 });
    expect(await undo(teasarr, removal)).toMatchObject({ done: 0, skipped: 1 });
  });

  it('queues all that the profile wants and a title lacks, seasons too', async () => {
    const shows = tempFolder([
      ...['Low Tide/Season 01/Low Tide S01E01.mkv', 'Low Tide/Season 02/Low Tide S02E01.mkv'],
      'Low Tide/Trailers/Low Tide-trailer.mp4',
    ]);
    const teasarr = await startServer(PREVIEW);
    await teasarr.connect(folderConnection(shows, 'series'));
    const { counts } = await teasarr.get('/profiles/1');
    await teasarr.patch('/profiles/1', { seasonTrailers: true, counts: { ...counts, teaser: 1 } });
    teasarr.server.app.scheduler.pauseQueue('downloads');

    const { id } = await teasarr.post('/batches', {
      action: 'download',
      selection: EVERYTHING,
      profileId: 1,
    });
    const report = () => teasarr.get(`/batches/${id}`);
    await expect.poll(report, { timeout: 20_000 }).toMatchObject({ status: 'finished', done: 1 });
    const { items } = await teasarr.get('/jobs?queue=downloads');
    expect(items.map(({ label }) => label).sort()).toEqual([
      'Low Tide, season 1 trailer',
      'Low Tide, season 2 trailer',
      'Low Tide, teaser',
    ]);
  });

  it('stops between two titles, and undoes those even if a file is back already', async () => {
    const files = Array.from({ length: 30 }, (_, index) =>
      ['film.mkv', 'film-trailer.mp4'].map((file) => `Road ${index} (2001)/${file}`),
    ).flat();
    const movies = tempFolder(files);
    const teasarr = await startServer(PREVIEW);
    await teasarr.connect(folderConnection(movies));
    const { scheduler } = teasarr.server.app;
    const unfollow = scheduler.on('job:progress', ({ id }) => {
      unfollow();
      return scheduler.cancelJob(id);
    });

    const batch = await runBatch(teasarr, {
      action: 'remove',
      selection: EVERYTHING,
      includeFound: true,
    });
    expect(batch).toMatchObject({ status: 'stopped', canUndo: true });
    expect(filesIn(movies)).toHaveLength(files.length - batch.done);

    const [recycled] = (await teasarr.get('/recycle-bin')).items;
    await teasarr.post(`/recycle-bin/${recycled.id}/restore`);
    expect(await undo(teasarr, batch)).toMatchObject({ done: batch.done, skipped: 0 });
    expect(filesIn(movies)).toEqual(files.toSorted());
    expect(await teasarr.get('/media/ids?monitored=false')).toEqual([]);
  });

  it('does not fill the data folder’s disk with recycled files', async () => {
    const movies = tempFolder(FOUND);
    const teasarr = await startServer({ ...PREVIEW, MIN_FREE_SPACE_MB: '10000000' });
    await teasarr.connect(folderConnection(movies));

    const request = { action: 'remove', selection: EVERYTHING, includeFound: true };
    expect(await runBatch(teasarr, request)).toMatchObject({ skipped: 1, canUndo: false });
    expect(filesIn(movies)).toEqual(FOUND);
  });

  it('goes on past a file that cannot be moved, and leaves that title monitored', async () => {
    const movies = tempFolder([...FOUND, FILM, TRAILER]);
    const teasarr = await startServer(PREVIEW);
    await teasarr.connect(folderConnection(movies));
    renameSync(join(movies, FOUND[0]), join(movies, 'away.txt'));

    const request = { action: 'remove', selection: EVERYTHING, includeFound: true };
    const removal = await runBatch(teasarr, request);
    expect(removal.reasons).toMatchObject([{ reason: expect.stringContaining('cannot be read') }]);
    expect(filesIn(movies)).not.toContain(TRAILER);
    expect((await teasarr.title('Night Ferry')).monitored).toBe(true);
    expect(await undo(teasarr, removal)).toMatchObject({ total: 1, done: 1 });
    expect(filesIn(movies)).toContain(TRAILER);
  });
});
