import { expect, it } from 'vitest';
import { toFields, toSchedule } from './schedule-fields';

const timeZone = 'Asia/Tokyo';

it.each([
  ['interval', { every: 5_400_000 }],
  ['interval', { every: 1500 }],
  ['daily', { cron: '5 0 * * *', timeZone }],
  ['weekly', { cron: '30 9 * * 0,3', timeZone }],
  ['cron', { cron: '*/5 9 1 * *', timeZone }],
  ['once', { at: '2999-07-01T10:00:00.000Z' }],
])('opens as %s and saves unchanged: %j', (kind, schedule) => {
  const fields = toFields(schedule, 'UTC');
  expect([fields.kind, toSchedule(fields)]).toEqual([kind, schedule]);
});

it('says what is missing', () => {
  const fields = toFields({ every: 1000 }, 'UTC');
  expect(toSchedule({ ...fields, count: null })).toContain('interval');
  expect(toSchedule({ ...fields, kind: 'weekly', days: [] })).toContain('day');
});
