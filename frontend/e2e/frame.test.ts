import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { chromiumOptions } from '../../backend/test/chromium.js';
import { tempFolder } from '../../backend/test/files.js';
import { oneFilm } from '../../backend/test/film-library.js';
import { startServer } from '../../backend/test/test-server.js';
import { folderConnection } from '../../backend/test/api-client.js';
import { openBrowser } from './browser.js';

const OPEN = { WEBUI_DISABLE_AUTH: 'true', DOWNLOADS_ENABLED: 'false' };
const [LIGHT, DARK] = ['rgb(245, 244, 241)', 'rgb(14, 16, 22)'];

it('follows the system until a theme is chosen, and has it before the app loads', async () => {
  const { origin } = await startServer(OPEN);
  const { page } = await openBrowser(`${origin}/`, { colorScheme: 'light' });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

  await page.goto('history');
  expect(await background()).toBe(LIGHT);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await background()).toBe(DARK);
  await page.getByRole('button', { name: 'Light theme' }).click();
  expect(await background()).toBe(LIGHT);

  await page.route('**/main*.js', (route) => route.abort());
  await page.reload();
  expect([await page.locator('app-shell').count(), await background()]).toEqual([0, LIGHT]);
});

it('says when the server is away, and catches up by itself after a restart', async () => {
  const { teasarr, connect } = await oneFilm(OPEN);
  await connect();
  const { page } = await openBrowser(`${teasarr.origin}/`);
  const notice = page.getByRole('alert').filter({ hasText: 'Connection to Teasarr lost' });
  const tiles = () => page.locator('app-poster-card').count();
  await page.goto('movies');
  await page.locator('[data-live]').waitFor();
  await expect.poll(tiles).toBe(1);

  await teasarr.stop();
  await notice.waitFor();
  // On another port, so that the page can hear nothing of the new film.
  const meanwhile = await startServer(OPEN, teasarr.dataFolder, teasarr.site);
  await meanwhile.connect({
    ...folderConnection(tempFolder(['Low Tide (2021)/film.mkv'])),
    name: 'More',
  });
  await meanwhile.stop();
  await startServer({ ...OPEN, APP_PORT: String(teasarr.port) }, teasarr.dataFolder, teasarr.site);

  await notice.waitFor({ state: 'detached' });
  await expect.poll(tiles).toBe(2);
});

it('can be installed as a web app, at the root and under a prefix', async () => {
  const { origin } = await startServer({ ...OPEN, URL_BASE: '/apps/trailers' });
  // Nothing can be installed from a private window, so this needs a profile.
  const context = await chromium.launchPersistentContext(tempFolder(), chromiumOptions());
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);

  // Some builds of Chromium find no fault with any page.
  await page.goto(`${origin}/status`);
  expect(await devtools.send('Page.getInstallabilityErrors')).not.toEqual({
    installabilityErrors: [],
  });

  for (const base of [`${origin}/`, `${origin}/apps/trailers/`]) {
    await page.goto(`${base}settings/general`);
    expect(await devtools.send('Page.getInstallabilityErrors')).toEqual({
      installabilityErrors: [],
    });
    const { errors, manifest, data } = await devtools.send('Page.getAppManifest');
    expect({ errors, ...manifest }).toMatchObject({
      errors: [],
      id: base,
      startUrl: base,
      scope: base,
    });

    const apple = await page.locator('link[rel=apple-touch-icon]').getAttribute('href');
    for (const path of [apple, ...JSON.parse(data!).icons.map(({ src }) => src)])
      expect((await fetch(base + path)).headers.get('content-type')).toMatch(/^image\//);
  }
});
