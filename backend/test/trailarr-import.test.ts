import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { tempFolder } from './files.js';
import { radarrMovie } from './stand-ins/arr-records.js';
import { startServer, startStandIn } from './test-server.js';

/** Left open as a running Trailarr leaves it, with every row still in the WAL. */
function trailarrFolder(tables, env = '') {
  const folder = tempFolder();
  const sqlite = new Sqlite(join(folder, 'trailarr.db'));
  onTestFinished(() => void sqlite.close());
  sqlite.pragma('journal_mode = wal');
  for (const [table, rows] of Object.entries(tables)) {
    const columns = [...new Set(rows.flatMap(Object.keys))];
    sqlite.exec(`create table "${table}" (${columns})`);
    const insert = sqlite.prepare(`insert into "${table}" values (${columns.map(() => '?')})`);
    for (const row of rows)
      insert.run(
        columns.map((column) =>
          Number.isInteger(row[column]) ? BigInt(row[column]) : (row[column] ?? null),
        ),
      );
  }
  writeFileSync(join(folder, '.env'), env);
  return folder;
}

const profile = (id, more = {}) => ({
  ...{ id, customfilter_id: id, file_format: 'mkv', video_format: 'copy', audio_format: 'opus' },
  ...{ file_name: '{title} ({year})-trailer.{ext}', video_resolution: 1080, ...more },
});
const condition = (customfilter_id, filter_by, filter_value) => ({
  customfilter_id,
  filter_by,
  filter_condition: 'EQUALS',
  filter_value,
});
const added = ({ counts }) =>
  Object.fromEntries(counts.filter((each) => each.added).map((each) => [each.kind, each.added]));

test('an import links to the first sync, wants nothing again, and can be repeated', async () => {
  const root = tempFolder();
  const films = ['Paper Comet', 'Salt Road'].map((title, index) => ({
    id: index + 41,
    title,
    year: 2001,
    path: join(root, title),
    file: 'film.mkv',
  }));
  for (const { path } of films) {
    mkdirSync(path);
    writeFileSync(join(path, 'film.mkv'), 'film');
  }
  const trailer = join(films[0].path, 'preview.mkv');
  writeFileSync(trailer, 'trailer');
  const arr = await startStandIn({
    app: 'Radarr',
    rootFolders: [root],
    items: films.map(radarrMovie),
  });
  const folder = trailarrFolder(
    {
      alembic_version: [{ version_num: 'b30b7b2fd9b4' }],
      connection: [
        {
          id: 7,
          name: 'Films',
          arr_type: 'RADARR',
          url: arr.url,
          api_key: arr.apiKey,
          external_url: 'https://films.example/',
        },
      ],
      media: films.map(({ id, title, path }, index) => ({
        ...{ id: index + 5, connection_id: 7, arr_id: id, title, folder_path: `${path}/` },
        ...{ monitor: 1 - index, youtube_trailer_id: 'abcdefghijk', txdb_id: 'odd' },
      })),
      event: [
        {
          media_id: 6,
          event_type: 'YOUTUBE_ID_CHANGED',
          source: 'USER',
          source_detail: 'UserInput',
          new_value: 'abcdefghijk',
        },
      ],
      download: [{ id: 1, media_id: 5, profile_id: 3, path: trailer, youtube_id: 'abcdefghijk' }],
      customfilter: [{ id: 3, filter_name: 'Films', filter_type: 'TRAILER' }],
      filter: [condition(3, 'connection_id', '7')],
      trailerprofile: [profile(3)],
      notificationchannel: [
        { id: 1, name: 'Phone', url: 'ntfy://127.0.0.1:1/films', event_types: '["MEDIA_ADDED"]' },
      ],
      scheduledtaskconfig: [{ task_key: 'scan_disk', interval_seconds: 7200.2 }],
    },
    "URL_BASE='/trailarr'\nFFMPEG_TIMEOUT='20'\n",
  );
  const wal = readFileSync(join(folder, 'trailarr.db-wal'));
  const teasarr = await startServer();

  const rehearsal = await teasarr.post('/import/trailarr', { folder, dryRun: true });
  expect(await teasarr.get('/connections')).toEqual([]);
  expect(teasarr.settings.current.urlBase).toBe('');
  const report = await teasarr.post('/import/trailarr', { folder });
  expect(report).toEqual({ ...rehearsal, dryRun: false });
  expect(added(report)).toEqual({
    connections: 1,
    titles: 2,
    trailers: 1,
    pins: 1,
    profiles: 1,
    channels: 1,
    schedules: 1,
    settings: 1,
  });
  expect(report.notCarried.join()).toMatch(/FFMPEG_TIMEOUT.*MEDIA_ADDED/);

  await teasarr.settle();
  expect(await teasarr.get('/connections')).toMatchObject([
    { lastError: null, mediaCount: 2, externalUrl: 'https://films.example' },
  ]);
  expect(await teasarr.titles()).toMatchObject([
    { id: 1, year: 2001, status: 'downloaded' },
    { id: 2, year: 2001, status: 'unmonitored' },
  ]);
  expect(await teasarr.server.app.wanted.profilesFor(1)).toMatchObject([{ name: 'Films' }]);
  expect(
    await teasarr.server.app.db.selectFrom('attempts').select(['mediaId', 'pinnedUrl']).execute(),
  ).toEqual([{ mediaId: 2, pinnedUrl: 'https://www.youtube.com/watch?v=abcdefghijk' }]);
  expect(await teasarr.server.app.wanted.due()).toEqual([]);
  expect(teasarr.settings.current.urlBase).toBe('/trailarr');
  expect(added(await teasarr.post('/import/trailarr', { folder }))).toEqual({});
  expect(readFileSync(join(folder, 'trailarr.db-wal')).equals(wal)).toBe(true);
});

