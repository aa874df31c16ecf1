import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { arrConnection, folderConnection } from './api-client.js';
import { tempFolder } from './files.js';
import { rowsWritten } from './row-writes.js';
import { radarrMovie } from './stand-ins/arr.js';
import { sendJson, serveOnLoopback } from './stand-ins/loopback.js';
import { startServer, startStandIn } from './test-server.js';

const disk = vi.hoisted(() => ({ opened: [] as string[], listing: 0, mostListing: 0 }));

// The real functions, watched.
vi.mock('node:fs/promises', async (original) => {
  const fs = await original<typeof import('node:fs/promises')>();
  const noting =
    (read) =>
    (path, ...rest) => {
      disk.opened.push(String(path));
      return read(path, ...rest);
    };
  const readdir = (path, options) => {
    disk.mostListing = Math.max(disk.mostListing, ++disk.listing);
    return fs.readdir(path, options).finally(() => disk.listing--);
  };
  return { ...fs, readdir, open: noting(fs.open), readFile: noting(fs.readFile) };
});

/** More than two batches of entries. Each film has an NFO, and the first a trailer. */
async function connected(type: string) {
  const names = Array.from({ length: 220 }, (_, at) => `Film ${at + 1} (2019)`);
  const root = tempFolder({
    ...Object.fromEntries(names.map((name) => [`${name}/${name}.mkv`, 'film'])),
    ...Object.fromEntries(names.map((name) => [`${name}/movie.nfo`, '<movie></movie>'])),
    [`${names[0]}/${names[0]}-trailer.mp4`]: 'trailer',
  });
  const items = names.map((name, at) =>
    radarrMovie({
      id: at + 1,
      title: name,
      year: 2019,
      path: join(root, name),
      file: `${name}.mkv`,
    }),
  );
  const radarr = await startStandIn({ app: 'Radarr', rootFolders: [root], items });
  const teasarr = await startServer({ DOWNLOADS_ENABLED: 'false' });
  await teasarr.connect(type === 'radarr' ? arrConnection(type, radarr) : folderConnection(root));
  async function watched(task: string) {
    Object.assign(disk, { opened: [], mostListing: 0 });
    const { result } = await teasarr.run(task);
    return { ...disk, result, opened: disk.opened.filter((path) => path.startsWith(root)) };
  }
  return { teasarr, root, watched, database: join(teasarr.dataFolder, 'teasarr.db') };
}

it.each(['radarr', 'folder'])(
  'opens no file and writes no row for an unchanged %s library, and lists 16 folders at once',
  async (type) => {
    const { teasarr, watched, database } = await connected(type);
    expect((await watched('check-files')).result.checked).toBe(1);

    const written = await rowsWritten(database, async () => {
      expect(await watched('sync')).toMatchObject({
        ...{ result: { listed: 220, changed: 0 }, opened: [] },
        mostListing: type === 'folder' ? 16 : 0,
      });
      expect(await watched('scan')).toMatchObject({ opened: [], mostListing: 16 });
      expect(await watched('check-files')).toMatchObject({ opened: [], result: { checked: 0 } });
    });
    expect(written).toEqual({});

    // Titles are added in bulk, and each must get its own source and its own note.
    const { folder, title } = await teasarr.get('/media/150');
    expect(folder).toContain(title);
    expect((await teasarr.get('/history?mediaId=150')).items[0].detail).toContain(folder);
  },
);

it('reads only the NFO that was edited', async () => {
  const { teasarr, root, watched, database } = await connected('folder');
  const nfo = join(root, 'Film 7 (2019)/movie.nfo');
  writeFileSync(nfo, '<movie><title>Salt Road</title></movie>');

  const written = await rowsWritten(database, async () => {
    expect((await watched('sync')).opened).toEqual([nfo]);
  });
  expect(written).toMatchObject({ sources: 1, media: 1 });
  expect((await teasarr.get('/media?q=salt')).total).toBe(1);
});

it('follows a webhook while a list is on its way, and lets the older list undo nothing', async () => {
  const root = tempFolder(['1/film.mkv', '2/film.mkv', '3/film.mkv']);
  const film = (id, title) => radarrMovie({ id, title, year: 2019, path: join(root, `${id}`) });
  const items = [film(1, 'Old Name'), film(2, 'Deleted')];
  const radarr = await startStandIn({ app: 'Radarr', rootFolders: [root], items });
  let hold = async () => {};
  const slow = await serveOnLoopback(async (_request, response, { pathname }) => {
    const reply = await fetch(`${radarr.url}${pathname}?apikey=${radarr.apiKey}`);
    const body = await reply.json();
    if (pathname.endsWith('/movie')) await hold();
    sendJson(response, body, reply.status);
  });
  onTestFinished(slow.close);
  const teasarr = await startServer({ DOWNLOADS_ENABLED: 'false' });
  await teasarr.connect(arrConnection('radarr', { ...radarr, url: slow.origin }));

  radarr.items[0] = film(1, 'Stale Name');
  hold = async () => {
    radarr.items = [film(1, 'New Name'), film(3, 'Added')];
    for (const id of ['1', '2', '3'])
      await teasarr.server.app.sync.title(1, id, new AbortController().signal);
  };
  expect((await teasarr.run('sync')).status).toBe('completed');
  expect((await teasarr.titles()).map(({ title }) => title)).toEqual(['Added', 'New Name']);
});
