import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { sql } from 'kysely';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Catalogue } from '../src/library/catalogue.js';
import { filterSql } from '../src/library/filters/sql.js';
import { MediaRepository } from '../src/library/media.js';
import { toColumns } from '../src/library/merge.js';
import { SORT_VALUES } from '../src/library/order.js';
import { SourceRepository } from '../src/library/sources.js';
import { recordedStatus, STATUSES } from '../src/library/status.js';
import { startServer } from './test-server.js';

const all = (...rules) => ({ match: 'all', rules });
const FILTERS = [
  all(),
  all({ field: 'year', operator: 'atLeast', value: 2002 }),
  all({ field: 'genres', operator: 'includes', value: 'drama' }),
  all({ field: 'connectionId', operator: 'equals', value: 1 }),
  all({ field: 'addedAt', operator: 'inTheLast', value: 1 }),
];
const VIEW_FILTERS = [...FILTERS, all({ field: 'hasDownloads', operator: 'isFalse' })];
const DAY = 86_400_000;

function rowOf(title, { year = 2000, kind = 'movie', ...facts } = {}) {
  const entry = { externalId: title, root: '/m', folder: `/m/${title}`, title, year, kind };
  const scanned = {
    folderState: 'readable',
    videoFile: 'a.mkv',
    seasons: kind === 'movie' ? '{}' : '{"1":"","2":""}',
  };
  return { ...toColumns({ ...entry, ...facts }), ...scanned, monitored: 1, addedAt: Date.now() };
}

async function startIdle() {
  const teasarr = await startServer({ DOWNLOADS_ENABLED: 'false' });
  const { db } = teasarr.server.app;
  const add = (rows) => db.insertInto('media').values(rows).execute();
  return { teasarr, db, add };
}

