import { expect, it } from 'vitest';
import { downloadsByDay } from '../src/home/days.js';
import { folderConnection } from './api-client.js';
import { tempFolder } from './files.js';
import { FILM, OFFICIAL, oneFilm } from './film-library.js';
import { startServer } from './test-server.js';

const films = (count: number) =>
  tempFolder(Array.from({ length: count }, (_, at) => `Film ${at} (2001)/Film ${at}.mkv`));

it('sums up the library, its downloads and what needs attention', async () => {
  const teasarr = await startServer();
  teasarr.site.add({ title: OFFICIAL });
  const had = ['Old Mill (1999)/Old Mill.mkv', 'Old Mill (1999)/Old Mill-trailer.mp4'];
  await teasarr.connect(folderConnection(tempFolder([FILM, ...had])));
  const series = tempFolder(['Low Tide (2021)/Season 01/Low.Tide.S01E01.mkv']);
  await teasarr.connect(folderConnection(series, 'series'));

  const { coverage, days, newest, attention } = await teasarr.get('/overview?timeZone=Asia/Tokyo');
  expect(coverage.movie).toMatchObject({ downloaded: 2, failed: 0, missing: 0 });
  expect(coverage.series).toMatchObject({ downloaded: 0, failed: 1 });
  const total = (outcome: string) => days.reduce((sum, day) => sum + day[outcome], 0);
  expect(['downloaded', 'unmatched', 'failed'].map(total)).toEqual([1, 1, 0]);
  expect(newest.map(({ media }) => media.title)).toEqual(['Salt Road']);
  expect((await teasarr.fetch(newest[0].streamUrl)).status).toBe(200);
  expect(attention).toMatchObject({ review: 0, failedDownloads: 0, faultyFiles: 0 });
  expect(await teasarr.get('/downloads/backlog')).toMatchObject({
    count: 0,
    endsAt: null,
    measured: true,
  });

  const { db } = teasarr.server.app;
  await db.updateTable('attempts').set({ cause: 'failed' }).execute();
  await db
    .updateTable('trailers')
    .set({ fault: 'Cut short.' })
    .where('origin', '=', 'found')
    .execute();
  await db
    .updateTable('media')
    .set({ folderState: 'unreachable' })
    .where('kind', '=', 'series')
    .execute();
  const health = JSON.stringify({ site: 'warning', ffmpeg: 'fault', proxy: 'ok' });
  await db.replaceInto('state').values({ key: 'health', value: health }).execute();
  // The film that has its trailer is no failure, whatever its last attempt says.
  expect((await teasarr.get('/overview')).attention).toEqual({
    review: 0,
    unreachable: 1,
    failedDownloads: 1,
    faultyFiles: 1,
    failedChecks: 1,
  });
});

it('counts days as the viewer’s zone does, across a change of its clocks', async () => {
  const teasarr = await startServer();
  const { db } = teasarr.server.app;
  const note = { label: 'A', change: 'downloaded', detail: '', actor: 'user' } as const;
  // In Adelaide, 7 April 2030 has 25 hours: from 13:30 UTC on the 6th to 14:30 on the 7th.
  const times = ['03-01T00:00', '04-06T13:29', '04-06T13:30', '04-07T14:29', '04-07T14:30'];
  const rows = times.map((time) => ({ ...note, at: Date.parse(`2030-${time}Z`) }));
  await db.insertInto('history').values(rows).execute();

  const days = await downloadsByDay(db, 'Australia/Adelaide', Date.parse('2030-04-07T15:00Z'));
  expect(days).toHaveLength(30);
  expect(days.filter(({ downloaded }) => downloaded)).toMatchObject([
    { date: '2030-04-06', downloaded: 1 },
    { date: '2030-04-07', downloaded: 2 },
    { date: '2030-04-08', downloaded: 1 },
  ]);
  const refusal = await teasarr.call('GET', '/overview?timeZone=Mars');
  expect([refusal.status, refusal.body.errors[0].field]).toEqual([400, 'timeZone']);
});

it('gives the backlog an end only when no person is waited for', async () => {
  const teasarr = await startServer({ DOWNLOAD_PAUSE_SECONDS: '40' });
  const backlog = () => teasarr.get('/downloads/backlog');
  await teasarr.patch('/settings', { downloadsEnabled: false });
  await teasarr.connect(folderConnection(films(10)));
  expect(await backlog()).toEqual({
    ...{ count: 10, seconds: 450, measured: false },
    ...{ heldBy: 'preview-mode', endsAt: null },
  });

  // A block also halves the pace.
  await teasarr.server.app.siteBlock.begin('rate-limit', 'Too many requests.');
  await teasarr.patch('/settings', { downloadsEnabled: true });
  const { until } = (await teasarr.get('/system')).sitePause;
  const endsAt = new Date(Date.parse(until) + 900_000).toISOString();
  expect(await backlog()).toMatchObject({ count: 10, seconds: 900, heldBy: 'site', endsAt });

  await teasarr.post('/downloads/pause');
  expect(await backlog()).toMatchObject({ count: 10, heldBy: 'user', endsAt: null });
});

it('holds downloads while the guide is open, whatever the environment says, across a restart', async () => {
  const environment = { DOWNLOADS_ENABLED: 'true' };
  const { teasarr, site, connect, files } = await oneFilm(environment);
  site.add({ title: OFFICIAL });
  await teasarr.call('PUT', '/wizard', { step: 'language' });
  await connect();
  await teasarr.stop();

  const again = await startServer(environment, teasarr.dataFolder, site);
  await again.run('download-missing');
  expect(site.requests).toEqual([]);
  const system = await again.get('/system');
  expect(system.wizardStep).toBe('language');
  expect(system.warnings).toContainEqual(expect.stringContaining('set-up guide'));
  expect(await again.get('/downloads/backlog')).toMatchObject({ count: 1, heldBy: 'wizard' });

  await again.call('DELETE', '/wizard');
  await again.settle();
  expect(files()).toHaveLength(2);
  expect((await again.get('/system')).wizardStep).toBeNull();
});
