import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderConnection } from './api-client.js';
import { teasarr, whenServing } from './built-cli.js';
import { filesIn, tempFolder } from './files.js';
import { FILM, OFFICIAL, playable, TRAILER } from './film-library.js';
import { startServer, startSite } from './test-server.js';

const NODE_OPTIONS = `--import ${new URL('crash-at.mjs', import.meta.url)}`;

// A kill in the middle of a fetch is in interruptions.test.ts.
it.each(['searching', 'checking', 'verifying', 'converting', 'copied', 'named'])(
  'leaves one good file and no litter when killed at "%s"',
  async (CRASH_AT) => {
    const [movies, APP_DATA_DIR, site] = [tempFolder([FILM]), tempFolder(), await startSite()];
    const formats = CRASH_AT === 'converting' ? 'webm-only' : 'all';
    const video = site.add({ title: OFFICIAL, formats });
    const child = teasarr(['serve'], { ...site.env, APP_DATA_DIR, NODE_OPTIONS, CRASH_AT });
    await (await whenServing(child)).post('/connections', folderConnection(movies));
    expect((await child).signal).toBe('SIGKILL');
    expect(filesIn(movies).includes(TRAILER)).toBe(CRASH_AT === 'named');

    const next = await startServer({}, APP_DATA_DIR, site);
    await next.settle();
    expect(filesIn(movies)).toEqual([TRAILER, FILM]);
    expect(readFileSync(join(movies, FILM), 'utf8')).toBe(FILM);
    expect(await playable(join(movies, TRAILER))).toHaveLength(2);
    expect((await next.get('/media/1')).trailers).toMatchObject([
      { origin: 'downloaded', videoUrl: expect.stringContaining(video.id) },
    ]);
    expect(filesIn(join(APP_DATA_DIR, 'work'))).toEqual([]);
  },
);
