import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { folderConnection } from './api-client.js';
import { serve } from './built-cli.js';
import { addFiles, filesIn, tempFolder } from './files.js';
import { FILM, OFFICIAL, oneFilm, playable, TRAILER } from './film-library.js';
import { startServer, startSite } from './test-server.js';

async function processesNaming(text: string): Promise<string[]> {
  const { stdout } = await execa('ps', ['-eww', '-o', 'args'], { lines: true });
  return stdout.filter((line) => line.includes(text));
}

describe('cancelling', () => {
  it('ends yt-dlp, leaves no litter, and is not undone by the next run', async () => {
    // The cookie file's copy puts this download's own folder on yt-dlp's command line.
    const cookies = join(tempFolder(), 'cookies.txt');
    writeFileSync(cookies, '.youtube.com\tTRUE\t/\tTRUE\t0\tPREF\ten\n');
    const { movies, site, teasarr, asked, files, standing } = await oneFilm({
      YT_COOKIES_PATH: cookies,
    });
    site.add({ title: OFFICIAL, fault: 'stall' });
    await teasarr.post('/connections', folderConnection(movies));
    await expect.poll(() => asked('stream')).not.toEqual([]);
    expect(await teasarr.statuses()).toEqual({ 'Salt Road': 'downloading' });
    expect(await processesNaming(teasarr.dataFolder)).not.toEqual([]);

    const job = await teasarr.post(`/jobs/${(await standing()).job.id}/cancel`);
    expect(job.status).toBe('cancelled');
    expect(await processesNaming(teasarr.dataFolder)).toEqual([]);
    expect([files(), readdirSync(join(teasarr.dataFolder, 'work'))]).toEqual([[FILM], []]);
    expect((await teasarr.run('download-missing')).result).toEqual({ queued: 0 });
  });
});

describe('a restart', () => {
  it.each(['SIGTERM', 'SIGKILL'] as const)('after %s finishes the download', async (signal) => {
    const [movies, APP_DATA_DIR, site] = [tempFolder([FILM]), tempFolder(), await startSite()];
    site.add({ title: OFFICIAL, fault: 'stall' });
    const first = await serve({ ...site.env, APP_DATA_DIR });
    await first.post('/connections', folderConnection(movies));
    await expect.poll(() => site.requests.some(({ type }) => type === 'stream')).toBe(true);
    expect(await first.end(signal)).toBe(signal === 'SIGTERM' ? 0 : undefined);
    site.release();

    const second = await serve({ ...site.env, APP_DATA_DIR });
    await expect.poll(second.statuses).toEqual({ 'Salt Road': 'downloaded' });
    expect(filesIn(movies)).toEqual([TRAILER, FILM]);
    expect(await playable(join(movies, TRAILER))).toHaveLength(2);
    expect(filesIn(join(APP_DATA_DIR, 'work'))).toEqual([]);
  });
});

describe('the site', () => {
  it.each(['rate-limit', 'bot-check'] as const)(
    'pauses all downloads on a %s, across a restart, and no title is blamed',
    async (kind) => {
      const { site, teasarr, connect, trailer } = await oneFilm();
      site.add({ title: OFFICIAL });
      site.block(kind);
      await connect();
      await teasarr.stop();

      const next = await startServer({}, teasarr.dataFolder);
      next.site.add({ title: OFFICIAL });
      await next.run('download-missing');
      const { sitePause } = await next.get('/system');
      expect(Date.parse(sitePause.until) - Date.now()).toBeGreaterThan(55 * 60_000);
      expect([next.site.requests, await next.statuses()]).toEqual([[], { 'Salt Road': 'missing' }]);

      await next.call('DELETE', '/site-pause');
      await expect.poll(() => existsSync(trailer)).toBe(true);
    },
  );

  it('is paced by real requests only, not by titles that need none', async () => {
    const { movies, site, teasarr, trailer, asked } = await oneFilm({
      DOWNLOAD_PAUSE_SECONDS: '3600',
    });
    const done = Array.from({ length: 500 }, (_, index) => `Done ${index} (2024)/film`);
    addFiles(
      movies,
      done.flatMap((stem) => [`${stem}.mkv`, `${stem}-trailer.mp4`]),
    );
    site.add({ title: OFFICIAL });
    await teasarr.connect(folderConnection(movies));
    expect(existsSync(trailer)).toBe(true);

    addFiles(movies, ['Night Ferry (2020)/film.mkv']);
    await teasarr.post('/tasks/sync/run');
    const stages = async () =>
      (await teasarr.get('/jobs?status=running&queue=downloads')).items.map(
        (job) => job.progress?.stage,
      );
    await expect.poll(stages).toEqual(['waiting']);
    expect(asked('search')).toHaveLength(1);
  });
});
