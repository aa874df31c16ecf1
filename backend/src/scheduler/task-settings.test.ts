import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { InvalidOptionError, MemoryStore, Scheduler } from './index.js';
import { silentLogger } from './logger.js';
import { gate, HOUR, nothing, open, START, tempFile, untilAborted } from './testing/rig.js';

const task = { id: 't', handler: nothing, schedule: { every: '1h' } };

it('keeps an edit until the program changes that very setting', async () => {
  const { scheduler } = open();
  await scheduler.schedule(task);
  await scheduler.editTask('t', { schedule: { every: '2h' }, retries: 3 });
  expect(await scheduler.schedule({ ...task, name: 'New' })).toMatchObject({
    name: 'New',
    retries: 3,
    nextRunAt: new Date(START + 2 * HOUR),
  });
  expect(await scheduler.schedule({ ...task, schedule: { every: '3h' } })).toMatchObject({
    retries: 3,
    nextRunAt: new Date(START + 3 * HOUR),
  });
});

it('reads a local time in the task’s zone, and runs "after" once however often declared', async () => {
  const { scheduler, pass, statuses } = open({ timeZone: 'UTC' });
  const local = await scheduler.schedule({
    ...task,
    id: 'local',
    schedule: { at: '2031-01-01 09:00' },
    timeZone: 'Asia/Tokyo',
  });
  expect(local.nextRunAt).toEqual(new Date('2031-01-01T00:00Z'));
  await scheduler.start();
  for (let times = 0; times < 4; times++) {
    await scheduler.schedule({ ...task, schedule: { after: '2h' } });
    await pass(HOUR);
  }
  expect(await statuses()).toEqual(['completed']);
});

it('drops missed runs when told not to catch up, but not one whose timer is slow', async () => {
  const { scheduler, pass, next, statuses } = open();
  await scheduler.schedule({ ...task, catchUp: false });
  await scheduler.start();
  const [missed] = await Promise.all([next('task:missed'), pass(3.5 * HOUR)]);
  expect([missed.lateBy, await statuses()]).toEqual([2.5 * HOUR, []]);
  await pass(HOUR / 2 + 1800);
  expect(await statuses()).toEqual(['completed']);
});

it('lets a task override its handler’s queue, timeout and retries', async () => {
  const { scheduler, clock, next, pass, statuses } = open({ queues: { slow: { concurrency: 1 } } });
  scheduler.define('work', untilAborted, { retries: 5 });
  for (const id of ['a', 'b']) {
    await scheduler.schedule({
      ...task,
      id,
      handler: 'work',
      queue: 'slow',
      timeout: '1s',
      retries: 0,
    });
    await scheduler.runTask(id);
  }
  await Promise.all([next('job:started'), scheduler.start()]);
  expect(await statuses()).toEqual(['running', 'queued']);
  await Promise.all([next('job:started'), clock.advance(1000)]);
  expect(await scheduler.cancelTask('b')).toMatchObject([{ status: 'cancelled' }]);
  await pass(0);
  expect((await scheduler.listDeadLetters()).items).toMatchObject([
    { taskId: 'a', queue: 'slow', error: 'Timed out after 1s.' },
  ]);
});

it('runs a module’s task that another scheduler added, and retries it once removed', async () => {
  const [module, store] = [`${tempFile()}.mjs`, new MemoryStore()];
  writeFileSync(module, 'export const twice = (n) => { throw new Error(`Got ${n * 2}`); };');
  const [server, other] = [open({ store }), open({ store })];
  await server.scheduler.start();
  await server.pass(0);
  const { id } = await other.scheduler.schedule({
    handler: { module, export: 'twice' },
    args: 21,
    schedule: { after: 0 },
  });
  await server.pass(5000);
  expect(await server.scheduler.getTask(id)).toMatchObject({ declared: false, module: { module } });
  await server.scheduler.removeTask(id);
  const retry = await server.scheduler.retryJob('1');
  expect((await server.scheduler.waitForJob(retry.id)).error).toBe('Got 42');
});

it('finds and removes the tasks that share a name', async () => {
  const scheduler = new Scheduler();
  for (const name of ['twin', 'twin', 'other'])
    await scheduler.schedule({ ...task, id: undefined, name });
  expect(await scheduler.findTasks('twin')).toHaveLength(2);
  expect(await scheduler.removeTasksNamed('twin')).toBe(2);
  expect(await scheduler.listTasks()).toMatchObject([{ name: 'other', declared: true }]);
});

it('survives a progress callback that throws, and logs a failure by label with no stack', async () => {
  const lines: unknown[][] = [];
  const log = (...line: unknown[]) => lines.push(line);
  const logger = { ...silentLogger, info: log, warn: log, child: () => logger };
  const { scheduler } = open({ logger });
  const heard: unknown[] = [];
  await scheduler.schedule({
    ...task,
    name: 'Tidy',
    handler(_, { progress }) {
      progress({ percent: 50 });
      throw new Error('No room');
    },
    onProgress(progress) {
      heard.push(progress);
      throw new Error('Deaf');
    },
  });
  await scheduler.runTask('t');
  await scheduler.start();
  await scheduler.idle();
  expect(heard).toEqual([{ percent: 50 }]);
  expect(lines).toEqual([[{ attempt: 1 }, 'The job "Tidy" failed: No room']]);
});

it('lets running jobs finish, and starts no more, when told to wait at a stop', async () => {
  const { scheduler, next, statuses } = open({ concurrency: 1 });
  const { opened, release } = gate();
  await scheduler
    .define('work', () => opened)
    .enqueueMany([{ args: undefined }, { args: undefined }]);
  await Promise.all([next('job:started'), scheduler.start()]);
  await Promise.all([next('scheduler:stopped'), scheduler.stop({ wait: true }), release()]);
  expect(await statuses()).toEqual(['queued', 'completed']);
});

it.each<[string, (scheduler: Scheduler) => unknown]>([
  ['"poolSize"', () => new Scheduler({ poolSize: 1 })],
  ['"retrys"', (s) => s.define('a', nothing, { retrys: 1 })],
  ['"wait"', (s) => s.define('a', nothing).enqueue(undefined, { wait: 1 })],
  ['"catchup"', (s) => s.schedule({ ...task, catchup: false })],
  ['"handler"', (s) => s.schedule(task).then(() => s.editTask('t', { handler: 'x' }))],
  ['"whenBusy"', (s) => s.schedule({ ...task, whenBusy: 'wait' })],
  ['"gpu" is not an executor', (s) => s.schedule({ ...task, executor: 'gpu' })],
  ['{ module, export }', (s) => s.schedule({ ...task, executor: 'thread' })],
  ['absolute path', (s) => s.schedule({ ...task, handler: { module: './a.js', export: 'a' } })],
  ['"job:done"', (s) => s.on('job:done', nothing)],
  ['"since"', (s) => s.runsOverTime({ since: new Date(0), bucket: '1s' })],
])('refuses bad options with a typed error that says %s', async (message, act) => {
  const attempt = (async () => act(new Scheduler()))();
  await expect(attempt).rejects.toThrow(InvalidOptionError);
  await expect(attempt).rejects.toThrow(message);
});
