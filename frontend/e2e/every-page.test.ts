import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { folderConnection } from '../../backend/test/api-client.js';
import { tempFolder } from '../../backend/test/files.js';
import { startServer } from '../../backend/test/test-server.js';
import { listPages, visit } from '../../backend/test/ui-pages.js';
import { openBrowser, signIn } from './browser.js';

const ADMIN = { username: 'admin', password: 'a long enough password' };
const LONG = 'Donaudampfschifffahrtsgesellschaftskapitän and the Very Long Way Home';
/** Two looks at each page cover both themes and both layouts. */
const LOOKS = [
  { colorScheme: 'light', width: 1440 },
  { colorScheme: 'dark', width: 360 },
] as const;

it('shows every page without a serious axe finding, overflow, motion or another host', async () => {
  const teasarr = await stockedServer();
  const { page, faults } = await openBrowser(`${teasarr.origin}/`, { reducedMotion: 'reduce' });
  await page.addInitScript(axe.source);
  const findings: string[] = [];
  const inspect = async (name: string) => {
    for (const { colorScheme, width } of LOOKS) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 900 });
      const found = await flawsOf(page);
      findings.push(...found.map((flaw) => `${name}, ${colorScheme}, ${width} px: ${flaw}`));
    }
  };

  await page.goto('login');
  await page.getByLabel('Password').waitFor();
  await inspect('/login');
  await signIn(page, ADMIN);
  const paths = await listPages(page);
  for (const path of paths) {
    await visit(page, path);
    await inspect(path);
  }

  await page.getByRole('button', { name: 'More', exact: true }).click();
  await inspect('More');
  await page.keyboard.press('Escape');
  await page.keyboard.press('/');
  await page.getByRole('combobox').fill('o');
  await page.getByRole('option', { name: 'See all' }).first().waitFor();
  await inspect('Search');
  await page.keyboard.press('Escape');
  await page.keyboard.press('?');
  await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
  await inspect('Keys');
  await page.goto('welcome');
  await page.getByRole('list', { name: 'Steps' }).waitFor();
  await inspect('/welcome');

  expect(paths.length).toBeGreaterThan(20);
  expect([...findings, ...faults]).toEqual([]);
}, 300_000);

function flawsOf(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const moving = document.getAnimations().filter(({ playState }) => playState === 'running');
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
      resultTypes: ['violations'],
    });
    const { scrollWidth, clientWidth } = document.documentElement;
    return [
      ...violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) =>
          nodes.map(({ html, any }) => `${id} ${html} ${any[0]?.message ?? ''}`),
        ),
      ...(scrollWidth > clientWidth ? [`${scrollWidth - clientWidth} px too wide`] : []),
      ...(moving.length > 0 ? [`${moving.length} animations run`] : []),
    ];
  });
}

/** Titles that have a trailer, wait for review, have none and are queued, and a recycled file. */
async function stockedServer() {
  const teasarr = await startServer({
    WEBUI_USERNAME: ADMIN.username,
    WEBUI_PASSWORD: ADMIN.password,
  });
  teasarr.site.add({ title: `${LONG} (2019) Official Trailer` });
  teasarr.site.add({ title: 'Trailer | Dunmarrow | Harbour Festival' });
  teasarr.site.add({ title: 'Trailer | Dunmarrow | Attic Reels', channel: 'Reel Vault' });
  const films = [
    `${LONG} (2019)/film.mkv`,
    'Dunmarrow (2024)/film.mkv',
    'Cinder Parish (2014)/film.mkv',
  ];
  const series = ['Fenlight (2019)', 'Low Tide (2021)'].flatMap((name) => [
    `${name}/Season 01/S01E01.mkv`,
    `${name}/Trailers/trailer.mp4`,
  ]);
  await teasarr.connect(folderConnection(tempFolder(films)));
  await teasarr.connect(folderConnection(tempFolder(series), 'series'));

  teasarr.server.app.scheduler.pauseQueue('downloads');
  const { id, trailers } = await teasarr.title('Low Tide');
  await teasarr.call('DELETE', `/trailers/${trailers[0].id}`);
  await teasarr.post(`/media/${id}/downloads`, {});
  await teasarr.server.app.siteBlock.begin('rate-limit', 'Too many requests.');
  return teasarr;
}
