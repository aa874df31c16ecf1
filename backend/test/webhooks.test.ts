import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { arrConnection } from './api-client.js';
import { tempFolder } from './files.js';
import { withWebhooks } from './stand-ins/arr-webhooks.js';
import { radarrMovie } from './stand-ins/arr.js';
import { startServer, startStandIn } from './test-server.js';

it('credits a download to the webhook that caused it, and links to Radarr', async () => {
  const movies = tempFolder(['Salt Road/film.mkv']);
  const radarr = await startStandIn({ app: 'Radarr', rootFolders: [movies] });
  const teasarr = await startServer();
  await teasarr.connect(arrConnection('radarr', radarr));
  const path = join(movies, 'Salt Road');
  const movie = radarrMovie({ id: 1, title: 'Salt Road', year: 2019, path, file: 'film.mkv' });
  radarr.items.push(movie);
  await teasarr.server.app.webhooks.receive(1, { eventType: 'Download', movie: { id: 1 } });
  await teasarr.settle();

  const [latest] = (await teasarr.get('/history')).items;
  expect(latest).toMatchObject({ change: 'no-match', actorName: 'radarr: Download' });
  const [{ pageUrl }] = (await teasarr.get('/media/1')).connections;
  expect(pageUrl).toBe(`${radarr.url}/movie/${movie.titleSlug}`);

  const externalUrl = 'https://nas.example/radarr/';
  await teasarr.call('PUT', '/connections/1', arrConnection('radarr', radarr, { externalUrl }));
  expect((await teasarr.get('/media/1')).connections).toMatchObject([
    { pageUrl: `${externalUrl}movie/${movie.titleSlug}` },
  ]);
});

it('follows one title through a webhook, and keeps its history', async () => {
  const movies = tempFolder(['Salt Road/film.mkv', 'Salt Road/film-trailer.mp4']);
  const radarr = await startStandIn({ app: 'Radarr', rootFolders: [movies] });
  const front = await withWebhooks(radarr);
  const send = (eventType, password?) => front.send({ eventType, movie: { id: 1 } }, password);
  onTestFinished(front.close);
  const teasarr = await startServer({ DOWNLOADS_ENABLED: 'false', URL_BASE: '/base' });
  await teasarr.connect(arrConnection('radarr', front));
  const after = async (eventType) => {
    await send(eventType);
    await teasarr.settle();
    return (await teasarr.titles()).length;
  };

  const { body } = await teasarr.call('PUT', '/connections/1/webhook', {});
  expect(body.url).toBe(`${teasarr.origin}/base/api/v1/webhooks/1`);
  expect((await send('Download', 'wrong')).status).toBe(401);
  const path = join(movies, 'Salt Road');
  radarr.items.push(radarrMovie({ id: 1, title: 'Salt Road', year: 2019, path, file: 'film.mkv' }));
  expect([await after('Test'), await after('Download'), await after('MovieDelete')]).toEqual([
    0, 1, 1,
  ]);
  await teasarr.patch('/media/1', { monitored: false });
  radarr.items.pop();
  expect(await after('MovieDelete')).toBe(0);

  const { items } = await teasarr.get('/history');
  expect(items.map(({ change, actor }) => `${change} by ${actor}`)).toEqual([
    ...['removed by webhook', 'monitoring by api-key', 'found by webhook', 'added by webhook'],
  ]);
  expect((await teasarr.get('/history?change=added&q=salt')).total).toBe(1);
  expect(JSON.stringify([body, teasarr.logged])).not.toContain(front.field('password'));
  await teasarr.call('DELETE', '/connections/1/webhook');
  expect(front.isRegistered()).toBe(false);

  await teasarr.call('PUT', '/connections/1/webhook', {});
  expect(front.isRegistered()).toBe(true);
  await teasarr.call('DELETE', '/connections/1');
  expect(front.isRegistered()).toBe(false);

  await teasarr.server.app.db.updateTable('history').set({ at: 0 }).where('id', '=', 1).execute();
  await teasarr.run('clean-up');
  expect((await teasarr.get('/history')).total).toBe(3);
});

it('deletes a connection whose service has gone, and says which webhook is left', async () => {
  const radarr = await startStandIn({ app: 'Radarr', rootFolders: [tempFolder()] });
  const front = await withWebhooks(radarr);
  const teasarr = await startServer();
  await teasarr.connect(arrConnection('radarr', front));
  await teasarr.call('PUT', '/connections/1/webhook', {});
  await front.close();

  expect((await teasarr.call('DELETE', '/connections/1')).status).toBe(204);
  expect(await teasarr.get('/connections')).toEqual([]);
  await expect
    .poll(() => teasarr.logged.join(), { timeout: 20_000 })
    .toMatch(/Remove the webhook “Teasarr \w+” in radarr by hand/);
});
