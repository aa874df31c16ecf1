import { expect, it } from 'vitest';
import { folderConnection } from '../../backend/test/api-client.js';
import { tempFolder } from '../../backend/test/files.js';
import { startServer } from '../../backend/test/test-server.js';
import { openBrowser } from './browser.js';

const FILMS = ['A Cafeteria Story (2001)', 'Café (2019)', 'Salt & Road (2020)'];

it('finds titles, pages and settings from anywhere, by key and on a phone', async () => {
  const teasarr = await startServer({ WEBUI_DISABLE_AUTH: 'true', DOWNLOADS_ENABLED: 'false' });
  await teasarr.connect(folderConnection(tempFolder(FILMS.map((film) => `${film}/film.mkv`))));
  await teasarr.connect(
    folderConnection(tempFolder(['Night Café (2021)/Season 01/S01E01.mkv']), 'series'),
  );
  const { page, faults } = await openBrowser(`${teasarr.origin}/`);
  const dialog = page.getByRole('dialog', { name: 'Search' });
  const box = dialog.getByRole('combobox');
  const options = () => dialog.getByRole('option').locator('strong').allTextContents();
  const focused = (selector: string) => page.locator(`${selector}:focus`).waitFor();
  const search = async (key: string, text: string) => {
    await page.keyboard.press(key);
    await focused('[role=combobox]');
    await page.keyboard.type(text);
  };

  await page.goto('history');
  await page.locator('[data-live]').waitFor();
  await search('/', 'CAFE');
  await expect
    .poll(options)
    .toEqual(['Café', 'A Cafeteria Story', 'See all 2 in Movies', 'Night Café']);
  await page.keyboard.press('ArrowUp');
  const marked = dialog.getByRole('option', { selected: true, name: 'Night Café' });
  expect(await marked.getAttribute('id')).toBe(await box.getAttribute('aria-activedescendant'));
  await page.keyboard.press('Enter');
  await page.waitForURL(/\/series\/\d+$/);
  await focused('main');
  await page.locator('[aria-live]', { hasText: /Night Café.* · Teasarr/ }).waitFor();

  // Enter comes before the answer does.
  await search('Control+k', 'salt & r\n');
  await page.getByRole('heading', { level: 1, name: 'Salt & Road' }).waitFor();
  await search('Meta+k', 'password\n');
  await page.waitForURL('**/settings/security');

  await page.keyboard.press('?');
  await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
  await page.keyboard.press('Escape');

  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByRole('banner').getByRole('button', { name: 'Search' }).click();
  await box.fill('<b>zzz');
  await dialog.getByText('Nothing matches “<b>zzz”').waitFor();
  await page.keyboard.press('Escape');
  await focused('header button');
  await search('Enter', 'café');
  await dialog.getByRole('option', { name: 'See all 2 in Movies' }).click();
  const filter = page.getByRole('searchbox');
  await expect.poll(() => filter.inputValue()).toBe('café');

  await filter.clear();
  await filter.pressSequentially('/?');
  expect([await filter.inputValue(), await page.getByRole('dialog').count()]).toEqual(['/?', 0]);
  expect(faults).toEqual([]);
});
