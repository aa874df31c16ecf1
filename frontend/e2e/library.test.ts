import { expect, it } from 'vitest';
import { folderConnection } from '../../backend/test/api-client.js';
import { serve } from '../../backend/test/built-cli.js';
import { addFiles, filesIn, tempFolder } from '../../backend/test/files.js';
import { openBrowser } from './browser.js';

const WAIT = { timeout: 60_000 };
const name = (number: number) => `Café No${String(number).padStart(4, '0')}`;
const film = (title: string) => `${title} (2001)/film.mkv`;
const films = (count: number) => Array.from({ length: count }, (_, index) => film(name(index)));

async function openLibrary(files: string[]) {
  const library = tempFolder(files);
  const server = await serve({
    APP_DATA_DIR: tempFolder(),
    DOWNLOADS_ENABLED: 'false',
    WEBUI_DISABLE_AUTH: 'true',
  });
  await server.post('/connections', folderConnection(library));
  const count = async (filter: string) => (await server.get(`/media?limit=1&${filter}`)).total;
  await expect.poll(async () => (await count('')) > 0 && count('status=unknown'), WAIT).toBe(0);
  const { page, faults } = await openBrowser(`http://127.0.0.1:${server.port}/`);
  return {
    ...{ library, server, page, faults, count },
    link: (title: string) => page.getByRole('link', { name: title }),
    button: (label: string) => page.getByRole('button', { name: label, exact: true }),
    focused: () => page.evaluate(() => document.activeElement?.getAttribute('title')),
  };
}

it('scrolls thousands of titles with few elements, and keeps the viewer’s place', async () => {
  const { library, server, page, faults, link, button, focused } = await openLibrary(films(2400));
  const elements = () => page.locator('main *').count();
  const topOf = async (title: string) => Math.round((await link(title).boundingBox())!.y);
  await page.goto('movies');
  await page.getByLabel('Search movies').fill('CAFE');
  await page.waitForURL(/q=CAFE/);
  await page.getByLabel('Sort').selectOption('-title');
  await button('Missing').click();
  await page.waitForURL(/q=CAFE&sort=-title&status=missing$/);
  await page.locator('[aria-busy=false]').waitFor();

  await link(name(2399)).focus();
  const atFirst = await elements();
  await page.keyboard.press('ArrowRight');
  await expect.poll(focused, WAIT).toBe(name(2398));
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight / 2));
  await link(name(1195)).waitFor();
  expect(await elements()).toBeLessThan(2 * atFirst);
  await expect.poll(focused, WAIT).toBe(name(2398));
  await page.keyboard.press('End');
  await expect.poll(focused, WAIT).toBe(name(0));
  expect(await page.locator('app-poster-card').count()).toBeLessThan(60);

  await page.evaluate(() => scrollTo(0, document.body.scrollHeight / 2));
  await link(name(1195)).hover();
  const top = await topOf(name(1195));
  await link(name(1195)).click();
  await page.getByRole('heading', { name: name(1195) }).waitFor();
  await page.locator('[aria-label="Next title"]:not([aria-disabled=true])').click();
  await page.getByRole('heading', { name: name(1194) }).waitFor();
  await page.goBack();
  await expect.poll(focused, WAIT).toBe(name(1195));
  await expect.poll(() => topOf(name(1195)), WAIT).toBe(top);
  await page.reload();
  await expect.poll(focused, WAIT).toBe(name(1195));
  await expect.poll(() => topOf(name(1195)), WAIT).toBe(top);

  // 60 fills whole rows at this width, and these titles sort ahead of the viewer.
  addFiles(library, films(2460).slice(2400));
  await server.post('/tasks/sync/run');
  await page.getByText('2,460 titles').waitFor();
  await expect.poll(() => topOf(name(1195)), WAIT).toBe(top);
  await expect.poll(focused, WAIT).toBe(name(1195));
  expect(faults).toEqual([]);
}, 240_000);

it('selects by click, key and filter, removes trailers and takes that back', async () => {
  const trailers = [1, 2].map((number) => `${name(number)} (2001)/film-trailer.mp4`);
  const files = [...films(200), ...trailers].sort();
  const { library, server, page, faults, count, link, button } = await openLibrary(files);
  const says = (words: string) => page.getByText(words).waitFor();
  await page.goto('movies');

  await page.getByRole('checkbox', { name: name(0) }).click();
  await link(name(3)).click({ modifiers: ['Shift'] });
  await says('4 selected');
  await page.keyboard.press('Shift+End');
  await says('200 selected');
  await button('Remove…').click();
  await page.getByText('Include 2 files that Teasarr did not write').click();
  await says('will move to the recycle bin');
  await button('Remove').click();
  await says('Removed the trailers of 2 titles.');
  await page.getByText('Skipped 198 titles').click();
  await says('It has no trailer.');
  expect(filesIn(library)).toEqual(films(200));
  expect(await count('monitored=false')).toBe(2);
  await button('Undo').click();
  await says('Undid the change to 2 titles.');
  expect(filesIn(library)).toEqual(files);

  await button('Table').click();
  await page.waitForURL(/layout=table/);
  await button('Columns').click();
  await page.getByRole('menuitemcheckbox', { name: 'Trailers' }).click();
  await page.reload();
  await button('Trailers').click();
  await page.locator('[aria-rowindex="2"]', { hasText: '1 file' }).waitFor();
  await link(name(1)).press('ControlOrMeta+a');
  await page.keyboard.press('Space');
  await says('199 selected');
  const sent = page.waitForRequest('**/batches');
  await button('Unmonitor').click();
  const except = [(await server.title(name(1))).id];
  expect((await sent).postDataJSON().selection).toEqual({ filter: { kind: 'movie' }, except });
  await page
    .getByRole('row', { name: name(2) })
    .getByText('Not monitored')
    .waitFor();
  await says('Stopped monitoring 199 titles.');

  await server.post('/views', { name: 'From elsewhere', filter: { match: 'all', rules: [] } });
  await link('From elsewhere').waitFor();
  await page.setViewportSize({ width: 360, height: 740 });
  await page.locator('.stacked').waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await link(name(2)).hover();
  const finger = await page.context().newCDPSession(page);
  const { x, y } = (await link(name(2)).boundingBox())!;
  await finger.send('Input.dispatchTouchEvent', {
    type: 'touchStart',
    touchPoints: [{ x: x + 9, y: y + 9 }],
  });
  await says('1 selected');
  await finger.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await link(name(1)).click();
  await says('2 selected');
  expect(faults).toEqual([]);
}, 240_000);
