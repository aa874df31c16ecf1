import { expect, it, onTestFinished } from 'vitest';
import { folderConnection } from '../../backend/test/api-client.js';
import { tempFolder } from '../../backend/test/files.js';
import { sendJson, serveOnLoopback } from '../../backend/test/stand-ins/loopback.js';
import { startServer } from '../../backend/test/test-server.js';
import { openBrowser } from './browser.js';

const ENVIRONMENT = { WEBUI_DISABLE_AUTH: 'true', DOWNLOADS_ENABLED: 'false' };

it('warns before a change is lost to a link, the tab or a dialog’s end, on a phone', async () => {
  const teasarr = await startServer(ENVIRONMENT);
  const hook = await serveOnLoopback((_request, response) => sendJson(response, {}));
  onTestFinished(hook.close);
  const viewport = { width: 360, height: 740 };
  const { page, faults } = await openBrowser(`${teasarr.origin}/`, { viewport });
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const answer = async (name: string) => {
    await page.getByRole('alertdialog').getByRole('button', { name }).click();
    await page.getByRole('alertdialog').waitFor({ state: 'detached' });
  };
  const visit = async (name: string) => {
    await page.getByRole('button', { name: 'All sections' }).click();
    await page.getByRole('navigation', { name: 'Settings' }).getByRole('link', { name }).click();
  };
  const days = page.getByLabel('Days of history');

  await page.goto('settings/general');
  await days.fill('5000');
  await days.blur();
  await page.getByText('Use 3650 or less.').waitFor();
  await days.fill('90');
  await visit('About');
  await answer('Cancel');
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();
  await press('Save');
  await page.getByText('Settings saved.').waitFor();
  expect(teasarr.settings.current.historyDays).toBe(90);

  await visit('About');
  await page.getByText(teasarr.dataFolder).waitFor();
  await visit('General');
  await days.fill('7');
  await visit('Notifications');
  await answer('Discard');
  expect(teasarr.settings.current.historyDays).toBe(90);

  await press('Add channel');
  await page.getByRole('menuitem', { name: 'Webhook' }).click();
  await page.getByLabel('Webhook address').fill(hook.origin);
  await page.keyboard.press('Escape');
  await answer('Cancel');
  await page.evaluate(() => history.back());
  await answer('Cancel');
  await press('Save');
  await page.getByRole('region', { name: 'Webhook' }).getByText('Nothing sent yet').waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(faults).toEqual([]);
});

it('patches history, the recycle bin and profiles from events, and reads no list again', async () => {
  const teasarr = await startServer(ENVIRONMENT);
  const library = tempFolder([
    'Low Tide (2020)/Season 01/Low Tide S01E01.mkv',
    'Low Tide (2020)/Trailers/Low Tide-trailer.mp4',
  ]);
  await teasarr.connect(folderConnection(library, 'series'));
  const { id, trailers } = await teasarr.title('Low Tide');
  const { page, faults } = await openBrowser(`${teasarr.origin}/`);
  // The greeting makes a page read its list again, so pages are opened only after it.
  await page.goto('settings/about');
  await page.locator('[data-live=websocket]').waitFor();
  const reads: string[] = [];
  page.on('request', (request) => {
    reads.push(
      ...(/v1\/(history|recycle-bin|profiles)(?:\?|$)/.exec(request.url())?.slice(1) ?? []),
    );
  });
  const link = (name: string) => page.getByRole('link', { name, exact: true });
  const titleIn = (text: string) =>
    page.getByRole('listitem').filter({ hasText: text }).getByRole('link').getAttribute('href');

  await link('Profiles').click();
  await page.locator('app-profile-card').waitFor();
  const added = await teasarr.post('/profiles', { name: 'From a script', priority: 900 });
  await page.locator('app-profile-card').first().getByText('From a script').waitFor();
  await teasarr.call('DELETE', `/profiles/${added.id}`);
  await link('From a script').waitFor({ state: 'detached' });

  await link('History').click();
  expect(await titleIn('File found')).toBe(`/series/${id}`);
  await teasarr.patch(`/media/${id}`, { monitored: false });
  expect(await titleIn('Monitoring changed')).toBe(`/series/${id}`);

  await link('Recycle bin').click();
  await page.getByText('The recycle bin is empty').waitFor();
  await teasarr.call('DELETE', `/trailers/${trailers[0].id}`);
  expect(await titleIn('Low Tide-trailer.mp4')).toBe(`/series/${id}`);
  await page.getByRole('button', { name: 'Restore' }).click();
  await page.getByText('The recycle bin is empty').waitFor();

  expect(reads).toEqual(['profiles', 'history', 'recycle-bin']);
  expect(faults).toEqual([]);
});
