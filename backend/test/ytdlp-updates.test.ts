import { join } from 'node:path';
import { expect, it } from 'vitest';
import { filesIn } from './files.js';
import { startReleases, ytdlpOfVersion } from './stand-ins/ytdlp-releases.js';
import { startServer } from './test-server.js';

async function withReleases(environment = {}) {
  const nightly = ytdlpOfVersion('2099.03.01.232323');
  const releases = await startReleases(ytdlpOfVersion('2099.01.01'), nightly);
  const teasarr = await startServer({ YTDLP_RELEASES_URL: releases.url, ...environment });
  const ytdlp = async () => (await teasarr.get('/system/health')).ytdlp;
  const install = async () => {
    await teasarr.post('/system/ytdlp');
    await teasarr.settle();
  };
  return { releases, teasarr, ytdlp, install };
}

it('installs yt-dlp only when asked, then keeps it current on either channel', async () => {
  const { releases, teasarr, ytdlp, install } = await withReleases();
  await teasarr.run('update-ytdlp');
  expect(await ytdlp()).toMatchObject({ source: 'system', keptCurrent: false });
  expect(releases.requests).toEqual([]);

  await teasarr.server.app.siteBlock.begin('set-up', 'No streams.');
  await install();
  expect(await ytdlp()).toMatchObject({ source: 'own', version: '2099.01.01', keptCurrent: true });
  expect((await teasarr.get('/system')).sitePause).toBeNull();

  releases.requests.length = 0;
  expect((await teasarr.run('update-ytdlp')).result.message).toContain('is the latest');
  expect(releases.requests).toEqual(['SHA2-256SUMS']);

  await teasarr.patch('/settings', { ytdlpNightly: true });
  await teasarr.run('update-ytdlp');
  expect((await ytdlp()).version).toBe('2099.03.01.232323');
});

it('keeps the old yt-dlp when an update fails, and says why', async () => {
  const { releases, teasarr, ytdlp, install } = await withReleases();
  await install();
  const good = { stable: ytdlpOfVersion('2099.02.01'), damaged: false, down: false };
  for (const [fault, said] of [
    [{ damaged: true }, 'does not match its checksum'],
    [{ down: true }, 'it answered 503'],
    [{ stable: '#!/bin/sh\nexit 1\n' }, 'does not run here'],
  ] as const) {
    Object.assign(releases, good, fault);
    expect((await teasarr.run('update-ytdlp')).status).toBe('failed');
    teasarr.server.app.tools.forgetVersions();
    expect(await ytdlp()).toMatchObject({
      version: '2099.01.01',
      lastUpdate: { ok: false, message: expect.stringContaining(said) },
    });
    expect(filesIn(join(teasarr.dataFolder, 'tools'))).toEqual(['yt-dlp']);
  }
});

it('leaves yt-dlp alone when YTDLP_PATH is set', async () => {
  const { releases, teasarr } = await withReleases({ YTDLP_PATH: 'yt-dlp', UPDATE_YTDLP: 'true' });
  expect((await teasarr.call('POST', '/system/ytdlp')).status).toBe(409);
  await teasarr.run('update-ytdlp');
  expect(releases.requests).toEqual([]);
});
