import { Queue, Worker } from 'bullmq';
import type * as Library from '../src/scheduler/index.js';
import { startRedis } from '../test/servers/redis.js';
import { builtUrl } from './built.js';

const { Scheduler, openStore } = (await import(builtUrl('scheduler/index.js'))) as typeof Library;

/** A job queue whose one handler calls `onStart` and does nothing else. */
export interface Contender {
  onStart: () => void;
  add(): Promise<unknown>;
  addMany(count: number): Promise<unknown>;
  pause(): Promise<unknown>;
  resume(): Promise<unknown>;
  /** Resolves once `count` more jobs have been recorded as completed. */
  completed(count: number): Promise<void>;
  close(): Promise<void>;
}

const CONCURRENCY = 10;
/** Both keep the same history: Teasarr's default. */
const HISTORY = 10_000;

/** On a database file, with a commit for each job that is added alone. */
export async function startTeasarr(file: string): Promise<Contender> {
  const store = await openStore(`sqlite:///${file}`);
  const scheduler = new Scheduler({
    store,
    concurrency: CONCURRENCY,
    history: { maxCount: HISTORY },
  });
  const jobs = scheduler.define('empty', () => contender.onStart());
  const counter = countdown();
  scheduler.on('job:completed', counter.tick);
  await scheduler.start();

  const contender: Contender = {
    onStart() {},
    add: () => jobs.enqueue(),
    addMany: (count) =>
      jobs.enqueueMany(Array.from({ length: count }, () => ({ args: undefined }))),
    pause: async () => scheduler.pauseQueue('default'),
    resume: async () => scheduler.resumeQueue('default'),
    completed: counter.until,
    async close() {
      await scheduler.stop();
      await store.close?.();
    },
  };
  return contender;
}

/** On a Redis of its own that writes nothing to disk, which is BullMQ at its fastest. */
export async function startBullMq(): Promise<Contender> {
  const redis = await startRedis();
  const connection = { url: await redis.createDatabase() };
  const queue = new Queue('bench', {
    connection,
    defaultJobOptions: { removeOnComplete: HISTORY },
  });
  const worker = new Worker('bench', async () => contender.onStart(), {
    connection,
    concurrency: CONCURRENCY,
  });
  const counter = countdown();
  worker.on('completed', counter.tick);
  await worker.waitUntilReady();

  const contender: Contender = {
    onStart() {},
    add: () => queue.add('empty', {}),
    addMany: (count) =>
      queue.addBulk(Array.from({ length: count }, () => ({ name: 'empty', data: {} }))),
    pause: () => queue.pause(),
    resume: () => queue.resume(),
    completed: counter.until,
    async close() {
      await worker.close();
      await queue.close();
      await redis.stop();
    },
  };
  return contender;
}

function countdown(): { tick(): void; until(count: number): Promise<void> } {
  let left = 0;
  let done = (): void => {};
  return {
    tick: () => void (--left === 0 && done()),
    until: (count) =>
      new Promise((resolve) => {
        left = count;
        done = resolve;
      }),
  };
}
