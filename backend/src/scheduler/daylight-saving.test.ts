import { expect, it } from 'vitest';
import { ManualClock, Scheduler } from './index.js';
import { MINUTE } from './testing/rig.js';

/** The UTC times at which a task runs, as the clock moves on a step at a time. */
async function runs(cron: string, timeZone: string, from: string, step: number, steps: number) {
  const clock = new ManualClock(from);
  await using scheduler = new Scheduler({ clock, timeZone });
  const times: string[] = [];
  const handler = () => times.push(new Date(clock.now()).toJSON().slice(11, 16));
  await scheduler.schedule({ handler, schedule: { cron } });
  await scheduler.start();
  for (let count = 0; count < steps; count++) {
    clock.advance(step * MINUTE);
    await scheduler.idle();
  }
  return times;
}

it.each([
  ['a skipped time', '30 2 * * *', '2026-03-08T00:00Z', ['07:00']],
  ['a repeated time', '30 1 * * *', '2026-11-01T00:00Z', ['05:30']],
])('runs a task at %s once', async (_, cron, from, expected) => {
  expect(await runs(cron, 'America/New_York', from, 30, 24)).toEqual(expected);
});

it('runs a half-hourly task all through the repeated hour', async () => {
  const times = await runs('*/30 * * * *', 'Australia/Melbourne', '2024-04-06T15:00Z', 10, 12);
  expect(times).toEqual(['15:30', '16:00', '16:30', '17:00']);
});

it.each(['2026-03-08T06:50Z', '2026-11-01T05:50Z'])(
  'runs a task every minute from %s',
  async (from) => {
    expect(new Set(await runs('* * * * *', 'America/New_York', from, 1, 80)).size).toBe(80);
  },
);

it('runs a midnight task on the day that has no midnight', async () => {
  const times = await runs('0 0 * * *', 'America/Santiago', '2024-09-07T00:00Z', 60, 72);
  expect(times).toEqual(['04:00', '04:00', '03:00']);
});
