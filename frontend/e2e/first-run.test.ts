import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { serve } from '../../backend/test/built-cli.js';
import { playable } from '../../backend/test/film-library.js';
import { filesIn, tempFolder } from '../../backend/test/files.js';
import { radarrMovie, sonarrSeries } from '../../backend/test/stand-ins/arr.js';
import { startSite, startStandIn } from '../../backend/test/test-server.js';
import { openBrowser, playTrailer } from './browser.js';

const LIBRARY = [
  'films/Salt Road (2019)/Salt.Road.2019.mkv',
  'series/Low Tide/Season 01/Low.Tide.S01E01.mkv',
  'shelf/Drama/Night.Ferry.1974.1080p.BluRay/ferry.mkv',
];
const TRAILERS = [
  'films/Salt Road (2019)/Salt.Road.2019-trailer.mp4',
  'series/Low Tide/Trailers/Low Tide-trailer.mp4',
  'shelf/Drama/Night.Ferry.1974.1080p.BluRay/ferry-trailer.mp4',
];

async function addConnection(page: Page, type: string, fields: Record<string, string>) {
  await page.getByRole('button', { name: 'Add connection' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: type }).check();
  if ('In Teasarr' in fields) await dialog.getByRole('button', { name: 'Add mapping' }).click();
  for (const [label, value] of Object.entries(fields)) {
    await dialog.getByLabel(label, { exact: true }).fill(value);
  }
  await dialog.getByRole('button', { name: 'Save', exact: true }).click();
  await dialog.waitFor({ state: 'detached' });
}

it('takes a newcomer from an empty server to trailers that play', async () => {
  const [library, APP_DATA_DIR, site] = [tempFolder(LIBRARY), tempFolder(), await startSite()];
  const listed = site.add({ title: 'Official Trailer', searchable: false, fault: 'stall' });
  site.add({ title: 'Low Tide (2021) | Season 1 Official Trailer' });
  site.add({ title: 'Night Ferry (1974) - ending explained' });
  site.add({ title: 'Night Ferry (1974) Original Trailer' });
  const radarr = await startStandIn({ app: 'Radarr', rootFolders: ['D:\\Films'] });
  const film = { id: 1, title: 'Salt Road', year: 2019, path: 'D:\\Films\\Salt Road (2019)' };
  radarr.items.push(
    radarrMovie({ ...film, file: 'Salt.Road.2019.mkv', youTubeTrailerId: listed.id, images: [] }),
  );
  const sonarr = await startStandIn({ app: 'Sonarr', rootFolders: [join(library, 'series')] });
  const path = join(library, 'series/Low Tide');
  sonarr.items.push(sonarrSeries({ id: 1, title: 'Low Tide', year: 2021, path, images: [] }));

  const server = await serve({ ...site.env, APP_DATA_DIR });
  const { page, faults } = await openBrowser(`http://nas.test:${server.port}/`);
  await page.goto('');
  await page.getByLabel('User name').fill('owner');
  await page.getByLabel('Password', { exact: true }).fill('a long password');
  await page.getByLabel('Repeat password').fill('a long password');
  await page.getByRole('button', { name: 'Create account' }).click();
  await page.waitForURL((url) => url.pathname !== '/setup');

  await page.goto('settings/connections');
  await addConnection(page, 'Radarr', {
    ...{ Name: 'Films', Address: radarr.url, 'API key': radarr.apiKey },
    ...{ 'In Radarr': 'D:\\Films\\', 'In Teasarr': join(library, 'films') },
  });
  await addConnection(page, 'Sonarr', {
    Name: 'TV',
    Address: sonarr.url,
    'API key': sonarr.apiKey,
  });
  await addConnection(page, 'Folder', { Name: 'Shelf', Path: join(library, 'shelf') });

  await page.goto('queue');
  await page
    .locator('app-job-row', { hasText: 'Salt Road' })
    .getByText(/\d+\s?%/)
    .waitFor();
  await page.goto('movies');
  await page.locator('[data-status=downloading]', { hasText: 'Salt Road' }).waitFor();
  site.release();

  for (const [section, title] of [
    ['movies', 'Salt Road'],
    ['movies', 'Night Ferry'],
    ['series', 'Low Tide'],
  ]) {
    if (!page.url().endsWith(section)) await page.goto(section);
    await page.locator('[data-status=downloaded]', { hasText: title }).click();
    expect(await playTrailer(page)).toBe(1920);
  }
  expect(faults).toEqual([]);
  expect(filesIn(library)).toEqual([...LIBRARY, ...TRAILERS].sort());
  for (const trailer of TRAILERS) {
    expect(await playable(join(library, trailer))).toEqual(['h264,1920,1080', 'aac']);
  }

  await server.end();
  site.requests.length = 0;
  const again = await serve({ ...site.env, APP_DATA_DIR });
  for (const task of ['sync', 'scan', 'download-missing']) {
    const { jobId } = await again.post(`/tasks/${task}/run`);
    await expect.poll(async () => (await again.get(`/jobs/${jobId}`)).status).toBe('completed');
  }
  expect((await again.get('/jobs?status=queued,running')).total).toBe(0);
  expect(site.requests).toEqual([]);
}, 240_000);
