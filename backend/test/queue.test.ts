import { expect, it } from 'vitest';
import { folderConnection } from './api-client.js';
import { tempFolder } from './files.js';
import { startServer } from './test-server.js';

it('stays paused across a restart, runs the moved job first, and credits who asked', async () => {
  const movies = tempFolder(['Ash (2021)/a.mkv', 'Bay (2020)/b.mkv', 'Cove (2019)/c.mkv']);
  const first = await startServer();
  await first.post('/downloads/pause');
  await first.connect(folderConnection(movies));
  const queue = async (teasarr) => (await teasarr.get('/jobs?queue=downloads&status=queued')).items;
  const [ash, bay, cove] = await queue(first);
  await first.post(`/media/${bay.args.mediaId}/downloads`);
  await first.post(`/jobs/${cove.id}/top`);
  await first.post(`/jobs/${ash.id}/cancel`);
  await first.post(`/jobs/${ash.id}/retry`);
  await first.stop();

  const teasarr = await startServer({}, first.dataFolder, first.site);
  await teasarr.server.app.siteBlock.begin('outage', 'The site is down.');
  await teasarr.call('DELETE', '/site-pause');
  await teasarr.settle();
  expect((await teasarr.get('/system')).queuePaused).toBe(true);
  const labels = (await queue(teasarr)).map(({ label }) => label);
  expect(labels).toEqual(['Cove (2019)', 'Bay (2020)', 'Ash (2021)']);
  const [{ summary }] = await teasarr.get(`/media/${bay.args.mediaId}/standings`);
  expect(summary).toBe('Its trailer is wanted, and waits until you resume the queue.');

  await teasarr.server.app.siteBlock.begin('outage', 'The site is down.');
  await teasarr.post('/downloads/resume');
  await teasarr.settle();
  expect((await teasarr.get('/system')).queuePaused).toBe(false);
  expect(teasarr.site.requests).toEqual([]);

  await teasarr.call('DELETE', '/site-pause');
  await teasarr.settle();
  const { items } = await teasarr.get('/history?change=no-match');
  expect(Object.fromEntries(items.map(({ label, actor }) => [label, actor]))).toEqual({
    'Ash (2021)': 'task',
    'Bay (2020)': 'api-key',
    'Cove (2019)': 'task',
  });
  expect((await teasarr.call('POST', `/jobs/${cove.id}/top`)).status).toBe(409);
});
