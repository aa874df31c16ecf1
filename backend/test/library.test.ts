import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { arrConnection, folderConnection } from './api-client.js';
import { addFiles, tempFolder } from './files.js';
import { radarrMovie } from './stand-ins/arr.js';
import { startServer, startStandIn } from './test-server.js';

const PREVIEW = { DOWNLOADS_ENABLED: 'false' };
const NAMES = ['Salt Road', 'Night Ferry', 'Paper Harbour', 'Élan Vital'];

async function withRadarr() {
  const movies = tempFolder(NAMES.map((name) => `${name}/${name}.mkv`));
  const film = (title: string, id: number) =>
    radarrMovie({ id, title, year: 2000 + id, path: join(movies, title), file: `${title}.mkv` });
  const items = NAMES.map((title, index) => film(title, index + 1));
  const radarr = await startStandIn({ app: 'Radarr', rootFolders: [movies], items });
  const teasarr = await startServer(PREVIEW);
  await teasarr.connect(arrConnection('radarr', radarr));
  return { movies, radarr, teasarr, film };
}

describe('sync', () => {
  it.each(['cut', 'empty', 'error', 'html', 'starting'])(
    'changes nothing when the list comes back %s',
    async (fault) => {
      const { radarr, teasarr, film } = await withRadarr();
      const before = await teasarr.titles();
      radarr.items.splice(0, 1, film('Newcomer', 9));
      radarr.fault = fault;

      expect((await teasarr.run('sync')).status).toBe('failed');
      expect(await teasarr.titles()).toEqual(before);
      expect((await teasarr.get('/connections/1')).lastError).toMatch(/Radarr|no titles/);
    },
  );

  it('adds, changes and removes titles after a complete list', async () => {
    const { radarr, teasarr, film } = await withRadarr();
    radarr.items.splice(0, 1, film('Newcomer', 9));
    radarr.items[1].title = 'Day Ferry';

    expect((await teasarr.run('sync')).result).toEqual({ listed: 4, changed: 2, removed: 1 });
    expect(Object.keys(await teasarr.statuses())).toEqual([
      ...['Day Ferry', 'Élan Vital', 'Newcomer', 'Paper Harbour'],
    ]);
  });

  it('keeps a title whose record it cannot read, and says so', async () => {
    const { radarr, teasarr } = await withRadarr();
    radarr.items[0].title = null;
    radarr.items[1].runtime = 'long';
    await teasarr.run('sync');

    expect(await teasarr.titles()).toHaveLength(4);
    expect((await teasarr.get('/connections/1')).warnings).toEqual([
      'Record 1 from Radarr has no usable title and was passed over.',
    ]);
  });

  it('writes no title again when nothing has changed', async () => {
    const { teasarr } = await withRadarr();
    const { db, sync } = teasarr.server.app;
    const changes = async () => (await sql`select total_changes() as n`.execute(db)).rows[0].n;
    const before = await changes();
    await sync.all(new AbortController().signal);
    await teasarr.post('/media/1/scan');

    expect((await changes()) - before, 'only the time of the sync').toBe(1);
  });

  it('maps a Windows library onto its folder here', async () => {
    const movies = tempFolder(['Salt Road (2019)/salt.mkv', 'Salt Road (2019)/salt-trailer.mkv']);
    const path = 'D:\\Movies\\Salt Road (2019)';
    const items = [radarrMovie({ id: 1, title: 'Salt Road', year: 2019, path, file: 'salt.mkv' })];
    const radarr = await startStandIn({ app: 'Radarr', rootFolders: ['D:\\Movies'], items });
    const teasarr = await startServer(PREVIEW);
    const pathMappings = [{ from: 'D:\\Movies\\', to: movies }];
    await teasarr.connect(arrConnection('radarr', radarr, { pathMappings }));

    expect(await teasarr.title('Salt Road')).toMatchObject({
      folder: join(movies, 'Salt Road (2019)'),
      status: 'downloaded',
    });
  });

  it('makes one title of a film that two connections know, until both drop it', async () => {
    const { movies, teasarr } = await withRadarr();
    await teasarr.connect(folderConnection(movies));

    expect(await teasarr.titles()).toHaveLength(4);
    const both = await teasarr.title('Salt Road');
    expect(both).toMatchObject({ year: 2001, connections: [{ id: 1 }, { id: 2 }] });

    await teasarr.call('DELETE', '/connections/1');
    expect(await teasarr.title('Salt Road')).toMatchObject({
      id: both.id,
      connections: [{ id: 2 }],
    });
  });

  it('keeps one title when its folder is renamed under two connections', async () => {
    const { movies, radarr, teasarr } = await withRadarr();
    await teasarr.connect(folderConnection(movies));
    renameSync(join(movies, 'Salt Road'), join(movies, 'Salt Road (2001)'));
    radarr.items[0].path = join(movies, 'Salt Road (2001)');
    await teasarr.run('sync');

    expect(await teasarr.titles()).toHaveLength(4);
    expect((await teasarr.title('Salt Road')).connections).toHaveLength(2);
  });

  it('keeps the titles of a share, within a folder library, that has come unmounted', async () => {
    const movies = tempFolder(['Drama/Salt Road (2019)/a.mkv', 'Kids/Night Ferry (2020)/b.mkv']);
    const teasarr = await startServer(PREVIEW);
    await teasarr.connect(folderConnection(movies));
    rmSync(join(movies, 'Kids'), { recursive: true });
    mkdirSync(join(movies, 'Kids'));

    expect((await teasarr.run('sync')).result).toMatchObject({ removed: 0 });
    expect(await teasarr.titles()).toHaveLength(2);
  });
});

