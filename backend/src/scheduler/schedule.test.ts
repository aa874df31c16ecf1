import { expect, it } from 'vitest';
import { nextRun, toSchedule } from './schedule.js';

function runs(cron: string, timeZone: string, from: string, count: number) {
  let time = Date.parse(from);
  return Array.from({ length: count }, () => {
    time = nextRun({ cron, timeZone }, time, time)!;
    return new Date(time).toISOString().slice(0, 16);
  });
}

it.each([
  ['a skipped time runs once', '30 2 * * *', '2026-03-08T00:00Z', ['03-08T07:00', '03-09T06:30']],
  ['a repeated time runs once', '30 1 * * *', '2026-11-01T00:00Z', ['11-01T05:30', '11-02T06:30']],
  ['a late run is not repeated', '30 1 * * *', '2026-11-01T06:10Z', ['11-02T06:30']],
  ['the next run is never past', '* * * * *', '2026-11-01T06:30:15Z', ['11-01T06:31']],
])('when the clocks change, %s', (_, cron, from, expected) => {
  const times = runs(cron, 'America/New_York', from, expected.length);
  expect(times).toEqual(expected.map((time) => `2026-${time}`));
});

it('keeps a half-hourly run going through the repeated hour', () => {
  expect(runs('*/30 * * * *', 'Australia/Melbourne', '2024-04-06T15:00Z', 4)).toEqual(
    ['15:30', '16:00', '16:30', '17:00'].map((time) => `2024-04-06T${time}`),
  );
});

it.each(['2026-03-08T06:00Z', '2026-11-01T05:00Z'])('runs every minute from %s', (from) => {
  const times = runs('* * * * *', 'America/New_York', from, 150);
  const minutes = times.map((time) => (Date.parse(`${time}Z`) - Date.parse(from)) / 60_000);
  expect(minutes).toEqual(times.map((_, index) => index + 1));
});

it('runs once each calendar day where the clocks change at midnight', () => {
  const timeZone = 'America/Santiago';
  const day = new Intl.DateTimeFormat('sv', { timeZone });
  const days = runs('0 0 * * *', timeZone, '2023-12-31T12:00Z', 1096).map((time) =>
    day.format(new Date(`${time}Z`)),
  );
  expect([new Set(days).size, days[0], days.at(-1)]).toEqual([1096, '2024-01-01', '2026-12-31']);
});

it('keeps an interval’s rhythm after a late run', () => {
  expect([1000, 1030, 1350].map((now) => nextRun({ every: 100 }, 1000, now))).toEqual([
    1100, 1100, 1400,
  ]);
});

it('reads schedules as people type them', () => {
  expect(toSchedule({ every: ' 1H 30m ', delay: '1.5s' }, 'UTC')).toEqual({
    every: 5_400_000,
    delay: 1500,
  });
  expect(toSchedule({ cron: ' 0  3 * * *\r\n' }, 'UTC')).toEqual({
    cron: '0 3 * * *',
    timeZone: 'UTC',
  });
});

it.each([
  [{ every: 0 }, /"every"/],
  [{ every: '5 fortnights' }, /"5 fortnights"/],
  [{ cron: '61 * * * *' }, /not a usable cron pattern/],
  [{ cron: '0 0 31 2 *' }, /no date matches/],
  [{ cron: '0 3 * * *', timeZone: 'Mars/Base' }, /not a time zone/],
  [{ at: 'teatime' }, /not a time/],
  [{ every: '1h', cron: '* * * * *' }, /exactly one/],
])('refuses %j', (options, message) => {
  expect(() => toSchedule(options, 'UTC')).toThrow(message);
});
