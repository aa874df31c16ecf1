import { expect, it } from 'vitest';
import { oneFilm } from '../../backend/test/film-library.js';
import { startReleases, ytdlpOfVersion } from '../../backend/test/stand-ins/ytdlp-releases.js';
import { openBrowser } from './browser.js';

it('installs yt-dlp, takes cookies, shows a pause, and previews downloads', async () => {
  const releases = await startReleases(ytdlpOfVersion('2099.01.01'));
  const { teasarr, connect } = await oneFilm({
    WEBUI_DISABLE_AUTH: 'true',
    YTDLP_RELEASES_URL: releases.url,
  });
  teasarr.settings.update({ downloadsEnabled: false });
  await connect();
  const { page } = await openBrowser(`${teasarr.origin}/`);
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const upload = (text: string) =>
    page
      .getByLabel('Cookie file')
      .setInputFiles({ name: 'cookies.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });

  await teasarr.server.app.siteBlock.begin('rate-limit', 'Too many requests.');
  await page.goto('health');
  await press('Install yt-dlp');
  await page.getByText('Installed yt-dlp 2099.01.01.').waitFor();
  await page.getByText('Daily updates are on').waitFor();
  await upload('[]');
  await page.getByText('The cookie file is JSON').waitFor();
  await upload('.youtube.com\tTRUE\t/\tTRUE\t0\tPREF\ten');
  await page.getByText('1 cookie', { exact: true }).waitFor();

  await page.goto('settings/downloads');
  await page.getByLabel('Quiet hours').fill('evenings');
  await page.getByLabel('Quiet hours').blur();
  await page.getByText('must be two different times of day').waitFor();
  await page.getByLabel('Quiet hours').fill('22-6');
  await page.getByRole('switch', { name: 'Keep yt-dlp current' }).click();
  await press('Save');
  await page.getByText('Settings saved.').waitFor();
  expect(teasarr.settings.current).toMatchObject({ quietHours: '22:00-06:00', updateYtdlp: false });

  await page.goto('queue');
  await page
    .getByRole('region', { name: 'Would be fetched' })
    .getByRole('link', { name: 'Salt Road' })
    .waitFor();
  await press('Resume');
  await page.getByText('Downloads are paused').waitFor({ state: 'detached' });
});
