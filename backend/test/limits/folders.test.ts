import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderConnection } from '../api-client.js';
import { addFiles, tempFolder } from '../files.js';
import { MB, start } from './rig.js';

describe('a folder library', () => {
  it('keeps the facts of an NFO that grows past 1 MB, with a warning', async () => {
    const path = 'Fgo/movie.nfo';
    const head = '<movie><title>Fog &amp; Salt</title><uniqueid type="tmdb">12</uniqueid>';
    const cast = '<actor><name>A &amp; B</name><tmdbid>9</tmdbid></actor>'.repeat(2000);
    const nfo = (size: number) => (head + cast).padEnd(size - '</movie>'.length) + '</movie>';
    const movies = tempFolder({ 'Fgo/film.mkv': '', [path]: nfo(MB) });
    const { connect, run, get, title } = await start();
    const { id, warnings } = await connect(folderConnection(movies));
    expect(warnings).toEqual([]);
    expect(await title('Fog & Salt')).toMatchObject({ id: 1, tmdbId: 12 });

    addFiles(movies, { [path]: nfo(MB + 1) });
    await run('sync', 'sync');
    expect((await get(`/connections/${id}`)).warnings).toEqual([
      `${join(movies, path)} is over 1 MB, so only its start was read.`,
    ]);
    expect(await title('Fog & Salt')).toMatchObject({ id: 1, tmdbId: 12 });
  });

  it('is read 8 folders deep, and names a deeper folder', async () => {
    const movies = tempFolder([
      `${'a/'.repeat(7)}Fog (2019)/Fog.mkv`,
      `${'b/'.repeat(8)}Salt (2020)/Salt.mkv`,
    ]);
    const { connect, titles } = await start();
    expect((await connect(folderConnection(movies))).warnings).toEqual([
      expect.stringMatching(/b\/Salt \(2020\) was passed over. It is more than 8 folders deep/),
    ]);
    expect(await titles()).toMatchObject([{ title: 'Fog' }]);
  });
});
