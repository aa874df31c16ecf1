import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { arrConnection, folderConnection } from '../../backend/test/api-client.js';
import { addFiles, tempFolder } from '../../backend/test/files.js';
import { withWebhooks } from '../../backend/test/stand-ins/arr-webhooks.js';
import { sonarrSeries } from '../../backend/test/stand-ins/arr.js';
import { sendJson, serveOnLoopback } from '../../backend/test/stand-ins/loopback.js';
import { startServer, startStandIn } from '../../backend/test/test-server.js';
import { openBrowser } from './browser.js';

it('takes an import in Sonarr past the backlog to a trailer, a message and the history', async () => {
  const backlog = Array.from({ length: 25 }, (_, index) => `Film ${index} (2020)/film.mkv`);
  const series = tempFolder();
  const sonarr = await startStandIn({ app: 'Sonarr', rootFolders: [series] });
  const hooked = await withWebhooks(sonarr);
  const messages: unknown[] = [];
  const receiver = await serveOnLoopback(async (request, response) => {
    messages.push(await json(request));
    sendJson(response, {});
  });
  onTestFinished(hooked.close);
  onTestFinished(receiver.close);

  const teasarr = await startServer({ WEBUI_DISABLE_AUTH: 'true' });
  const { scheduler } = teasarr.server.app;
  const { id } = teasarr.site.add({ title: 'Low Tide (2021) Official Trailer' });
  scheduler.pauseQueue('downloads');
  await teasarr.connect(arrConnection('sonarr', hooked));
  await teasarr.connect(folderConnection(tempFolder(backlog)));
  const channel = { type: 'webhook', name: 'Mine', webhookUrl: receiver.origin, batchSeconds: 0 };
  await teasarr.post('/notifications', { ...channel, events: ['downloaded'] });

  const { page, faults } = await openBrowser(`${teasarr.origin}/`);
  await page.goto('settings/connections');
  await page.getByRole('button', { name: /webhook/i }).click();
  await expect.poll(hooked.isRegistered).toBe(true);

  addFiles(series, ['Low Tide/Season 01/S01E01.mkv']);
  const path = join(series, 'Low Tide');
  sonarr.items.push(sonarrSeries({ id: 7, title: 'Low Tide', year: 2021, path, images: [] }));
  for (const eventType of ['Download', 'Download'])
    await hooked.send({ eventType, series: { id: 7 } });
  await teasarr.settle();
  const { items, total } = await teasarr.get('/jobs?queue=downloads&status=queued');
  expect([items[0].label, total]).toEqual(['Low Tide (2021)', 26]);

  for (const job of items.slice(1)) await scheduler.cancelJob(job.id);
  scheduler.resumeQueue('downloads');
  await expect.poll(() => messages).toHaveLength(1);
  expect(JSON.stringify(messages)).toContain('Low Tide (2021)');
  expect(JSON.stringify(messages)).toContain(`watch?v=${id}`);

  await page.goto(`series/${items[0].args.mediaId}`);
  await page.locator('app-history-list').getByText('sonarr: Download').first().waitFor();
  await page.locator('app-history-list').getByText('Low Tide-trailer.mp4').first().waitFor();
  expect(faults).toEqual([]);
});