test('an old schema is upgraded, and a profile that loses a condition is switched off', async () => {
  const folder = trailarrFolder({
    alembic_version: [{ version_num: 'a1b2c3d4e5f6' }],
    connection: [
      {
        id: 1,
        name: 'Plex',
        arr_type: 'PLEX',
        url: 'http://127.0.0.1:1',
        api_key: 'token',
        monitor: 'MONITOR_NONE',
      },
    ],
    pathmapping: [
      { connection_id: 1, path_from: '/tv', path_to: '/shows/', plex_section_key: '2' },
    ],
    media: ['/shows', '/shows/Low Tide'].map((folder_path, id) => ({
      id,
      connection_id: 1,
      is_movie: 0,
      title: folder_path,
      folder_path,
      plex_rating_key: `9${id}`,
    })),
    customfilter: ['Last', 'First', 'Missing'].map((filter_name, index) => ({
      id: index + 1,
      filter_name,
      filter_type: index < 2 ? 'TRAILER' : 'MEDIA',
    })),
    filter: [
      condition(1, 'connection_id', '99'),
      condition(2, 'trailer_exists', 'false'),
      condition(3, 'status', 'missing'),
    ],
    trailerprofile: [profile(1, { priority: 9 }), profile(2, { priority: 1 })],
  });
  const teasarr = await startServer();
  await teasarr.post('/import/trailarr', { folder });

  expect(await teasarr.get('/connections')).toMatchObject([
    { monitorNew: false, libraries: ['2'], mediaCount: 1 },
  ]);
  expect(await teasarr.get('/profiles')).toMatchObject([
    { name: 'First', enabled: true, filter: { rules: [] } },
    { name: 'Last', enabled: false },
  ]);
  expect(await teasarr.server.app.views.list()).toMatchObject([
    { filter: { rules: [{ field: 'hasDownloads', operator: 'isFalse' }] } },
  ]);
  expect((await teasarr.call('POST', '/import/trailarr', { folder: tempFolder() })).status).toBe(
    400,
  );
});
