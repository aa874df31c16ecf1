/** Keeps what this version promises, for `releases.test.ts`. Run it once, as the last step of a release. */
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../../src/config/installation.js';
import { hourly, openStore, Scheduler } from '../../src/scheduler/index.js';
import { filesIn } from '../files.js';
import { atRest, LIBRARY, RADARR_URL, replaceInDatabase } from './data-folder.js';
import { publicNames } from './public-names.js';
import { publicDeclarations } from './scheduler-types.js';
import { stock } from './stock.js';

const LISTS = [
  'connections',
  'profiles',
  'views',
  'notifications',
  'media',
  'history',
  'recycle-bin',
  'review',
  'settings',
  'settings/stats',
  'tasks/scan',
  'tasks/update-ytdlp',
  'jobs/history',
];

const target = fileURLToPath(new URL(`fixtures/${version}`, import.meta.url));
if (existsSync(target))
  throw new Error(`${version} is recorded. Raise the version in package.json.`);
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'teasarr-release-')));
const [data, library, draft] = ['data', 'library', 'draft'].map((name) => join(scratch, name));
const save = (name: string, value: unknown) =>
  writeFileSync(join(draft, name), `${JSON.stringify(value, null, 1)}\n`);

try {
  mkdirSync(draft);
  const { radarrUrl } = await stock(data, library);
  replaceInDatabase(data, { [library]: LIBRARY, [radarrUrl]: RADARR_URL });
  await saveWhatItSays();
  for (const name of ['teasarr.db', '.env', 'recycle', 'backups']) {
    cpSync(join(data, name), join(draft, 'data', name), { recursive: true });
  }
  save(
    'library.json',
    Object.fromEntries(filesIn(library).map((path) => [path, statSync(join(library, path)).size])),
  );
  save('names.json', await publicNames());
  save('scheduler-types.json', publicDeclarations());
  await saveJsonStore();
  cpSync(draft, target, { recursive: true });
  console.log(`Recorded ${target}.`);
} finally {
  rmSync(scratch, { recursive: true });
}

async function saveWhatItSays() {
  const { server, call, replies } = await atRest(data);
  const { items } = (await call('GET', '/media')).json();
  const ofTitles = items.flatMap(({ id }) => [`/media/${id}`, `/media/${id}/blocks`]);
  save('replies.json', await replies([...LISTS.map((path) => `/${path}`), ...ofTitles]));
  save('profile.json', (await call('GET', '/profiles/2/export')).json());
  save('openapi.json', server.http.swagger());
  await call('POST', '/backups');
  await server.stop();
}

async function saveJsonStore() {
  const store = await openStore(`json:///${join(scratch, 'json-store.json')}`);
  const scheduler = new Scheduler({ store, timeZone: 'UTC' });
  await scheduler.schedule({ id: 'dust', handler() {}, schedule: hourly.at(':30') });
  await scheduler.define('greet', () => {}).enqueue({ name: 'Ada' }, { key: 'ada' });
  await scheduler.stop();
  await store.close?.();
  cpSync(join(scratch, 'json-store.json'), join(draft, 'json-store.json'));
}
