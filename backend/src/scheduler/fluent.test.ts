import { expect, it } from 'vitest';
import {
  cron,
  daily,
  every,
  hourly,
  ManualClock,
  once,
  Scheduler,
  weekdays,
  weekends,
  weekly,
} from './index.js';

// A Tuesday, at 11:00 in Melbourne.
const scheduler = new Scheduler({
  clock: new ManualClock('2030-01-01T00:00Z'),
  timeZone: 'Australia/Melbourne',
});

it.each([
  [every(5).minutes, 'Every 5 minutes', '01-01T00:05'],
  [every(1).days, 'Every day', '01-02T00:00'],
  [
    { every: '90m', delay: '1m' },
    'Every 1 hour 30 minutes, starting after 1 minute',
    '01-01T00:01',
  ],
  [hourly.at(':30'), '30 minutes past the hour', '01-01T00:30'],
  [daily.at('09:00'), 'At 09:00 (Australia/Melbourne)', '01-01T22:00'],
  [daily.at('9:00', 'UTC'), 'At 09:00 (UTC)', '01-01T09:00'],
  [weekly.on('monday').at('10:00'), 'Monday', '01-06T23:00'],
  [weekdays.at('12:00'), 'Monday through Friday', '01-01T01:00'],
  [weekends.at('12:00'), 'Saturday', '01-05T01:00'],
  [cron('0 3 1 * *', 'UTC'), 'day 1 of the month', '01-01T03:00'],
  [once.after('10m'), 'Once, after 10 minutes', '01-01T00:10'],
  [once.at('2030-07-01 09:00'), 'Once, at 2030-06-30 23:00 UTC', '06-30T23:00'],
  [once.at('2030-07-01T09:00+02:00'), '07:00 UTC', '07-01T07:00'],
  [once.at('2030-03-10 02:30', 'America/New_York'), '07:30 UTC', '03-10T07:30'],
  [once.at('2030-11-03 01:30', 'America/New_York'), '05:30 UTC', '11-03T05:30'],
])('reads %j as "%s"', (schedule, words, first) => {
  const { description, nextRuns } = scheduler.previewSchedule(schedule);
  expect(description).toContain(words);
  expect(nextRuns[0]).toEqual(new Date(`2030-${first}Z`));
  expect(nextRuns).toHaveLength(description.startsWith('Once') ? 1 : 5);
});

it.each([
  [() => daily.at('25:00'), 'time of day'],
  [() => hourly.at(':60'), 'minute of the hour'],
  [() => weekly.on('someday').at('10:00'), 'someday'],
  [() => every(-1).hours, '"every"'],
  [() => once.at('2030-02-30 09:00'), 'not a time'],
  [() => ({ every: '1h', dealy: 5 }), '"dealy" is not an option'],
  [() => '1h', 'exactly one'],
])('refuses %s', (build, message) => {
  expect(() => scheduler.previewSchedule(build())).toThrow(message);
});
