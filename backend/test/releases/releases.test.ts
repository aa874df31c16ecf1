import { cpSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished } from 'vitest';
import { restoreBackup } from '../../src/backups/restore.js';
import { openStore, Scheduler } from '../../src/scheduler/index.js';
import { addFiles, filesIn, tempFolder } from '../files.js';
import { startServer, startStandIn } from '../test-server.js';
import { apiBreaks } from './api-breaks.js';
import {
  atRest,
  LIBRARY,
  OWNER,
  RADARR_URL,
  radarrFilms,
  replaceInDatabase,
} from './data-folder.js';
import { publicNames } from './public-names.js';
import { publicDeclarations, typeBreaks } from './scheduler-types.js';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));

async function open(dataFolder: string) {
  const opened = await atRest(dataFolder);
  onTestFinished(() => opened.server.stop());
  return opened;
}

function layoutOf(dataFolder: string) {
  const db = new Sqlite(join(dataFolder, 'teasarr.db'), { readonly: true });
  onTestFinished(() => void db.close());
  return db
    .prepare('select name, sql from sqlite_schema where name not like ? order by name')
    .all('sqlite_%');
}

describe.each(readdirSync(FIXTURES))('what release %s promised', (release) => {
  const pathOf = (...names: string[]) => join(FIXTURES, release, ...names);
  const read = (name: string) => JSON.parse(readFileSync(pathOf(name), 'utf8'));
  const dataFolder = () => {
    const folder = tempFolder();
    cpSync(pathOf('data'), folder, { recursive: true });
    return folder;
  };

  it('every route takes and gives what it did', async () => {
    const { server } = await open(tempFolder());
    expect(apiBreaks(read('openapi.json'), server.http.swagger())).toEqual([]);
  });

  it('every setting, command, flag and filter rule is still there', async () => {
    const names = await publicNames();
    expect(read('names.json').filter((name) => !names.includes(name))).toEqual([]);
  });

  it('a program that uses the scheduler still compiles, and would not if it lost a method', () => {
    const [released, current] = [read('scheduler-types.json'), publicDeclarations()];
    expect(typeBreaks(released, current)).toEqual([]);

    const lacking = current['scheduler.d.ts'].replace('getJob(', 'fetchJob(');
    expect(typeBreaks(released, { ...current, 'scheduler.d.ts': lacking })).toContainEqual(
      expect.stringContaining("'getJob' is missing"),
    );
  });

  it('its data folder opens whole, and ends up laid out as a new one', async () => {
    const [old, fresh, said] = [dataFolder(), tempFolder(), read('replies.json')];
    const { replies, call } = await open(old);
    expect(await replies(Object.keys(said))).toMatchObject(said);
    expect((await call('POST', '/auth/login', OWNER)).headers['set-cookie']).toBeDefined();

    // This fails when a released migration is edited.
    const { server } = await open(fresh);
    await server.app.scheduler.listTasks();
    expect(layoutOf(old)).toEqual(layoutOf(fresh));
  });

  it('its backup restores, and its exported profile imports', async () => {
    const [folder, said] = [tempFolder(), read('replies.json')];
    await restoreBackup(folder, pathOf('data/backups', readdirSync(pathOf('data/backups'))[0]));
    const { replies, call } = await open(folder);
    expect(await replies(Object.keys(said))).toMatchObject(said);

    const profile = { ...read('profile.json'), name: 'Imported' };
    const imported = await call('POST', '/profiles/import', { text: JSON.stringify(profile) });
    expect(imported.json()).toMatchObject([{ ...profile, enabled: false }]);
  });

  it('its library carries on with nothing fetched again, and its recycled file comes back', async () => {
    const [data, library, sizes] = [dataFolder(), tempFolder(), read('library.json')];
    addFiles(library, Object.keys(sizes));
    for (const path of Object.keys(sizes)) truncateSync(join(library, path), sizes[path]);
    const rootFolders = [join(library, 'films')];
    const radarr = await startStandIn({ app: 'Radarr', rootFolders, items: radarrFilms(library) });
    replaceInDatabase(data, { [`${LIBRARY}/`]: `${library}/`, [RADARR_URL]: radarr.url });
    // However long ago this was recorded, no task is to catch up: the files here are not videos.
    const resting = await atRest(data);
    const { scheduler } = resting.server.app;
    for (const { id } of await scheduler.listTasks()) await scheduler.pauseTask(id);
    await resting.server.stop();

    const teasarr = await startServer({}, data);
    await teasarr.run('sync', 'scan', 'download-missing');
    const { items } = read('replies.json')['/media'];
    expect(await teasarr.titles()).toMatchObject(
      items.map(({ id, title, status }) => ({ id, title, status })),
    );
    expect(teasarr.site.requests.filter(({ type }) => type === 'stream')).toEqual([]);
    expect(filesIn(library)).toEqual(Object.keys(sizes));

    const [recycled] = (await teasarr.get('/recycle-bin')).items;
    await teasarr.post(`/recycle-bin/${recycled.id}/restore`);
    const path = 'shelf/Cinder Parish (2014)/cinder-trailer.mp4';
    expect(readFileSync(join(library, path), 'utf8')).toBe(path);
  });

  it('its JSON store opens', async () => {
    const folder = tempFolder({ 'store.json': readFileSync(pathOf('json-store.json')) });
    const store = await openStore(`json:///${folder}/store.json`);
    onTestFinished(() => store.close?.());
    const scheduler = new Scheduler({ store });
    expect(await scheduler.listTasks()).toMatchObject([
      { id: 'dust', schedule: { cron: '30 * * * *' } },
    ]);
    expect(await scheduler.findJob('ada')).toMatchObject({
      args: { name: 'Ada' },
      status: 'queued',
    });
  });
});
