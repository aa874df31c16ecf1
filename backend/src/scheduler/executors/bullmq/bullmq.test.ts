import { describe, expect, it, onTestFinished } from 'vitest';
import { startRedis } from '../../../../test/servers/redis.js';
import { DoNotRetryError, Scheduler } from '../../index.js';
import { silentLogger } from '../../logger.js';
import { BullMqExecutor } from './executor.js';
import { BullMqWorker } from './worker.js';

async function setUp(work) {
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const queue = { url: await redis.createDatabase(), name: 'jobs' };
  const executor = new BullMqExecutor({ ...queue, silence: 60_000 });
  const scheduler = new Scheduler({ executors: { far: executor } });
  const handler = { module: import.meta.url, export: 'work' };
  const jobs = scheduler.define<number>('work', handler, { executor: 'far', retries: 3 });
  await scheduler.start();
  onTestFinished(() => scheduler.stop());

  function startWorker() {
    const stop = new AbortController();
    const ended = new BullMqWorker({
      ...{ ...queue, workerName: 'attic', concurrency: 2, logger: silentLogger },
      ...{ line: executor, handlers: { work } },
    }).run(stop.signal);
    onTestFinished(() => (stop.abort(), ended));
  }
  return { redis, executor, scheduler, jobs, startWorker };
}

describe('the BullMQ executor', () => {
  it('runs a scheduler’s jobs once each, though the queue lost their tickets', async () => {
    const ran: number[] = [];
    const { redis, executor, scheduler, jobs, startWorker } = await setUp((number) => {
      ran.push(number);
      if (number < 0) throw new DoNotRetryError('It has no root.');
      return Math.sqrt(number);
    });
    const ids = [(await jobs.enqueue(9)).id, (await jobs.enqueue(-1)).id];
    await expect.poll(() => executor.fault).toBe(null);
    await redis.interrupt(async () => undefined);

    startWorker();
    expect(await Promise.all(ids.map((id) => scheduler.waitForJob(id)))).toMatchObject([
      { status: 'completed', result: 3, attempt: 1 },
      { status: 'failed', error: 'It has no root.', attempt: 1 },
    ]);
    expect(ran).toHaveLength(2);
  });
});
