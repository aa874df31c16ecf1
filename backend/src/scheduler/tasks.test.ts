import { expect, it } from 'vitest';
import { ManualClock } from './index.js';
import { gate, HOUR, nothing, open, START, tempFile } from './testing/rig.js';

const sync = { id: 'sync', name: 'Sync', handler: 'sync', schedule: { every: '1d' } };

it('keeps one task, and its due time, over restarts twice a day', async () => {
  const file = tempFile();
  const clock = new ManualClock(new Date(START));
  const hours: number[] = [];
  for (let restart = 0; restart < 5; restart++) {
    const { scheduler } = open({ file, clock });
    scheduler.define('sync', () => hours.push((clock.now() - START) / HOUR));
    await scheduler.schedule(sync);
    await scheduler.start();
    await scheduler.idle();
    expect(await scheduler.listTasks()).toHaveLength(1);
    await scheduler.stop();
    clock.advance(12 * HOUR);
  }
  expect(hours).toEqual([24, 48]);
});

it('keeps a pause until the declared schedule changes', async () => {
  const { scheduler, pass, statuses } = open();
  scheduler.define('sync', nothing);
  await scheduler.schedule(sync);
  await scheduler.pauseTask('sync');
  await scheduler.start();
  await scheduler.schedule({ ...sync, schedule: { every: '24h' } });
  await pass(48 * HOUR);
  expect(await statuses()).toEqual([]);
  const changed = await scheduler.schedule({ ...sync, schedule: { every: '1h', delay: 5 } });
  expect(changed).toMatchObject({ paused: false, nextRunAt: new Date(START + 48 * HOUR + 5) });
  await pass(5);
  expect(await statuses()).toEqual(['completed']);
});

it('runs once for all that it slept through, and says how late', async () => {
  const { scheduler, pass, next, statuses } = open({ timeZone: 'Asia/Tokyo' });
  scheduler.define('sync', nothing);
  await scheduler.schedule({ ...sync, schedule: { cron: '0 3 * * *' } });
  await scheduler.start();
  const [due] = await Promise.all([next('task:due'), pass(72 * HOUR)]);
  expect(await statuses()).toEqual(['completed']);
  expect(due).toMatchObject({
    lateBy: 54 * HOUR,
    task: { nextRunAt: new Date('2030-01-04T18:00:00Z') },
  });
});

it('runs a one-time task once, however often it is declared', async () => {
  const { scheduler, pass } = open();
  scheduler.define('sync', (args: string) => args);
  await scheduler.start();
  for (let times = 0; times < 3; times++) {
    await scheduler.schedule({ ...sync, args: 'x', schedule: { at: '2030-01-01T01:00:00Z' } });
    await pass(HOUR);
  }
  expect((await scheduler.listJobs()).items).toMatchObject([{ result: 'x', label: 'Sync' }]);
});

it('skips a due run while the last is going, but queues one asked for to follow it', async () => {
  const { scheduler, clock, next, statuses } = open();
  const { opened, release } = gate();
  scheduler.define('sync', () => opened);
  await scheduler.schedule({ ...sync, schedule: { every: '2s', delay: 0 } });
  await Promise.all([next('job:started'), scheduler.start()]);
  await Promise.all([next('task:skipped'), clock.advance(2000)]);
  expect(await statuses()).toEqual(['running']);

  const follower = await scheduler.runTask('sync');
  expect((await scheduler.runTask('sync')).id).toBe(follower.id);
  await Promise.all([next('task:skipped'), clock.advance(2000)]);
  expect(await statuses()).toEqual(['running', 'queued']);
  release();
  await scheduler.idle();
  expect(await statuses()).toEqual(['completed', 'completed']);
});

it('starts a run that is waiting to retry when asked to run now', async () => {
  const { scheduler } = open();
  scheduler.define('sync', (_, { attempt }) => attempt > 1 || Promise.reject(new Error('No')), {
    retries: 1,
  });
  await scheduler.schedule(sync);
  await scheduler.start();
  const { id } = await scheduler.runTask('sync');
  await scheduler.idle();
  expect((await scheduler.runTask('sync')).id).toBe(id);
  expect((await scheduler.waitForJob(id)).status).toBe('completed');
});

it('catches up on resume, and takes its queued run with it when removed', async () => {
  const { scheduler, pass, statuses } = open();
  scheduler.define('sync', nothing);
  await scheduler.schedule(sync);
  await scheduler.pauseTask('sync');
  await scheduler.start();
  scheduler.pauseQueue('default');
  await pass(48 * HOUR);
  await scheduler.resumeTask('sync');
  await scheduler.idle();
  await scheduler.removeTask('sync');
  expect(await statuses()).toEqual(['cancelled']);
  await expect(scheduler.getTask('sync')).rejects.toMatchObject({ code: 'not-found' });
});

it('will not start while a declared task has no handler', async () => {
  const { scheduler } = open();
  await scheduler.schedule(sync);
  await expect(scheduler.start()).rejects.toThrow('needs a handler named "sync"');
});
