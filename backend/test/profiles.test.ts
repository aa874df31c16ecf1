import { rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import { folderConnection } from './api-client.js';
import { filesIn, tempFolder } from './files.js';
import { startServer } from './test-server.js';

const since = (value) => ({ match: 'all', rules: [{ field: 'year', operator: 'atLeast', value }] });

async function start() {
  const teasarr = await startServer({ DOWNLOADS_ENABLED: 'false' });
  const refusal = async (method, path, body?) => {
    const reply = await teasarr.call(method, path, body);
    return `${reply.status} ${reply.body.detail}`;
  };
  const names = async () => (await teasarr.get('/profiles')).map(({ name }) => name);
  return { ...teasarr, refusal, names };
}

it('adds, orders, duplicates and deletes profiles, but never the last', async () => {
  const { get, post, call, refusal, names } = await start();
  const presets = await get('/profiles/presets');
  for (const { settings } of presets) {
    const { id, warnings } = await post('/profiles', settings);
    expect(warnings).toEqual([]);
    await call('DELETE', `/profiles/${id}`);
  }
  expect(await refusal('DELETE', '/profiles/1')).toMatch(/^409 The last profile/);

  const { id } = await post('/profiles', { name: 'New', priority: 5, filter: since(2010) });
  expect(await post(`/profiles/${id}/duplicate`)).toMatchObject({
    enabled: false,
    filter: since(2010),
  });
  expect(await names()).toEqual(['New', 'New (2)', 'Default']);
  expect(await refusal('GET', '/profiles/99')).toMatch(/^404/);
});

it('checks a change as part of the whole profile, and its folder on disk', async () => {
  const { get, patch, refusal } = await start();
  const refused = (change) => refusal('PATCH', '/profiles/1', change);
  const before = await get('/profiles/1');
  const folder = tempFolder();

  expect(await refused({ container: 'webm' })).toMatch(/^400 webm cannot hold h264.*aac/);
  expect(await refused({ minSeconds: 90, maxSeconds: 60 })).toMatch(/^400 The longest/);
  expect(await refused({ trailerFolder: `${folder}/away/{title}` })).toMatch(/^400 .*cannot see/);
  expect(await refused({ trailerFolder: folder, movieFileName: 'trailer.{ext}' })).toMatch(
    /^400 .*same path/,
  );
  expect(await refused({ filter: since('soon') })).toBe(
    '400 filter.rules.0.value: Year: Give a number.',
  );
  expect(await get('/profiles/1')).toEqual(before);

  const { warnings } = await patch('/profiles/1', { trailerFolder: folder });
  expect(warnings).toEqual([
    expect.stringContaining(`not in ${folder}`),
    expect.stringContaining('Series of the same name'),
  ]);
  expect(filesIn(folder)).toEqual([]);
  rmSync(folder, { recursive: true });
  expect(await patch('/profiles/1', { trailerFolder: folder, enabled: false })).toMatchObject({
    enabled: false,
  });
});

it('imports what it exported, as an editor saves it, and all of a list or none', async () => {
  const { get, post, patch, refusal, names } = await start();
  await patch('/profiles/1', { name: 'Été', container: 'mkv', filter: since(2010) });
  const exported = await get('/profiles/1/export');
  expect(exported).not.toHaveProperty('id');

  const text = `\uFEFF${JSON.stringify(exported, null, 2).replaceAll('\n', '\r\n')}\r\n`;
  const [{ id }] = await post('/profiles/import', { text });
  expect(await get(`/profiles/${id}/export`)).toEqual({
    ...exported,
    name: 'Été (2)',
    enabled: false,
  });

  for (const [text, message] of [
    [' ', 'empty'],
    ['{"name":', 'not JSON'],
    ['[]', 'no profiles'],
    ['null', 'not an object'],
    ['{"name":"A","colour":1}', 'colour'],
    ['[{"name":"A"},{"name":"B","container":"webm"}]', 'Profile 2 .* webm cannot hold'],
  ]) {
    expect(await refusal('POST', '/profiles/import', { text })).toMatch(
      new RegExp(`^400 .*${message}`),
    );
  }
  expect(await names()).toEqual(['Été', 'Été (2)']);
});

it('uses one filter for previews, statuses and saved views', async () => {
  const { get, post, patch, call, refusal, connect, statuses } = await start();
  await connect(folderConnection(tempFolder(['Old (1980)/old.mkv', 'New (2020)/new.mkv'])));

  const draft = { name: '', filter: since(2010), movieFileName: '{title} {resolution}.{ext}' };
  expect(await post('/profiles/preview', draft)).toEqual({
    movie: '/movies/Salt Road (2019)/Salt Road 1080p.mp4',
    series: '/tv/Harbour Lights (2021)/Trailers/Harbour Lights-trailer.mp4',
    warnings: [expect.stringContaining('may not read')],
    matching: 1,
  });
  expect(await post('/filters/count', { filter: since(1900), kind: 'series' })).toEqual({
    count: 0,
  });
  expect(await get('/filters/fields')).toContainEqual(
    expect.objectContaining({ field: 'hasDownloads', viewsOnly: true }),
  );

  await patch('/profiles/1', { filter: since(2010) });
  expect(await statuses()).toEqual({ New: 'missing', Old: 'unmonitored' });
  await patch('/profiles/1', { enabled: false });
  expect(await statuses()).toEqual({ New: 'unmonitored', Old: 'unmonitored' });

  const { id } = await post('/views', { name: 'Recent', filter: since(2010) });
  expect(await get(`/media?view=${id}`)).toMatchObject({ total: 1, items: [{ title: 'New' }] });
  await call('PUT', `/views/${id}`, { name: 'Films', kind: 'movie', filter: since(1900) });
  expect(await get(`/media?view=${id}&q=old`)).toMatchObject({
    total: 1,
    items: [{ title: 'Old' }],
  });
  await call('DELETE', `/views/${id}`);
  expect(await refusal('GET', `/media?view=${id}`)).toBe(`404 There is no view ${id}.`);
});
