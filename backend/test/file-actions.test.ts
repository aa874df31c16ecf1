import * as fs from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { addFiles, filesIn, tempFolder } from './files.js';
import { FILM, FOLDER, OFFICIAL, oneFilm, playable, TRAILER } from './film-library.js';
import { makeVideoFile } from './stand-ins/streams.js';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  return { ...real, createWriteStream: vi.fn(real.createWriteStream) };
});
afterEach(() => vi.mocked(fs.createWriteStream).mockReset());

async function withOwnFile() {
  const film = await oneFilm({ DOWNLOADS_ENABLED: 'false' });
  const bytes = fs.readFileSync(await makeVideoFile('mp4', 45));
  addFiles(film.movies, { [TRAILER]: bytes });
  await film.connect();
  return { ...film, bytes };
}

/** No test can fill a real disk, so writes into the folder fail as they would there. */
async function failWritesIn(folder: string, code: string) {
  const real = await vi.importActual<typeof fs>('node:fs');
  vi.mocked(fs.createWriteStream).mockImplementation((path, options) => {
    if (!String(path).startsWith(folder)) return real.createWriteStream(path, options);
    real.writeFileSync(path, 'half');
    return new Writable({ write: (_, __, done) => done(Object.assign(new Error(code), { code })) });
  });
}

describe('a file', () => {
  it('is probed, trimmed, and can be had back whole', async () => {
    const { teasarr, trailer, files, bytes, movies } = await withOwnFile();
    expect(await teasarr.get('/trailers/1/probe')).toMatchObject({
      streams: [
        { type: 'video', codec: 'h264' },
        { type: 'audio', codec: 'aac' },
      ],
    });
    expect((await teasarr.call('POST', '/trailers/1/trim', { start: 0, end: 99 })).status).toBe(
      400,
    );
    await teasarr.post('/trailers/1/trim', { start: 0, end: 20 });

    const [{ duration, origin }] = (await teasarr.get('/media/1')).trailers;
    expect([Math.abs(duration - 20) < 3, origin, files()]).toEqual([
      true,
      'found',
      [TRAILER, FILM],
    ]);
    expect(await playable(trailer)).toHaveLength(2);
    await teasarr.post('/recycle-bin/1/restore');
    expect(fs.readFileSync(join(movies, files()[0])).equals(bytes)).toBe(true);
  });

  it('is renamed only within its folder, and never over another', async () => {
    const { teasarr, movies, files } = await withOwnFile();
    addFiles(movies, [`${FOLDER}/taken.mp4`]);
    const rename = async (name: string) =>
      (await teasarr.call('POST', '/trailers/1/rename', { name })).status;

    for (const name of [
      '../a.mp4',
      'a\\b.mp4',
      '.hidden.mp4',
      'a.sh',
      'nul.mp4',
      `${'é'.repeat(200)}.mp4`,
    ]) {
      expect(await rename(name), name).toBe(400);
    }
    expect([await rename('taken.mp4'), await rename('Été $&-trailer.mp4')]).toEqual([409, 204]);
    expect(files()).toEqual([FILM, `${FOLDER}/taken.mp4`, `${FOLDER}/Été $&-trailer.mp4`]);
  });

  it('is out of reach of every route if it is a link out of the library', async () => {
    const { teasarr, trailer } = await withOwnFile();
    const outside = tempFolder(['secret.mp4']);
    fs.rmSync(trailer);
    fs.symlinkSync(join(outside, 'secret.mp4'), trailer);

    const replies = [
      await teasarr.call('GET', '/trailers/1/probe'),
      await teasarr.call('POST', '/trailers/1/trim', { start: 0, end: 5 }),
      await teasarr.call('POST', '/trailers/1/rename', { name: 'a.mp4' }),
      await teasarr.call('POST', '/trailers/1/wrong'),
      await teasarr.call('DELETE', '/trailers/1'),
    ];
    expect(replies.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403]);
    expect(filesIn(outside)).toEqual(['secret.mp4']);
  });
});

describe('the library is left as it was', () => {
  it.each([
    ['ENOSPC', 'There is no space left'],
    ['EROFS', 'is mounted read-only'],
  ])('when a write to it fails with %s', async (code, message) => {
    const { teasarr, movies, files, trailer, bytes } = await withOwnFile();
    await failWritesIn(movies, code);
    const { body } = await teasarr.call('POST', '/trailers/1/trim', { start: 0, end: 20 });

    expect(body.detail).toContain(message);
    expect([files(), fs.readFileSync(trailer).equals(bytes)]).toEqual([[TRAILER, FILM], true]);
  });

  it('when the recycle bin is full', async () => {
    const { teasarr, files } = await withOwnFile();
    await failWritesIn(teasarr.dataFolder, 'ENOSPC');

    expect((await teasarr.call('DELETE', '/trailers/1')).status).toBe(503);
    expect([files(), filesIn(join(teasarr.dataFolder, 'recycle'))]).toEqual([[TRAILER, FILM], []]);
  });

  it('below the floor of free space, and the site is not asked', async () => {
    const { site, connect, files, standing } = await oneFilm({ MIN_FREE_SPACE_MB: '10000000' });
    site.add({ title: OFFICIAL });
    await connect();

    expect((await standing()).summary).toContain('MIN_FREE_SPACE_MB');
    expect([files(), site.requests]).toEqual([[FILM], []]);
  });
});
