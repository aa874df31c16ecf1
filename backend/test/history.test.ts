import { expect, it } from 'vitest';
import { DAY } from '../src/time.js';
import { folderConnection } from './api-client.js';
import { tempFolder } from './files.js';
import { startServer } from './test-server.js';

async function withHistory() {
  const teasarr = await startServer({ DOWNLOADS_ENABLED: 'false', HISTORY_DAYS: '30' });
  const names = ['Élan Vital (2001)', 'Große Fahrt (2002)', 'Salt Road (2019)'];
  await teasarr.connect(folderConnection(tempFolder(names.map((name) => `${name}/film.mkv`))));
  return teasarr;
}

it('finds a title in any case, beyond ASCII too', async () => {
  const teasarr = await withHistory();
  const found = async (q: string) =>
    (await teasarr.get(`/history?${new URLSearchParams({ q })}`)).items.map(({ label }) => label);
  expect(await found('élan')).toEqual(['Élan Vital (2001)']);
  expect(await found('GROSSE')).toEqual(['Große Fahrt (2002)']);
  expect(await found('sALT')).toEqual(['Salt Road (2019)']);
  expect(await found('%')).toEqual([]);
});

it('forgets all that is older than HISTORY_DAYS, and nothing else', async () => {
  const teasarr = await withHistory();
  const { db } = teasarr.server.app;
  const { id, ...row } = await db.selectFrom('history').selectAll().executeTakeFirstOrThrow();
  const aged = (days: number, count: number) =>
    Array(count).fill({ ...row, at: Date.now() - days * DAY });
  await db
    .insertInto('history')
    .values([...aged(31, 2100), ...aged(29, 2)])
    .execute();

  await teasarr.run('clean-up');
  expect((await teasarr.get('/history')).total).toBe(5);
});
