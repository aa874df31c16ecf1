import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { openDatabase } from '../src/db/database.js';
import { tempFolder } from './files.js';
import { FILM, OFFICIAL, oneFilm } from './film-library.js';

const FULL = 'The disk that holds the data folder is full.';

it('is named as the cause when it ends a transaction, and writing goes on afterwards', async () => {
  const db = await openDatabase(join(tempFolder(), 'teasarr.db'));
  const write = () =>
    db.transaction().execute((db) =>
      db
        .insertInto('state')
        .values({ key: 'a', value: 'a'.repeat(1e5) })
        .execute(),
    );

  await sql`pragma max_page_count = 1`.execute(db);
  await expect(write()).rejects.toThrow(FULL);
  await sql`pragma max_page_count = 100000`.execute(db);
  await write();
  await db.destroy();
});

it('loses no retry whose end could not be recorded', async () => {
  const { teasarr, connect } = await oneFilm({ MIN_FREE_SPACE_MB: '10000000' });
  await connect();
  expect((await teasarr.run('download-missing')).result).toEqual({ queued: 0 });

  await teasarr.server.app.db.updateTable('attempts').set({ requested: 1 }).execute();
  expect((await teasarr.run('download-missing')).result).toEqual({ queued: 1 });
});

// Only Linux has a device that is always full.
it.runIf(existsSync('/dev/full'))(
  'is not held against the video that yt-dlp was saving',
  async () => {
    const script = `#!/bin/sh
    case "$*" in *--load-info-json*) ln -s /dev/full fetched.mp4.part ;; esac
    exec "${process.env.YTDLP_PATH || 'yt-dlp'}" "$@"`;
    const YTDLP_PATH = join(tempFolder({ 'yt-dlp': script }), 'yt-dlp');
    chmodSync(YTDLP_PATH, 0o755);
    const { site, connect, standing, asked, files } = await oneFilm({ YTDLP_PATH });
    for (const title of [OFFICIAL, `${OFFICIAL} 2`]) site.add({ title, formats: 'muxed-only' });
    await connect();

    expect((await standing()).summary).toContain(FULL);
    expect([new Set(asked('stream').map(({ id }) => id)).size, files()]).toEqual([1, [FILM]]);
  },
);
