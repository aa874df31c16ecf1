import fc from 'fast-check';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openDatabase } from '../../db/database.js';
import { SourceRepository } from '../sources.js';
import { toDiskNames } from './disk-names.js';
import { FIELDS } from './fields.js';
import { operatorsOf } from './operators.js';
import { filterSchema } from './schemas.js';
import { filterSql } from './sql.js';

const ENTRIES = [
  {
    ...{
      kind: 'movie',
      title: 'Été 100%',
      year: 2019,
      rating: 7.5,
      genres: ['Drama', 'Science Fiction'],
    },
    ...{
      tags: ['4K'],
      collection: 'Seasons',
      originalLanguage: 'fr',
      overview: 'A SUMMER in Århus.',
    },
    ...{ arrMonitored: true, tmdbId: 77 },
  },
  {
    kind: 'series',
    title: 'Salt Road',
    year: 2001,
    rating: 5,
    genres: ['Fiction'],
    seasonCount: 3,
    arrMonitored: false,
  },
  { kind: 'movie', title: 'Unknown' },
];

let db;
beforeAll(async () => {
  db = await openDatabase(':memory:');
  await db.insertInto('connections').values({ settings: '{}' }).execute();
  const sources = ENTRIES.map((entry, at) => ({
    ...{ externalId: `${at + 10}`, fingerprint: '' },
    entry: JSON.stringify({ ...entry, root: '/m', folder: `/m/${entry.title}` }),
  }));
  await new SourceRepository(db).save(
    { connectionId: 1, rank: 0, monitorNew: true, vacant: new Map() },
    sources,
  );
  const addedAt = new Date('2020-05-17T23:30').getTime();
  const diskNames = toDiskNames(['Salt.NFO', 'Season 1/e1.mkv']);
  await db.updateTable('media').set({ addedAt, diskNames }).where('id', '=', 2).execute();
  const trailer = {
    mediaId: 1,
    path: 'a',
    origin: 'downloaded',
    size: 1,
    addedAt,
    width: 1920,
    height: 800,
  };
  await db.insertInto('trailers').values(trailer).execute();
});
afterAll(() => db.destroy());

const all = (...rules) => ({ match: 'all', rules });
const passing = async (filter) => {
  const test = filterSql(filterSchema('view').parse(filter));
  const rows = await db
    .selectFrom('media')
    .select(['id', test.as('passes')])
    .orderBy('id')
    .execute();
  for (const { passes } of rows) expect([0, 1]).toContain(passes);
  return rows.filter(({ passes }) => passes).map(({ id }) => id);
};

it.each([
  ['title', 'startsWith', ' ÉTÉ', [1]],
  ['title', 'equals', 'e\u0301te\u0301 100%', [1]],
  ['title', 'contains', '%', [1]],
  ['title', 'contains', "' or 1 --", []],
  ['title', 'endsWith', 'ROAD', [2]],
  ['folder', 'contains', '/ÉTÉ', [1]],
  ['overview', 'contains', 'summer in århus', [1]],
  ['collection', 'notEquals', 'seasons', [2, 3]],
  ['language', 'equals', 'French', [1]],
  ['genres', 'includes', 'fiction', [2]],
  ['genres', 'isEmpty', undefined, [3]],
  ['tags', 'notIncludes', '4k', [2, 3]],
  ['year', 'lessThan', '2010', [2]],
  ['year', 'isEmpty', undefined, [3]],
  ['rating', 'atLeast', 7.5, [1]],
  ['rating', 'notEquals', 5, [1, 3]],
  ['seasonCount', 'greaterThan', 2, [2]],
  ['txdbId', 'equals', 77, [1]],
  ['arrId', 'atLeast', 11, [2]],
  ['connectionId', 'notEquals', 1, []],
  ['isMovie', 'isFalse', undefined, [2]],
  ['arrMonitored', 'isFalse', undefined, [2, 3]],
  ['hasFile', 'endsWith', '.nfo', [2]],
  ['hasFolder', 'notContains', 'season', [1, 3]],
  ['addedAt', 'equals', '2020-05-17', [2]],
  ['addedAt', 'after', '2020-05-17', [1, 3]],
  ['addedAt', 'before', '2020-05-17', []],
  ['addedAt', 'inTheLast', 7, [1, 3]],
  ['downloadedAt', 'notInTheLast', 7, [1, 2, 3]],
  ['hasDownloads', 'isFalse', undefined, [2, 3]],
  ['hasUnownedDownload', 'isTrue', undefined, [1]],
  ['downloadResolution', 'equals', 1080, [1]],
])('%s %s %s', async (field, operator, value, ids) => {
  expect(await passing(all({ field, operator, value }))).toEqual(ids);
});

const VALUES = ['a', 'drama', 'salt road', 1, 2019, '2020-05-17'];
const RULES = [...FIELDS].flatMap(([field, { type }]) =>
  [...operatorsOf(type)].flatMap(([operator, { operand }]) =>
    VALUES.filter((value, at) => (operand ? operand.safeParse(value).success : at === 0)).map(
      (value) => ({ field, operator, value }),
    ),
  ),
);

it('gives every title to exactly one of a rule and its opposite', async () => {
  const opposites = { isEmpty: 'isNotEmpty', isFalse: 'isTrue' };
  for (const rule of RULES) {
    const positive = /^not(.)(.*)/.exec(rule.operator);
    const operator = positive ? positive[1].toLowerCase() + positive[2] : opposites[rule.operator];
    if (!operator) continue;
    const both = [...(await passing(all(rule))), ...(await passing(all({ ...rule, operator })))];
    expect(both.sort(), JSON.stringify(rule)).toEqual([1, 2, 3]);
  }
});

it('treats any nest of groups as the intersections and unions of its rules', async () => {
  const rule = fc.constantFrom(...RULES);
  const groupOf = (item) =>
    fc.record({ match: fc.constantFrom('all', 'any'), rules: fc.array(item, { maxLength: 3 }) });
  async function expected(item) {
    if (!item.rules) return passing(all(item));
    const parts = await Promise.all(item.rules.map(expected));
    const how = item.match === 'all' || parts.length === 0 ? 'every' : 'some';
    return [1, 2, 3].filter((id) => parts[how]((ids) => ids.includes(id)));
  }
  const filters = groupOf(fc.oneof(rule, groupOf(fc.oneof(rule, groupOf(rule)))));
  const property = fc.asyncProperty(filters, async (filter) => {
    expect(await passing(filter)).toEqual(await expected(filter));
  });
  await fc.assert(property, { seed: 1 });
});

const nested = (depth) => Array.from({ length: depth - 1 }).reduce((inner) => all(inner), all());

it.each([
  ['is not a field', all({ field: 'constructor', operator: 'equals', value: 1 })],
  ['use equals, notEquals', all({ field: 'year', operator: 'contains', value: 1 })],
  ['Give a number', all({ field: 'year', operator: 'equals', value: '' })],
  ['Give some text', all({ field: 'title', operator: 'contains', value: ' ' })],
  ['Give a date', all({ field: 'addedAt', operator: 'after', value: '2021-02-30' })],
  ['only for views', all(all({ field: 'hasDownloads', operator: 'isTrue' }))],
  ['Give a rule', all(null)],
  ['at most 4 deep', nested(5)],
  ['at most 4 deep', nested(20_000)],
  ['at most 100 rules', all(...Array(101).fill(RULES[0]))],
])('refuses a profile’s filter with “%s”', (message, filter) => {
  expect(filterSchema('profile').safeParse(filter).error.issues[0].message).toContain(message);
});