it('lists and counts as plain SQL does, whatever changes and whoever changes it', async () => {
  const { teasarr, db, add } = await startIdle();
  const { columns, views, profiles, settings, wanted, standings } = teasarr.server.app;
  const otherProcess = new Sqlite(join(teasarr.dataFolder, 'teasarr.db'));
  await db.insertInto('connections').values({ settings: '{}' }).execute();
  await teasarr.post('/profiles', { name: 'Seasons', seasonTrailers: true, filter: FILTERS[1] });
  await teasarr.post('/views', { name: 'View', filter: all() });
  let downloading = [];
  const inputs = async () => ({
    ...{ ...settings.current, downloading },
    wantedBy: await profiles.trailerFilters(),
  });
  const catalogue = new Catalogue(db, columns, views, inputs);

  const oneOf = fc.constantFrom;
  const bit = oneOf(0, 1);
  const dice = fc.record({
    ...{ place: fc.nat(20), size: fc.nat(3), flag: bit, season: oneOf(0, 0, 0, 1) },
    title: oneOf('Up', 'The Upland', 'Été', 'Salt Road', 'Look Up', '2 Roads', '10 Roads'),
    facts: fc.record({
      ...{ kind: oneOf('movie', 'series'), year: oneOf(2001, 2002, 2003) },
      ...{ genres: oneOf([], ['Drama']), rating: oneOf(undefined, 5.5, 7), runtime: fc.nat(2) },
    }),
    folderState: oneOf('readable', 'readable', 'missing', 'unreachable'),
    cause: oneOf('review', 'failed', 'no-match', 'streamed'),
    filter: oneOf(...FILTERS),
    viewFilter: oneOf(...VIEW_FILTERS),
  });
  const update = (id, changes) => db.updateTable('media').set(changes).where('id', '=', id);
  const change = async (path, body) =>
    expect((await teasarr.call('PATCH', path, body)).status).toBe(200);
  const CHANGES = {
    add: ({ title, facts }) => add([rowOf(title, facts), rowOf(title)]),
    remove: ({ id }) => db.deleteFrom('media').where('id', '=', id).execute(),
    rename: ({ id, title, facts }) => update(id, rowOf(title, facts)).execute(),
    monitor: ({ id, flag }) => update(id, { monitored: flag }).execute(),
    scan: ({ id, folderState, flag }) =>
      update(id, { folderState, videoFile: flag ? 'a.mkv' : null }).execute(),
    place: ({ id, size, season, flag }) =>
      sql`replace into trailers (mediaId, path, origin, size, season, addedAt)
        values (${id}, ${size}, ${flag ? 'found' : 'downloaded'}, ${size}, ${season}, 0)`.execute(
        db,
      ),
    lose: ({ id }) => db.deleteFrom('trailers').where('mediaId', '<=', id).execute(),
    attempt: ({ id, cause, season, flag, size }) => {
      const failures = Number(cause !== 'streamed');
      const state = { cause, failures, nextAttemptAt: Date.now() + size * DAY - 1 };
      return db
        .insertInto('attempts')
        .values({ mediaId: id, profileId: 1 + flag, kind: 'trailer', season, ...state })
        .onConflict((conflict) => conflict.doUpdateSet(state))
        .execute();
    },
    relink: ({ id, size }) =>
      sql`replace into sources (connectionId, externalId, mediaId, rank, fingerprint, entry)
        values (1, ${size}, ${id}, 0, '', '{}')`.execute(db),
    move: ({ id }) => db.updateTable('sources').set({ mediaId: id }).execute(),
    rollBack: ({ id }) =>
      expect(
        db.transaction().execute(async (transaction) => {
          await transaction.deleteFrom('media').where('id', '=', id).execute();
          throw new Error('undone');
        }),
      ).rejects.toThrow('undone'),
    elsewhere: ({ id, flag }) =>
      otherProcess.exec(
        `${flag ? 'delete from media' : 'update media set monitored = 0'} where id = ${id}`,
      ),
    download: ({ id, flag }) => (downloading = flag ? [id] : []),
    profile: ({ filter, flag, size }) =>
      change(`/profiles/${1 + flag}`, { filter, enabled: size > 0 }),
    setting: ({ flag }) => change('/settings', { waitForMedia: flag === 1 }),
    view: ({ viewFilter }) => views.replace(1, { name: 'View', kind: null, filter: viewFilter }),
    wait: () => vi.setSystemTime(Date.now() + DAY / 2),
  };
  const lists = fc.record({
    key: oneOf(...Object.keys(SORT_VALUES).filter((key) => key !== 'relevance')),
    way: oneOf('asc', 'desc'),
    filter: fc.oneof(
      oneOf({}, { view: 1 }, { monitored: true }, { q: 'up' }, { q: 'road', kind: 'movie' }),
      fc.record({ status: oneOf(...STATUSES) }),
    ),
  });

  async function plainly({ key = 'title', way = 'asc', filter = {} } = {}) {
    const code = sql`iif(id = ${downloading[0] ?? 0}, ${STATUSES.indexOf('downloading')},
      ${recordedStatus(await inputs())})`;
    const group = { status: code, monitored: sql`monitored` }[key] ?? sql`null`;
    const { rows } = await sql`
      select id, kind, monitored, searchText, ${code} as code,
        ${filterSql((await views.get(1)).filter)} as inView
      from media
      order by ${sql.join([group, SORT_VALUES[key], sql`id`].map((by) => sql`${by} ${sql.raw(way)}`))}
    `.execute(db);
    const { q = '', kind, status, view, monitored } = filter;
    return rows
      .filter((row) => row.searchText.includes(q) && (!kind || row.kind === kind))
      .filter((row) => !status || STATUSES[row.code] === status)
      .filter((row) => (!view || row.inView) && (!monitored || row.monitored));
  }

  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => {
    vi.useRealTimers();
    otherProcess.close();
  });
  const statusesSeen = new Set();
  const names = oneOf(...Object.keys(CHANGES), 'add', 'attempt', 'attempt', 'scan');
  const steps = fc.sample(fc.tuple(names, dice, lists), { seed: 9, numRuns: 300, unbiased: true });
  await add([rowOf('First')]);
  for (const [step, [name, thrown, list]] of steps.entries()) {
    const before = await plainly();
    const id = before[thrown.place % before.length]?.id;
    await CHANGES[id ? name : 'add']({ ...thrown, id });

    const when = `step ${step}: ${name}`;
    const sort = (list.way === 'asc' ? '' : '-') + list.key;
    const ids = await catalogue.ids({ ...list.filter, sort, offset: 0, limit: 1000 });
    expect(ids, when).toEqual((await plainly(list)).map((row) => row.id));

    const rows = await plainly();
    for (const { code } of rows) statusesSeen.add(code);
    for (const [kind, counts] of Object.entries(await catalogue.coverage())) {
      const count = (code) => rows.filter((row) => row.kind === kind && row.code === code).length;
      expect(Object.values(counts), when).toEqual([...STATUSES.keys()].map(count));
    }
    expect(await catalogue.count(await views.get(1)), when).toBe(
      rows.filter((row) => row.inView).length,
    );
    expect(await catalogue.stats(), when).toEqual((await PLAIN_STATS.execute(db)).rows[0]);
    expect(await wanted.countDue(), when).toBe((await wanted.due()).length);
    const inReview = await standings.parts.attempts.inReview({ limit: 1000, offset: 0 });
    expect(await standings.countInReview(), when).toBe(inReview.length);
  }
  expect(STATUSES.filter((_, code) => !statusesSeen.has(code))).toEqual([]);
});

