import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { folderConnection } from '../../backend/test/api-client.js';
import { tempFolder } from '../../backend/test/files.js';
import { makeVideoFile } from '../../backend/test/stand-ins/streams.js';
import { startServer } from '../../backend/test/test-server.js';
import { openBrowser, playTrailer } from './browser.js';

const WAIT = { timeout: 60_000 };

it('lets a person steer the queue, and play, trim and leave an MKV trailer', async () => {
  const backlog = Array.from({ length: 30 }, (_, n) => `Reel ${n} (${2020 - n})/reel.mkv`);
  const library = tempFolder(['Ash (2021)/ash.mkv', ...backlog]);
  const [source, mkv] = [await makeVideoFile('mp4', 45), 'Ash (2021)/ash-trailer.mkv'];
  await execa('ffmpeg', ['-i', source, '-c:v', 'copy', '-c:a', 'ac3', join(library, mkv)]);
  const teasarr = await startServer({ WEBUI_DISABLE_AUTH: 'true' });
  teasarr.site.add({ title: 'Reel 29 (1991) Official Trailer', fault: 'stall' });
  await teasarr.post('/downloads/pause');
  await teasarr.connect(folderConnection(library));

  const { page, faults } = await openBrowser(`${teasarr.origin}/`);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const heading = (name: string) => page.getByRole('heading', { name, exact: true });
  const rows = page.getByRole('region', { name: 'Queued and running' }).locator('app-job-row');
  const first = () => rows.first().innerText();
  await page.goto('queue');
  await page.getByText('The queue is paused.').waitFor();
  await page.getByText('and 5 more').waitFor();

  await button('Cancel: Reel 1 (2019)').click();
  await button('Retry: Reel 1 (2019)').click();
  await expect.poll(first, WAIT).toContain('Reel 1 (2019)');
  await page.getByLabel('Find in the queue').fill('reel 29');
  await button('Move to the top: Reel 29 (1991)').click();
  await page.getByText('Reel 29 (1991) is next.').waitFor();
  await page.getByLabel('Find in the queue').fill('');
  await rows.nth(24).waitFor();
  expect(await first()).toContain('Reel 29 (1991)');

  await button('Resume all').click();
  await rows.first().getByRole('progressbar').waitFor();
  await button('Pause all').click();
  await page.getByText('What is under way will finish').waitFor();
  teasarr.site.release();
  await page.locator('[data-status=completed]', { hasText: /Reel 29.*Downloaded/ }).waitFor();
  expect((await teasarr.get('/jobs?queue=downloads&status=queued')).total).toBeGreaterThan(0);

  await page.goto(`movies/${(await teasarr.title('Ash')).id}`);
  await page.getByText('repacked for your browser').waitFor();
  expect(await playTrailer(page)).toBeGreaterThan(0);
  const video = (await page.locator('video').elementHandle())!;
  const untrimmed = await video.getAttribute('src');
  await video.press('ArrowRight');
  await button('Trim').click();
  await page.getByLabel('End, in seconds').fill('30');
  await page.getByLabel('End, in seconds').press('ArrowRight');
  await button('Trim the file').click();
  await expect.poll(() => video.getAttribute('src'), WAIT).not.toBe(untrimmed);
  expect(await video.evaluate((element) => element.isConnected)).toBe(true);

  await page.keyboard.press('ArrowRight');
  await heading('Reel 0').waitFor();
  await button('Previous title').click();
  await heading('Ash').waitFor();
  expect(faults).toEqual([]);
}, 240_000);
