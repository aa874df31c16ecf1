import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { Backups } from '../src/backups/backups.js';
import { restoreBackup } from '../src/backups/restore.js';
import { openDatabase } from '../src/db/database.js';
import { isSealed } from '../src/db/seal.js';
import { examine } from '../src/db/examine.js';
import { migrations } from '../src/db/migrations/index.js';
import { SqlStore } from '../src/scheduler/index.js';
import { SCHEMA_VERSION } from '../src/scheduler/stores/sql/migrations.js';
import { API_KEY, arrConnection } from './api-client.js';
import { tempFolder } from './files.js';
import { startServer, startStandIn } from './test-server.js';

async function dataFolder() {
  const folder = tempFolder();
  const file = join(folder, 'teasarr.db');
  await (await openDatabase(file)).destroy();
  return { folder, file, backups: new Backups(folder) };
}

test('a downloaded backup restores an identical library in another data folder', async () => {
  const first = await startServer({ DOWNLOADS_ENABLED: 'false' });
  const movies = [{ id: 1, title: 'Paper Comet', year: 2001, path: join(tempFolder(), 'Comet') }];
  await first.connect(
    arrConnection('radarr', await startStandIn({ app: 'Radarr', rootFolders: [], items: movies })),
  );
  first.settings.update({ recycleDays: 3 });
  const { name } = await first.post('/backups');
  expect(statSync(join(first.dataFolder, 'backups', name)).mode & 0o777).toBe(0o600);
  const bytes = await (await first.fetch(`api/v1/backups/${name}`)).arrayBuffer();

  const second = await startServer({}, undefined, first.site);
  const upload = (body) =>
    fetch(`${second.origin}/api/v1/backups/upload`, {
      method: 'POST',
      headers: { 'x-api-key': API_KEY, 'content-type': 'application/octet-stream' },
      body,
    });
  for (const bad of ['', 'some notes', bytes.slice(0, 20_000)])
    expect((await upload(bad)).status).toBe(400);
  await second.post(`/backups/${(await (await upload(bytes)).json()).name}/restore`);
  const file = await second.server.restoreWanted;
  await expect(restoreBackup(second.dataFolder, file)).rejects.toThrow('Another Teasarr');
  await expect(startServer({}, second.dataFolder, first.site)).rejects.toThrow('Another Teasarr');
  await second.stop();
  await restoreBackup(second.dataFolder, file);

  const restored = await startServer({}, second.dataFolder, first.site);
  expect(await restored.titles()).toHaveLength(1);
  expect(await restored.titles()).toEqual(await first.titles());
  expect(restored.settings.current.recycleDays).toBe(3);
  expect((await restored.get('/backups')).map(({ reason }) => reason)).toEqual([
    'restore',
    'upload',
  ]);
});

test('only daily backups expire', async () => {
  const { backups } = await dataFolder();
  const manual = await backups.create('manual');
  await backups.daily(1);
  const newest = await backups.daily(1);
  expect(await backups.list()).toEqual([newest, manual]);
});

test('a migration is backed up first, and its backup takes an older release back', async () => {
  const { folder, file, backups } = await dataFolder();
  await (await openDatabase(file, { ...migrations, '999-next': { up: async () => {} } })).destroy();
  const before = readFileSync(file);
  await expect(openDatabase(file)).rejects.toThrow('a newer release');
  expect(readFileSync(file).equals(before)).toBe(true);

  const [{ name, reason }] = await backups.list();
  expect(reason).toBe('migration');
  await restoreBackup(folder, backups.pathOf(name));
  await (await openDatabase(file)).destroy();
});

test('the scheduler’s tables count too, as outdated or as newer', async () => {
  const { file } = await dataFolder();
  const db = await openDatabase(file);
  await new SqlStore({ db, dialect: 'sqlite' }).read(async () => undefined);
  await db.destroy();
  expect(examine(file).state).toBe('current');
  expect(examine(file, { schedulerVersion: SCHEMA_VERSION + 1 }).state).toBe('outdated');

  new Sqlite(file).exec(`insert into scheduler_migrations values (${SCHEMA_VERSION + 1})`).close();
  await expect(openDatabase(file)).rejects.toThrow(/a newer release.*teasarr restore/s);
});

test('a large database is not checked again until something else has touched it', async () => {
  const { file } = await dataFolder();
  const db = await openDatabase(file);
  await db
    .insertInto('state')
    .values({ key: 'large', value: 'x'.repeat(9e6) })
    .execute();
  await db.destroy();
  expect(isSealed(file)).toBe(true);

  const reopened = await openDatabase(file);
  expect(isSealed(file)).toBe(false);
  await reopened.destroy();
  writeFileSync(file, readFileSync(file).fill(0xff, 4e6, 5e6));
  await expect(openDatabase(file)).rejects.toThrow(/damaged/);
});

test('a database with one damaged page is refused and left untouched', async () => {
  const { file } = await dataFolder();
  const sqlite = new Sqlite(file);
  const page = sqlite
    .prepare(`select rootpage from sqlite_schema where name = 'trailers'`)
    .pluck()
    .get();
  sqlite.close();
  const damaged = readFileSync(file).fill(0xff, (page - 1) * 4096, page * 4096);
  writeFileSync(file, damaged);
  await expect(openDatabase(file)).rejects.toThrow(/damaged.*teasarr restore/s);
  expect(readFileSync(file).equals(damaged)).toBe(true);
});
