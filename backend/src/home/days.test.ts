import { expect, it } from 'vitest';
import { openDatabase } from '../db/database.js';
import { downloadsByDay } from './days.js';

const QUARTER = 900_000;

it.each([
  ['Asia/Kathmandu', '2030-04-01', {}],
  ['Pacific/Kiritimati', '2030-04-01', {}],
  ['Europe/Berlin', '2030-04-01', { '2030-03-31': 92 }],
  ['America/Los_Angeles', '2030-11-10', { '2030-11-03': 100 }],
])('gives each day in %s its own quarters of an hour', async (timeZone, date, unusual) => {
  const db = await openDatabase(':memory:');
  const now = Date.parse(`${date}T09:00Z`);
  const entries = Array.from({ length: 33 * 96 }, (_, step) => ({
    ...{ label: '', detail: '', actor: 'task', change: 'downloaded' },
    at: now + (2 * 96 - step) * QUARTER,
  }));
  await db.insertInto('history').values(entries).execute();

  const days = await downloadsByDay(db, timeZone, now);
  expect([days.length, days.at(-1).date]).toEqual([30, date]);
  const odd = days.filter(({ downloaded }) => downloaded !== 96);
  expect(Object.fromEntries(odd.map((day) => [day.date, day.downloaded]))).toEqual(unusual);
  await db.destroy();
});
