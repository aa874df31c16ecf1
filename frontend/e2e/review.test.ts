import { expect, it } from 'vitest';
import { folderConnection } from '../../backend/test/api-client.js';
import { serve } from '../../backend/test/built-cli.js';
import { filesIn, tempFolder } from '../../backend/test/files.js';
import { startSite } from '../../backend/test/test-server.js';
import { openBrowser, signIn } from './browser.js';

const OWNER = { username: 'owner', password: 'a long password' };
const FILMS = ['Night Ferry (1974)/ferry.mkv', 'Salt Road (2019)/salt.mkv'];
const TRAILER = 'Salt Road (2019)/salt-trailer.mp4';
const WAIT = { timeout: 60_000 };

it('lets a person review by keys, take a trailer back, restore it and edit the profile', async () => {
  const [library, site] = [tempFolder(FILMS), await startSite()];
  site.add({ title: 'Trailer | Night Ferry | Harbour Festival' });
  const video = site.add({ title: 'Trailer | Salt Road | Harbour Festival' });
  const server = await serve({
    ...{ ...site.env, APP_DATA_DIR: tempFolder() },
    ...{ WEBUI_USERNAME: OWNER.username, WEBUI_PASSWORD: OWNER.password },
  });
  await server.post('/connections', folderConnection(library));
  const { page, faults } = await openBrowser(`http://nas.test:${server.port}/`);
  const heading = (name: string) => page.getByRole('heading', { name, exact: true });
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  await page.goto('');
  await signIn(page, OWNER);

  await page.getByRole('link', { name: 'Review 2', exact: true }).click();
  // Home counts what is left in the same words.
  await heading('Review').waitFor();
  await page.getByText('2 to go').waitFor();
  await page.keyboard.press('s');
  await page.getByText('1 to go · 1 skipped').waitFor();
  await page.keyboard.press('s');
  await button('Go through them again').click();
  await page.getByText('2 to go').waitFor();
  await page.keyboard.press('r');
  await page.getByText('1 to go').waitFor();
  await page.keyboard.press('u');
  for (const left of [2, 1]) {
    await page.getByText(`${left} to go`).waitFor();
    await page.keyboard.press((await heading('Salt Road').isVisible()) ? 'a' : 'r');
  }
  await heading('Nothing to review').waitFor();
  await expect.poll(() => filesIn(library), WAIT).toEqual([...FILMS, TRAILER].sort());
  const ferry = await server.title('Night Ferry');
  expect(await server.get(`/media/${ferry.id}/blocks`)).toHaveLength(1);

  await page.goto(`movies/${(await server.title('Salt Road')).id}`);
  await button('Copy the case').click();
  await page.getByText('Case copied.').waitFor();
  const words = page.getByLabel('Search with other words');
  await words.press('ControlOrMeta+v');
  expect(await words.inputValue()).toMatch(/^\{"id":.*Salt Road/);
  // A player that is still asking for the file when it goes would log a 404.
  await page.waitForFunction(() => {
    const player = document.querySelector('video');
    return player?.readyState && player.networkState === player.NETWORK_IDLE;
  });
  await button('Wrong trailer').click();
  await page.locator('app-blocked-videos', { hasText: video.title }).waitFor();
  expect(filesIn(library)).toEqual(FILMS);

  await page.getByRole('link', { name: 'Recycle bin' }).click();
  await button('Restore').click();
  await heading('The recycle bin is empty').waitFor();
  expect(filesIn(library)).toEqual([...FILMS, TRAILER].sort());
  expect(faults).toEqual([]);

  await page.goto('settings/profiles');
  await page.getByRole('link', { name: 'Edit Default' }).click();
  await page.getByLabel('Another language').selectOption({ label: 'German' });
  await button('Add').click();
  await button('Move German up').click();
  await button('Remove English').click();
  await page.getByLabel('Excluded words').fill(' fan made \n\nrecap');
  await page.getByLabel('Search template').fill('{film}');
  await button('Save').click();
  await page.locator('mat-error', { hasText: 'Use only {title}' }).waitFor();
  await page.getByLabel('Search template').fill('{title} Kinotrailer');
  await button('Save').click();
  await page.getByText('Profile saved.').waitFor();
  expect((await server.get('/profiles'))[0]).toMatchObject({
    languages: ['de', 'original', 'any'],
    excludeWords: ['fan made', 'recap'],
    searchQuery: '{title} Kinotrailer',
  });
}, 240_000);
