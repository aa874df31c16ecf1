import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, it, vi } from 'vitest';
import { openDatabase } from '../src/db/database.js';
import { HOUR, MINUTE } from '../src/time.js';
import { program, tempFolder } from './files.js';
import { FILM, OFFICIAL, oneFilm } from './film-library.js';

/** What the disk under each of these folders says that it has free. */
const freeBytes = vi.hoisted(() => ({}) as Record<string, number>);
vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>();
  const statfs = async (path: string) => {
    const [, bavail] = Object.entries(freeBytes).find(([root]) => path.startsWith(root)) ?? [];
    return { ...(await real.statfs(path)), ...(bavail && { bavail, bsize: 1 }) };
  };
  return { ...real, statfs };
});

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

/** Finds no video, and costs none of the time that the real one takes to start. */
const emptyHanded = () => ({ YTDLP_PATH: program('echo 2026.01.01'), HARDWARE_ENCODING: 'false' });

/** A film that has met a full disk. */
async function withoutRoom(environment = {}) {
  const film = await oneFilm(environment);
  const { teasarr, movies } = film;
  const setFree = (megabytes: number) => (freeBytes[movies] = megabytes * 1e6);
  setFree(1);
  await film.connect();
  const { db } = teasarr.server.app;
  const endRest = () => db.updateTable('attempts').set({ nextAttemptAt: 0 }).execute();
  const wait = async () => Date.parse((await film.standing()).nextAttemptAt) - Date.now();
  return { ...film, setFree, endRest, wait };
}

it('fails a title once, lengthens no wait, and lets it go on when there is room', async () => {
  const { teasarr, setFree, endRest, wait, standing } = await withoutRoom(emptyHanded());
  for (let hour = 0; hour < 3; hour++) {
    await endRest();
    expect((await teasarr.run('download-missing')).result).toEqual({ queued: 1 });
  }
  expect(await wait()).toBeLessThanOrEqual(5 * MINUTE);
  expect((await standing()).summary).toContain('only 1 MB free');
  expect(await teasarr.statuses()).toEqual({ 'Salt Road': 'failed' });
  expect((await teasarr.get('/overview')).attention.failedDownloads).toBe(1);
  const { items } = await teasarr.get('/history');
  expect(items.filter(({ change }) => change === 'failed')).toHaveLength(1);

  await teasarr.run('check-health');
  expect((await standing()).summary).toContain('only 1 MB free');
  setFree(10_000);
  await teasarr.run('check-health');
  expect((await standing()).summary).toBe('No videos were found.');
  // The first wait for this cause, as the failures before it had another.
  expect(Math.round((await wait()) / HOUR)).toBe(24);
});

it('holds no title back once its profile has another folder', async () => {
  const { teasarr, standing } = await withoutRoom(emptyHanded());
  await teasarr.patch('/profiles/1', { trailerFolder: `${tempFolder()}/{title} ({year})` });
  await teasarr.settle();
  expect((await standing()).summary).toBe('No videos were found.');
});

it('that is nearly full costs one download, and not one at each try', async () => {
  const { teasarr, site, setFree, endRest, asked, wait, standing } = await withoutRoom();
  site.add({ title: OFFICIAL, formats: 'muxed-only' });
  setFree(teasarr.settings.current.minFreeSpaceMb + 0.001);
  for (let hour = 0; hour < 2; hour++) {
    await endRest();
    await teasarr.run('download-missing');
  }
  expect((await standing()).summary).toContain('The file needs 1 MB.');
  expect(asked('search')).toHaveLength(1);
  expect(await wait()).toBeLessThanOrEqual(5 * MINUTE);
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
    const YTDLP_PATH = program(`
    case "$*" in *--load-info-json*) ln -s /dev/full fetched.mp4.part ;; esac
    exec "${process.env.YTDLP_PATH || 'yt-dlp'}" "$@"`);
    const { site, connect, standing, asked, files } = await oneFilm({ YTDLP_PATH });
    for (const title of [OFFICIAL, `${OFFICIAL} 2`]) site.add({ title, formats: 'muxed-only' });
    await connect();

    const { summary, nextAttemptAt } = await standing();
    expect(summary).toContain(FULL);
    expect(Date.parse(nextAttemptAt) - Date.now()).toBeLessThanOrEqual(5 * MINUTE);
    expect([new Set(asked('stream').map(({ id }) => id)).size, files()]).toEqual([1, [FILM]]);
  },
);