const PLAIN_STATS = sql`select
  total(kind = 'movie') as movies_count, total(kind = 'movie' and monitored) as movies_monitored,
  total(kind = 'series') as series_count, total(kind = 'series' and monitored) as series_monitored,
  (select count(*) from trailers where origin = 'downloaded') as trailers_downloaded,
  (select count(distinct mediaId) from trailers where season = 0) as trailers_detected
  from media`;

it('misses no title that changes while a large library is first read', async () => {
  const { teasarr, db, add } = await startIdle();
  const { catalogue } = teasarr.server.app;
  for (let batch = 0; batch < 6; batch++)
    await add(Array.from({ length: 1000 }, (_, at) => rowOf('Film', { year: (at * 37) % 101 })));
  const listed = () => catalogue.ids({ sort: 'year', offset: 0, limit: 10_000 });

  const reading = Promise.all([listed(), listed()]);
  for (let turn = 0; turn < 10; turn++) {
    await new Promise(setImmediate);
    await sql`update media set year = year + 50 where id % 10 = ${turn}`.execute(db);
    await sql`delete from media where id % 500 = ${turn}`.execute(db);
  }
  await reading;

  const rows = await db.selectFrom('media').select('id').orderBy('year').orderBy('id').execute();
  expect(await listed()).toEqual(rows.map(({ id }) => id));
});

it('puts the very title first, then its start, then a word of it', async () => {
  const { teasarr, add } = await startIdle();
  const crowd = Array.from({ length: 120 }, (_, at) => `A Cup ${at}`);
  await add([...crowd, 'Look Up', 'Up Close', 'The Upland', 'Úp', 'Down'].map((t) => rowOf(t)));

  const first = await teasarr.get('/media?q=UP&sort=relevance&limit=3');
  const second = await teasarr.get(`/media?q=UP&sort=relevance&limit=2&cursor=${first.next}`);
  expect([...first.items, ...second.items].map(({ title }) => title)).toEqual([
    ...['Úp', 'Up Close', 'The Upland', 'Look Up', 'A Cup 0'],
  ]);
  expect(first.total).toBe(124);

  await add([rowOf('(*)')]);
  expect((await teasarr.get('/media?q=(*&sort=relevance')).total).toBe(1);
});

it('finds the titles that hold a name as whole words, or are part of it', async () => {
  const { teasarr, db, add } = await startIdle();
  const titles = ['The Salt Road', 'Salt Road 2', 'Salt', 'Basalt Road', 'Alt', 'The Salt Road'];
  await add(titles.map((title) => rowOf(title)));

  const media = new MediaRepository(db, new SourceRepository(db), teasarr.server.app.columns);
  const relatives = await media.relativesOf({ kind: 'movie', title: titles[0], year: 2000 });
  expect(relatives.map(({ title }) => title)).toEqual(['Salt', 'Salt Road 2']);
});

it('cuts what is due at a limit, the latest first, and still counts it all', async () => {
  const { teasarr, add } = await startIdle();
  await add([2001, 2004, 2002, 2003].map((year) => rowOf('Film', { year })));

  const { wanted } = teasarr.server.app;
  const labels = (await wanted.due(undefined, 2)).map(({ label }) => label);
  expect([await wanted.countDue(), ...labels]).toEqual([4, 'Film (2004)', 'Film (2003)']);
});
