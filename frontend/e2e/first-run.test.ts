import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { serve } from '../../backend/test/built-cli.js';
import { FILM, OFFICIAL, oneFilm, playable, TRAILER } from '../../backend/test/film-library.js';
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

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function connect(page: Page, type: string, fields: Record<string, string>) {
  await page.getByRole('radio', { name: type }).check();
  for (const [label, value] of Object.entries(fields)) {
    await page.getByLabel(label, { exact: true }).fill(value);
  }
  await press(page, 'Connect');
}

async function onwardsTo(page: Page, heading: string, button = 'Continue') {
  await press(page, button);
  await page.getByRole('heading', { name: heading }).waitFor();
}

it('guides a newcomer from an empty server to trailers that play, fetching none before the word', async () => {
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
  const sonarr = await startStandIn({ app: 'Sonarr', rootFolders: ['/tank/series'] });
  const path = '/tank/series/Low Tide';
  sonarr.items.push(sonarrSeries({ id: 1, title: 'Low Tide', year: 2021, path, images: [] }));

  const server = await serve({ ...site.env, APP_DATA_DIR });
  const { page, faults } = await openBrowser(`http://nas.test:${server.port}/`, {
    locale: 'de-AT',
  });
  await page.goto('');
  await page.getByLabel('User name').fill('owner');
  await page.getByLabel('Password', { exact: true }).fill('a long password');
  await page.getByLabel('Repeat password').fill('a long password');
  await page.getByRole('button', { name: 'Create account' }).click();

  await connect(page, 'Radarr', { Address: radarr.url, 'API key': 'mistyped' });
  await page.locator('mat-error', { hasText: 'refused the API key' }).waitFor();
  await connect(page, 'Radarr', { 'API key': radarr.apiKey });
  await press(page, 'Add another');
  await connect(page, 'Sonarr', { Address: sonarr.url, 'API key': sonarr.apiKey });
  await press(page, 'Add another');
  await connect(page, 'Folder', { Path: join(library, 'shelf') });

  // A mapping that is typed for one connection leads to a suggestion for the other.
  await onwardsTo(page, 'Can Teasarr see your folders?');
  const check = (name: string) => page.locator('app-path-check', { hasText: name });
  await check('Sonarr').getByRole('button', { name: 'Add mapping' }).click();
  await page.getByLabel('In Sonarr').fill('/tank');
  await page.getByLabel('In Teasarr').fill(library);
  await page.keyboard.press('Enter');
  await check('Radarr').getByRole('button', { name: 'Use this mapping' }).click();
  await check('Radarr').getByText('ready for trailers').waitFor();

  await onwardsTo(page, 'Which languages do you want?');
  await press(page, 'Move Original language up');
  await onwardsTo(page, 'Do you have a TMDB key?');
  const [profile] = await server.get('/profiles');
  expect(profile.languages).toEqual(['original', 'de', 'any']);

  // An abandoned guide says so, and goes on where it was.
  await page.goto('');
  await page.getByRole('link', { name: 'Continue the guide' }).click();
  await onwardsTo(page, 'Which languages do you want?', 'Back');
  await onwardsTo(page, 'Do you have a TMDB key?');
  await onwardsTo(page, 'Here is what would be fetched');
  await page.getByText('3 trailers').waitFor();
  expect(site.requests).toEqual([]);
  expect(filesIn(library)).toEqual(LIBRARY);

  await onwardsTo(page, 'Your first trailer', 'Start downloading');
  await page
    .locator('app-job-row', { hasText: 'Salt Road' })
    .getByText(/\d+\s?%/)
    .waitFor();
  await press(page, 'Play');
  expect(await playTrailer(page)).toBe(1920);

  await page.getByRole('link', { name: 'Open Teasarr' }).click();
  const movies = page.locator('app-coverage-card', { hasText: 'Movies' });
  await movies.getByRole('link', { name: 'Downloading' }).waitFor();
  site.release();
  await page.getByText('3 downloads in the last 30 days').first().waitFor();
  await movies.getByRole('link', { name: 'Has trailer 2' }).click();
  await page.waitForURL(/movies\?status=downloaded/);
  await page.locator('[data-status=downloaded]', { hasText: 'Salt Road' }).click();
  expect(await playTrailer(page)).toBe(1920);

  expect(faults).toEqual([expect.stringMatching(/400.*connections\/test/)]);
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

it('is offered on Home, and fetches one trailer where the environment locks preview mode', async () => {
  const { teasarr, site, movies, files } = await oneFilm({
    WEBUI_DISABLE_AUTH: 'true',
    DOWNLOADS_ENABLED: 'false',
  });
  site.add({ title: OFFICIAL });
  const { page } = await openBrowser(`${teasarr.origin}/`);
  await page.goto('');
  await page.getByRole('link', { name: 'Start the guide' }).click();
  await press(page, 'Skip the guide');
  await page.getByRole('link', { name: 'Start the guide' }).click();

  await connect(page, 'Folder', { Path: movies });
  for (const heading of ['your folders?', 'Which languages', 'TMDB key?', 'would be fetched'])
    await onwardsTo(page, heading);
  await page.getByText('Salt Road', { exact: true }).waitFor();
  await press(page, 'Fetch the first');
  await page.getByRole('heading', { name: 'Salt Road' }).waitFor();
  await page.getByText('Preview mode is on').waitFor();
  expect(files()).toEqual([FILM, TRAILER].sort());
  expect((await teasarr.get('/system')).wizardStep).toBeNull();
}, 120_000);
