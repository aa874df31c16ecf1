import { chmodSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderConnection } from './api-client.js';
import { tempFolder } from './files.js';
import { OFFICIAL, oneFilm } from './film-library.js';

const SECRET = 'g.a000-very-secret-value';
const COOKIES = `# A comment\r\n.youtube.com\tTRUE\t/\tTRUE\t0\tSID\t${SECRET}\r\n`;
const upload = (text: string) => ({
  file: Buffer.from(`\ufeff${text}`, 'utf16le').toString('base64'),
});

/** A yt-dlp that fails with these words, and keeps its arguments. */
function ytdlpSaying(...lines: string[]): string {
  const folder = tempFolder({
    said: lines.join('\n'),
    'yt-dlp': `#!/bin/sh
      [ "$1" = --version ] && exec echo 2026.08.19
      echo "$@" > "$0.args"; cat "$(dirname "$0")/said" >&2; exit 1`,
  });
  chmodSync(join(folder, 'yt-dlp'), 0o755);
  return join(folder, 'yt-dlp');
}

function hoursAroundNow(): string {
  const hour = new Date().getUTCHours();
  return `${(hour + 23) % 24}:00-${(hour + 2) % 24}:00`;
}

it('blocks a removed or private video for its title, and no other that fails', async () => {
  const { site, teasarr, connect, standing } = await oneFilm();
  const faults = ['removed', 'private', 'age', 'forbidden'] as const;
  const [removed, hidden] = faults.map((fault) => site.add({ title: OFFICIAL, fault }));
  await connect();

  const blocked = (await teasarr.get('/media/1/blocks')).map(({ url }) => url.split('=')[1]);
  expect(blocked.sort()).toEqual([removed.id, hidden.id].sort());
  const { summary, nextAttemptAt } = await standing();
  expect(summary).toMatch(/403.*Updating yt-dlp/);
  expect(Date.parse(nextAttemptAt) - Date.now()).toBeLessThan(2 * 3_600_000);
});

it('pauses for a missing JavaScript runtime, and blames no title', async () => {
  const YTDLP_PATH = ytdlpSaying(
    'WARNING: [youtube] No supported JavaScript runtime could be found.',
    'ERROR: [youtube] abcdefghijk: Requested format is not available.',
  );
  const { teasarr, connect, standing } = await oneFilm({ YTDLP_PATH });
  await connect();
  expect((await teasarr.get('/system')).sitePause.reason).toContain('JavaScript runtime');
  expect(await standing()).toMatchObject({ nextAttemptAt: null, job: { status: 'queued' } });
  const { siteBlock } = teasarr.server.app;
  expect(siteBlock.slowdown).toBe(1);

  // The same video does not halt the others twice.
  await siteBlock.lift();
  await teasarr.settle();
  expect([siteBlock.pause, (await standing()).job.status]).toEqual([null, 'queued']);

  // Once another has been served, the fault is its own.
  siteBlock.noteServed();
  await teasarr.post(`/jobs/${(await standing()).job.id}/cancel`);
  await teasarr.post('/media/1/downloads');
  await teasarr.settle();
  expect([siteBlock.pause, (await standing()).summary]).toEqual([
    null,
    'The site offers no streams for it.',
  ]);
});

it('holds automatic downloads in quiet hours, but not what the user asks for', async () => {
  const YTDLP_PATH = ytdlpSaying('ERROR: odd');
  const { movies, teasarr, standing } = await oneFilm({ YTDLP_PATH, TZ: 'UTC' });
  const { scheduler } = teasarr.server.app;
  const downloads = async () => (await teasarr.get('/jobs?queue=downloads')).items;
  scheduler.pauseQueue('downloads');
  await teasarr.connect(folderConnection(movies));
  await teasarr.patch('/settings', { quietHours: hoursAroundNow(), downloadRateLimit: '1,5 MB/s' });
  scheduler.resumeQueue('downloads');
  expect((await teasarr.run('download-missing')).result).toEqual({ queued: 0 });
  expect(await downloads()).toMatchObject([
    { result: { message: expect.stringContaining('quiet hours') } },
  ]);
  expect([existsSync(`${YTDLP_PATH}.args`), (await standing()).nextAttemptAt]).toEqual([
    false,
    null,
  ]);

  await teasarr.post('/media/1/downloads');
  await teasarr.settle();
  expect(readFileSync(`${YTDLP_PATH}.args`, 'utf8')).toContain('--limit-rate 1.5M');
});

describe('cookies', () => {
  it('are checked, stored privately, reported when stale, and never shown', async () => {
    const YTDLP_PATH = ytdlpSaying(
      'WARNING: [youtube] The provided YouTube account cookies are no longer valid.',
      `ERROR: odd header SID=${SECRET}`,
    );
    const { teasarr, connect, standing } = await oneFilm({ YTDLP_PATH });
    const stored = join(teasarr.dataFolder, 'site-cookies.txt');
    const put = (text: string) => teasarr.call('PUT', '/system/cookies', upload(text));
    const state = async () => (await teasarr.get('/system/health')).cookies;

    expect((await put(COOKIES)).status).toBe(204);
    const refused = await put(`[{"value": "${SECRET}"}]`);
    expect(refused.body.detail).toContain('is JSON');
    expect(await state()).toEqual({ source: 'upload', count: 1, problem: null });
    expect(statSync(stored).mode & 0o777).toBe(0o600);

    await connect();
    expect((await state()).problem).toContain('no longer accepts');
    const shown = JSON.stringify([refused.body, await standing(), await state(), teasarr.logged]);
    expect(shown).toContain('odd header');
    expect(shown).not.toContain(SECRET);

    await put(COOKIES.replace('SID', 'NEW').repeat(30_000));
    expect(await state()).toMatchObject({ count: 30_000, problem: null });
    await teasarr.call('DELETE', '/system/cookies');
    expect([existsSync(stored), (await state()).source]).toEqual([false, null]);
  });

  it('from YT_COOKIES_PATH are checked too, and that file is never rewritten', async () => {
    const YT_COOKIES_PATH = join(tempFolder({ 'cookies.txt': '{}' }), 'cookies.txt');
    const { site, teasarr, connect, trailer } = await oneFilm({ YT_COOKIES_PATH });
    site.add({ title: OFFICIAL });
    await connect();
    expect((await teasarr.get('/system')).sitePause.reason).toMatch(/is JSON.*YT_COOKIES_PATH/);

    writeFileSync(YT_COOKIES_PATH, COOKIES);
    await teasarr.call('DELETE', '/site-pause');
    await teasarr.settle();
    expect([existsSync(trailer), readFileSync(YT_COOKIES_PATH, 'utf8')]).toEqual([true, COOKIES]);
  });
});
