import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { DoNotRetryError, WaitUntilError, type JobContext } from './index.js';
import { forever, gate, HOUR, nothing, open, START, untilAborted } from './testing/rig.js';

describe('queueing', () => {
  it('runs a job with no tick of the clock, and stores its result', async () => {
    const { scheduler } = open();
    const double = scheduler.define('double', ({ n }: { n: number }) => ({ n: n * 2 }));
    await scheduler.start();
    await scheduler.idle();
    const { id } = await double.enqueue({ n: 21 }, { label: 'Twice' });
    const job = await scheduler.waitForJob(id);
    expect(job).toMatchObject({ status: 'completed', attempt: 1, result: { n: 42 } });
    expect(await scheduler.getJob(id)).toEqual(job);
    expect(await scheduler.waitForJob(id)).toEqual(job);
  });

  it('runs and lists by priority and then age, across handlers', async () => {
    const { scheduler, pass } = open({ concurrency: 1 });
    const ran: string[] = [];
    const a = scheduler.define('a', (name: string) => ran.push(name));
    const b = scheduler.define('b', (name: string) => ran.push(name), { queue: 'other' });
    await a.enqueue('later', { priority: 9, delay: '1h' });
    await b.enqueue('second');
    await a.enqueue('third');
    await a.enqueue('first', { priority: 1 });
    const listed = async (query = {}) => (await scheduler.listJobs(query)).items.map((j) => j.args);
    expect(await listed()).toEqual(['first', 'second', 'third', 'later']);
    expect(await listed({ offset: 2, limit: 2 })).toEqual(['third', 'later']);
    expect(await listed({ queue: 'other' })).toEqual(['second']);

    await scheduler.start();
    await pass(HOUR - 1);
    expect(await listed()).toEqual(['later', 'first', 'third', 'second']);
    await pass(1);
    expect(ran).toEqual(['first', 'second', 'third', 'later']);
  });

  it('holds one job for a key, at the highest priority asked, until it finishes', async () => {
    const { scheduler } = open();
    const type = scheduler.define('a', nothing);
    const { id } = await type.enqueue(undefined, { key: 'k', priority: 1 });
    expect(await type.enqueue(undefined, { key: 'k', priority: 5 })).toMatchObject({
      id,
      priority: 5,
    });
    expect(await type.enqueue(undefined, { key: 'k' })).toMatchObject({ id, priority: 5 });
    expect(await scheduler.findJob('k')).toMatchObject({ id, priority: 5 });
    await scheduler.start();
    await scheduler.idle();
    expect(await scheduler.findJob('k')).toBeUndefined();
    expect((await type.enqueue(undefined, { key: 'k' })).id).not.toBe(id);
  });

  it('adds many with one event, counts each key once, and lets other I/O in', async () => {
    const { scheduler } = open();
    const type = scheduler.define<number>('a', nothing);
    await type.enqueue(0, { key: '0' });
    const heard: unknown[] = [];
    scheduler.on('job:queued', (job) => heard.push(job));
    scheduler.on('jobs:queued', (batch) => heard.push(batch));
    void setImmediate().then(() => heard.push('other work'));
    const items = Array.from({ length: 1200 }, (_, n) => ({ args: n, key: String(n >> 1) }));
    expect(await type.enqueueMany(items)).toBe(599);
    expect(heard).toEqual(['other work', { handler: 'a', queue: 'default', count: 599 }]);
  });

  it('keeps to the overall limit and to each queue’s', async () => {
    const { scheduler, next } = open({ concurrency: 3, queues: { slow: { concurrency: 1 } } });
    const { opened, release } = gate();
    const items = [1, 2, 3].map(() => ({ args: undefined }));
    await scheduler.define('slow', () => opened, { queue: 'slow' }).enqueueMany(items);
    await scheduler.define('fast', () => opened).enqueueMany(items);
    await Promise.all([next('job:started'), scheduler.start()]);
    const { items: running } = await scheduler.listJobs({ status: ['running'] });
    expect(running.map((job) => job.handler)).toEqual(['slow', 'fast', 'fast']);
    release();
    await scheduler.idle();
    expect((await scheduler.listJobs({ status: ['completed'] })).total).toBe(6);
  });

  it('starts nothing from a queue that a listener has just paused', async () => {
    const { scheduler, statuses } = open({ concurrency: 1 });
    const ran: number[] = [];
    await scheduler.define('a', (n: number) => ran.push(n)).enqueueMany([{ args: 1 }, { args: 2 }]);
    const off = scheduler.on('job:completed', () => scheduler.pauseQueue('default'));
    await scheduler.start();
    await scheduler.idle();
    expect([ran, await statuses()]).toEqual([[1], ['queued', 'completed']]);
    off();
    scheduler.resumeQueue('default');
    await scheduler.idle();
    expect(await scheduler.getJob('2')).toMatchObject({ status: 'completed', attempt: 1 });
  });

  it('is not idle before the jobs that listeners add, and outlives listeners that throw', async () => {
    const { scheduler, statuses, errors } = open();
    const first = scheduler.define('first', nothing);
    const second = scheduler.define('second', nothing);
    scheduler.on('job:started', () => Promise.reject(new Error('Oops')));
    scheduler.on('job:completed', (job) => job.handler === 'first' && second.enqueue());
    await first.enqueue();
    await scheduler.start();
    await scheduler.idle();
    expect(await statuses()).toEqual(['completed', 'completed']);
    expect(errors).toHaveLength(2);
  });

  it('prunes history by count and by age, and never a queued job', async () => {
    const { scheduler, pass, statuses } = open({ history: { maxCount: 2, maxAge: '1d' } });
    const type = scheduler.define('a', nothing);
    await type.enqueueMany(Array.from({ length: 1100 }, () => ({ args: undefined })));
    await type.enqueue(undefined, { delay: '1w' });
    await scheduler.start();
    await scheduler.idle();
    await pass(HOUR);
    expect((await scheduler.listJobs()).items.map(({ id }) => id)).toEqual([
      '1101',
      '1100',
      '1099',
    ]);
    await pass(24 * HOUR);
    expect(await statuses()).toEqual(['queued']);
  });

  it('refuses bad requests with a code and the cause', async () => {
    const { scheduler } = open();
    const type = scheduler.define<unknown>('a', nothing);
    await type.enqueue(1);
    expect(() => scheduler.define('a', nothing)).toThrow(/already defined/);
    expect(() => scheduler.define('b', nothing, { timeout: 'soon' })).toThrow(/"timeout".*"soon"/);
    expect(() => open({ concurrency: 0 })).toThrow(/"concurrency"/);
    await expect(type.enqueueMany([{ args: 1 }, { args: 1n }])).rejects.toThrow(/as JSON/);
    expect((await scheduler.listJobs()).total).toBe(1);
    for (const id of ['2', '1e0', '']) {
      await expect(scheduler.getJob(id)).rejects.toMatchObject({ code: 'not-found' });
      await expect(scheduler.waitForJob(id)).rejects.toMatchObject({ code: 'not-found' });
    }
  });
});

