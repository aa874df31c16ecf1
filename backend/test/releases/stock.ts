import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from '../../scripts/demo/server.js';
import { API_KEY, apiClient, arrConnection, folderConnection } from '../api-client.js';
import { startArr } from '../stand-ins/arr.js';
import { startVideoSite } from '../stand-ins/video-site.js';
import { OWNER, radarrFilms } from './data-folder.js';

const USER_FILES = [
  'films/Salt Road (2019)/salt.mkv',
  'shelf/Café Lumière (1974)/cafe.mkv',
  'shelf/Café Lumière (1974)/cafe-trailer.mp4',
  'shelf/Dunmarrow (2024)/dunmarrow.mkv',
  'shelf/Cinder Parish (2014)/cinder.mkv',
  'shelf/Cinder Parish (2014)/cinder-trailer.mp4',
  'series/Low Tide (2021)/Season 01/S01E01.mkv',
];
const SINCE_2020 = { match: 'all', rules: [{ field: 'year', operator: 'atLeast', value: 2020 }] };

/** Uses the built server as a person would, until it has stored one of everything. */
export async function stock(dataFolder: string, library: string): Promise<{ radarrUrl: string }> {
  for (const path of USER_FILES) {
    mkdirSync(dirname(join(library, path)), { recursive: true });
    writeFileSync(join(library, path), path);
  }
  const site = await startVideoSite();
  site.add({ title: 'Salt Road (2019) Official Trailer' });
  site.add({ title: 'Low Tide (2021) Official Trailer' });
  site.add({ title: 'Trailer | Dunmarrow | Harbour Festival' });
  const rootFolders = [join(library, 'films')];
  const radarr = await startArr({ app: 'Radarr', rootFolders, items: radarrFilms(library) });
  mkdirSync(dataFolder);
  writeFileSync(join(dataFolder, '.env'), `API_KEY=${API_KEY}\nDOWNLOAD_PAUSE_SECONDS=0\n`);
  const server = await startServer({ ...site.env, APP_DATA_DIR: dataFolder });
  try {
    await use(apiClient(server.url), [
      arrConnection('radarr', radarr),
      folderConnection(join(library, 'shelf')),
      folderConnection(join(library, 'series'), 'series'),
    ]);
    return { radarrUrl: radarr.url };
  } finally {
    await Promise.all([server.stop(), radarr.close(), site.close()]);
  }
}

async function use(api: ReturnType<typeof apiClient>, connections: object[]) {
  const settle = async () => {
    do await sleep(1000);
    while ((await api.get('/jobs?status=queued,running')).total > 0);
  };
  await api.post('/auth/setup', OWNER);
  await api.patch('/settings', { urlBase: '/trailers', recycleDays: 0, historyDays: 0 });
  await api.post('/profiles', {
    name: 'Recent, in German',
    enabled: false,
    languages: ['de'],
    filter: SINCE_2020,
  });
  await api.post('/views', { name: 'Recent', kind: 'movie', filter: SINCE_2020 });
  await api.patch('/tasks/scan', { schedule: { cron: '30 3 * * *', timeZone: 'Europe/Berlin' } });
  await api.post('/tasks/update-ytdlp/pause');
  for (const connection of connections) await api.post('/connections', connection);
  await settle();

  const { id, trailers } = await api.title('Cinder Parish');
  await api.post(`/media/${id}/blocks`, { url: 'https://www.youtube.com/watch?v=aaaaaaaaaaa' });
  await api.call('DELETE', `/trailers/${trailers[0].id}?unmonitor=true`);
  await settle();
  // Last, and for an event that does not come, so that nothing is ever sent.
  const webhookUrl = 'http://hooks.invalid/teasarr';
  await api.post('/notifications', {
    type: 'webhook',
    name: 'Hook',
    events: ['site-blocked'],
    webhookUrl,
  });
}