describe('scan', () => {
  it('credits a trailer in a flat library to its own film only, and warns', async () => {
    const movies = tempFolder(['Salt.mkv', 'Salt-trailer.mp4', 'Salt Road.mkv', 'trailer.mp4']);
    const teasarr = await startServer(PREVIEW);
    const { warnings } = await teasarr.connect(folderConnection(movies));

    expect(await teasarr.statuses()).toEqual({ Salt: 'downloaded', 'Salt Road': 'missing' });
    expect(warnings).toEqual([expect.stringContaining('Jellyfin may ignore')]);
  });

  it('takes neither a film nor an episode for a trailer', async () => {
    const movies = tempFolder(['The Old Trailer (1988)/The.Old.Trailer.mkv']);
    const series = tempFolder(['Campsite/Season 01/Campsite.S01E03.The.Trailer.mkv']);
    const teasarr = await startServer(PREVIEW);
    await teasarr.connect(folderConnection(movies));
    await teasarr.connect(folderConnection(series, 'series'));

    expect(await teasarr.statuses()).toEqual({ Campsite: 'missing', 'The Old Trailer': 'missing' });
  });
});

describe('browsing', () => {
  it.each([
    ['title', ['Élan Vital', 'Night Ferry', 'Paper Harbour', 'Salt Road']],
    ['-year', ['Élan Vital', 'Paper Harbour', 'Night Ferry', 'Salt Road']],
    ['added', NAMES],
  ])('pages through the library by %s', async (sort, expected) => {
    const { teasarr } = await withRadarr();
    const first = await teasarr.get(`/media?sort=${sort}&limit=3`);
    const second = await teasarr.get(`/media?sort=${sort}&limit=3&cursor=${first.next}`);

    expect([...first.items, ...second.items].map(({ title }) => title)).toEqual(expected);
    expect([first.total, second.next]).toEqual([4, null]);
  });

  it('searches without accents, filters by status, and counts', async () => {
    const { movies, teasarr } = await withRadarr();
    addFiles(movies, ['Salt Road/Trailers/any.mp4']);
    await teasarr.run('scan');
    await teasarr.patch('/media/2', { monitored: false });
    const found = async (query: string) =>
      (await teasarr.get(`/media?${query}`)).items.map(({ title }) => title);

    expect(await found('q=VITAL+elan')).toEqual(['Élan Vital']);
    expect(await found('q=%25')).toEqual([]);
    expect(await found('status=downloaded')).toEqual(['Salt Road']);
    expect(await found('status=unmonitored')).toEqual(['Night Ferry']);
    expect(await found('kind=series')).toEqual([]);
    expect(await teasarr.get('/settings/stats')).toEqual({
      ...{ movies_count: 4, movies_monitored: 3, series_count: 0, series_monitored: 0 },
      ...{ trailers_downloaded: 0, trailers_detected: 1 },
    });
    expect((await teasarr.call('GET', '/media?cursor=x')).body.detail).toContain('cursor');
  });

  it('serves a poster from Radarr, and again while Radarr is down', async () => {
    const { radarr, teasarr } = await withRadarr();
    const jpeg = Buffer.from('ffd8ffe000104a464946', 'hex');
    radarr.covers.set(1, jpeg).set(2, Buffer.from('<script>alert(1)</script>'));
    const poster = async (name: string) => teasarr.fetch((await teasarr.title(name)).posterUrl);

    expect((await poster('Salt Road')).headers.get('content-type')).toBe('image/jpeg');
    expect((await poster('Night Ferry')).status).toBe(404);
    radarr.fault = 'error';
    expect(Buffer.from(await (await poster('Salt Road')).arrayBuffer())).toEqual(jpeg);
  });

  it('plays a trailer of any name by range, but follows no link out of the library', async () => {
    const { movies, teasarr } = await withRadarr();
    addFiles(movies, { 'Salt Road/Trailers/100% é?#%20.mp4': '0123456789' });
    const secret = join(tempFolder(['secret']), 'secret');
    symlinkSync(secret, join(movies, 'Night Ferry/Night Ferry-trailer.mp4'));
    await teasarr.run('scan');
    const play = async (name: string) =>
      teasarr.fetch((await teasarr.title(name)).trailers[0].streamUrl, { range: 'bytes=2-4' });

    const part = await play('Salt Road');
    expect([part.status, await part.text()]).toEqual([206, '234']);
    expect((await play('Night Ferry')).status).toBe(403);
  });
});