describe('a run', () => {
  async function run(handler: (args: undefined, context: JobContext) => unknown, options = {}) {
    const rig = open();
    const { id } = await rig.scheduler.define('a', handler, options).enqueue(undefined);
    await Promise.all([rig.next('job:started'), rig.scheduler.start()]);
    await setImmediate();
    return { ...rig, id, job: () => rig.scheduler.getJob(id) };
  }

  it('retries after waits that double, and then fails with the message', async () => {
    const { pass, job } = await run(
      (_, { attempt }) => Promise.reject(new Error(`Fault ${attempt}`)),
      { retries: 2, backoff: '1s' },
    );
    await pass(0);
    expect(await job()).toMatchObject({ error: 'Fault 1', runAt: new Date(START + 1000) });
    await pass(1000);
    expect(await job()).toMatchObject({ status: 'queued', runAt: new Date(START + 3000) });
    await pass(2000);
    expect(await job()).toMatchObject({ status: 'failed', attempt: 3, error: 'Fault 3' });
  });

  it.each([
    ['it says so', () => Promise.reject(new DoNotRetryError('Gone')), /^Gone$/],
    ['its result is not JSON', () => 1n, /result cannot be stored/],
  ])('is not retried when %s', async (_, handler, error) => {
    const { scheduler, id } = await run(handler, { retries: 5 });
    expect(await scheduler.waitForJob(id)).toMatchObject({
      status: 'failed',
      attempt: 1,
      error: expect.stringMatching(error),
    });
  });

  it('waits until a time at no cost in attempts', async () => {
    let calls = 0;
    const { pass, job } = await run(() => {
      if (calls++ === 0) throw new WaitUntilError(new Date(START + HOUR), 'Blocked');
    });
    await pass(0);
    expect(await job()).toMatchObject({ status: 'queued', attempt: 0, error: 'Blocked' });
    await pass(HOUR);
    expect(await job()).toMatchObject({ status: 'completed', attempt: 1, error: null });
  });

  it('times out, even when the handler ignores its signal', async () => {
    const { clock, pass, job } = await run(forever, { timeout: '90s' });
    clock.advance(90_000);
    await pass(10_000);
    expect(await job()).toMatchObject({ status: 'failed', error: 'Timed out after 90s.' });
  });

  it('throttles progress events, and ends on the latest', async () => {
    let report!: JobContext['progress'];
    const { scheduler, clock, job } = await run((_, context) => {
      report = context.progress;
      return forever();
    });
    const heard: unknown[] = [];
    scheduler.on('job:progress', ({ progress }) => heard.push(progress?.percent));
    for (let percent = 1; percent <= 50; percent++) report({ percent });
    expect((await job()).progress).toEqual({ percent: 50 });
    clock.advance(250);
    clock.advance(250);
    expect(heard).toEqual([1, 50]);
  });

  it('is cancelled after its clean-up, and not retried', async () => {
    let cleaned = false;
    const { scheduler, id } = await run(
      async (args, context) => {
        await untilAborted(args, context);
        await setImmediate();
        cleaned = true;
        context.signal.throwIfAborted();
      },
      { retries: 3 },
    );
    expect([(await scheduler.cancelJob(id)).status, cleaned]).toEqual(['cancelled', true]);
  });

  it('can be cancelled while queued, but not once completed', async () => {
    const { scheduler, id } = await run(nothing);
    const queued = await scheduler.define('b', nothing).enqueue(undefined, { delay: 5, key: 'k' });
    expect((await scheduler.cancelJob(queued.id)).status).toBe('cancelled');
    expect(await scheduler.findJob('k')).toBeUndefined();
    await scheduler.idle();
    await expect(scheduler.cancelJob(id)).rejects.toMatchObject({ code: 'conflict' });
  });

  it('goes back to the queue on a stop, at no cost in attempts', async () => {
    const { scheduler, job } = await run(untilAborted);
    await scheduler.stop();
    expect(await job()).toMatchObject({ status: 'queued', attempt: 0, error: null });
  });

  it('holds up a stop only until the deadline', async () => {
    const { scheduler, clock, job } = await run(forever);
    const stopped = scheduler.stop({ deadline: '1m' });
    clock.advance(59_000);
    await setImmediate();
    expect((await job()).status).toBe('running');
    clock.advance(1000);
    await stopped;
    expect((await job()).status).toBe('queued');
  });
});
