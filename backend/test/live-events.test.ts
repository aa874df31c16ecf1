import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { liveEventSchema } from '../src/http/live-events.js';
import { Scheduler, SqlStore } from '../src/scheduler/index.js';
import { API_KEY, arrConnection, folderConnection } from './api-client.js';
import { tempFolder } from './files.js';
import { FILM, TRAILER } from './film-library.js';
import { startServer, startStandIn } from './test-server.js';

/** A server with one listener. `hears` waits for the latest event of a type to match. */
async function listening() {
  const teasarr = await startServer({ DOWNLOADS_ENABLED: 'false' });
  const socket = new WebSocket(`${teasarr.origin}/api/v1/live`, {
    headers: { 'x-api-key': API_KEY },
  });
  onTestFinished(() => socket.terminate());
  const events: any[] = [];
  socket.on('message', (json) => events.push(JSON.parse(String(json))));
  await once(socket, 'message');

  async function hears(type: string, content: object = {}) {
    const latest = () => events.findLast((event) => event.type === type);
    await expect.poll(latest, { timeout: 20_000 }).toMatchObject(content);
    expect(liveEventSchema.parse(latest())).toEqual(latest());
  }
  return { teasarr, events, hears };
}

it('carries what changed, as the routes give it, and no secret', async () => {
  const { teasarr, events, hears } = await listening();
  const radarr = await startStandIn({ app: 'Radarr', rootFolders: [tempFolder()] });
  const connection = await teasarr.connect(arrConnection('radarr', radarr));
  await hears('connection', { connection });
  await teasarr.call('DELETE', `/connections/${connection.id}`);
  await hears('connection-removed', { id: connection.id });

  const hook = { type: 'webhook', name: 'Hook', webhookUrl: `${radarr.url}/hidden-path` };
  const channel = await teasarr.post('/notifications', { ...hook, events: [] });
  await hears('channel', { channel });
  await teasarr.call('POST', `/notifications/${channel.id}/test`);
  await hears('channel', { channel: { lastSentAt: expect.any(String) } });
  await teasarr.call('DELETE', `/notifications/${channel.id}`);
  await hears('channel-removed', { id: channel.id });

  const view = await teasarr.post('/views', { name: 'All', filter: { match: 'all', rules: [] } });
  await hears('view', { view });
  await teasarr.call('DELETE', `/views/${view.id}`);
  await hears('view-removed', { id: view.id });

  teasarr.settings.update({ tmdbApiKey: 'hidden-key-0123456789' });
  await hears('settings', { settings: await teasarr.get('/settings') });
  await teasarr.server.app.siteBlock.begin('rate-limit', 'Too many requests.');
  await hears('system', { system: await teasarr.get('/system') });
  const checks = expect.arrayContaining([
    expect.objectContaining({ id: 'site', state: 'warning' }),
  ]);
  await hears('health', { health: await teasarr.get('/system/health'), checks });

  expect(JSON.stringify(events)).not.toMatch(new RegExp(`hidden-|${radarr.apiKey}|${API_KEY}`));
});

it('tells what a title has in review and among the faulty files', async () => {
  const { teasarr, hears } = await listening();
  const movies = tempFolder([FILM, TRAILER]);
  writeFileSync(join(movies, TRAILER), 'no video');
  await teasarr.connect(folderConnection(movies));
  await teasarr.run('check-files');
  const faulty = await teasarr.get('/trailers/faulty');
  expect(faulty.total).toBe(1);
  await hears('faulty-files', { mediaIds: [1], ...faulty });
  await teasarr.call('DELETE', `/trailers/${faulty.items[0].trailer.id}`);
  await hears('faulty-files', { mediaIds: [1], items: [], total: 0 });

  const { db, scheduler } = teasarr.server.app;
  const slot = { mediaId: 1, profileId: 1, kind: 'trailer', season: 0 } as const;
  await db
    .insertInto('attempts')
    .values({ ...slot, cause: 'review' })
    .execute();
  scheduler.pauseQueue('downloads');
  const { jobId } = await teasarr.post('/media/1/downloads');
  await hears('review', { items: [], total: 0 });
  await teasarr.post(`/jobs/${jobId}/cancel`);
  await hears('review', { mediaIds: [1], items: [{ media: { id: 1 } }], total: 1 });
});

it('tells of dead letters that go, and of a task that another process removes', async () => {
  const { teasarr, hears } = await listening();
  const { scheduler, db } = teasarr.server.app;
  const handler = () => Promise.reject(new Error('Not mounted'));
  await scheduler.schedule({ id: 'tidy', handler, schedule: { every: '1d' } });
  const { id } = await teasarr.run('tidy');
  await teasarr.post(`/jobs/${id}/retry`);
  await hears('dead-letter-removed', { id });
  await teasarr.settle();
  await teasarr.call('DELETE', '/dead-letters');
  await hears('dead-letters-cleared');

  const commandLine = new Scheduler({ store: new SqlStore({ db, dialect: 'sqlite' }) });
  await commandLine.pauseTask('scan');
  await commandLine.removeTask('tidy');
  await hears('task', { task: { id: 'scan', paused: true } });
  await hears('task-removed', { id: 'tidy' });
});
