import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { openDatabase } from '../../db/database.js';
import { FIELDS } from './fields.js';
import { operatorsOf } from './operators.js';
import { filterSchema } from './schemas.js';
import { filterSql } from './sql.js';

const PAIRS = [...FIELDS].flatMap(([field, { type }]) =>
  [...operatorsOf(type).keys()].map((operator) => ({ field, operator })),
);
const junk = fc.jsonValue({ maxDepth: 2 });
const value = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom('0000-01-01', '9999-12-31', '2020-02-29', "'", '\0', 1e308),
  junk,
);
const rule = fc
  .tuple(fc.constantFrom(...PAIRS), value)
  .map(([pair, value]) => ({ ...pair, value }));
const groupOf = (item) =>
  fc.record({ match: fc.constantFrom('all', 'any'), rules: fc.array(item, { maxLength: 2 }) });

it('names the fault in any JSON, or gives a filter that can be stored and run', async () => {
  const db = await openDatabase(':memory:');
  onTestFinished(() => db.destroy());
  const schema = filterSchema('view');
  let run = 0;
  const filters = fc.oneof(junk, groupOf(rule), groupOf(fc.oneof(rule, junk, groupOf(rule))));
  const property = fc.asyncProperty(filters, async (input) => {
    const { data, error } = schema.safeParse(input);
    if (error) return void expect(error.issues[0].message).not.toBe('');
    const stored = JSON.stringify(data);
    expect(JSON.stringify(schema.parse(JSON.parse(stored)))).toBe(stored);
    await db.selectFrom('media').select(filterSql(data).as('passes')).execute();
    run += data.rules.length;
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
  expect(run).toBeGreaterThan(30);
});
