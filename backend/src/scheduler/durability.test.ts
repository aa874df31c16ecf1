import { setImmediate } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { Kysely, SqliteDialect } from 'kysely';
import { expect, it } from 'vitest';
import {
  ManualClock,
  MemoryStore,
  Scheduler,
  SchedulerError,
  SqlStore,
  type Store,
} from './index.js';

const step = fc.record({
  kind: fc.constantFrom(
    'add',
    'add',
    'add',
    'turn',
    'turn',
    'wait',
    'cancel',
    'retry',
    'raise',
    'run',
    'restart',
    'crash',
  ),
  n: fc.nat(5),
});

/** A crash cuts the scheduler off from its store in the middle of whatever it is doing. */
async function boot(shared: Store, clock: ManualClock, added: Set<string>, finished: string[]) {
  let crashed = false;
  const store: Store = {
    read: (work) => shared.read(work),
    write: (work) =>
      shared.write(async (records) => {
        const result = await work(records);
        if (crashed) throw new Error('Crashed before the commit');
        return result;
      }),
  };
  const scheduler = new Scheduler({ store, clock, concurrency: 2 });
  const work = scheduler.define(
    'work',
    async (n: number, { attempt }) => {
      for (let turn = 0; turn < n; turn++) await setImmediate();
      if (attempt <= n % 3) throw new Error('Not yet');
    },
    { retries: 1 },
  );
  for (const event of ['job:completed', 'job:failed', 'job:cancelled'] as const) {
    scheduler.on(event, ({ id }) => finished.push(id));
  }
  scheduler.on('job:queued', ({ id }) => added.add(id));
  await scheduler.schedule({
    id: 'task',
    handler: 'work',
    args: 4,
    schedule: { every: '20s' },
    whenBusy: 'queue',
  });
  await scheduler.start();
  return { scheduler, work, crash: () => void (crashed = true) };
}

function unlessRefused(error: unknown) {
  if (!(error instanceof SchedulerError)) throw error;
}

it.each(['SQLite', 'memory'])(
  'finishes every job in %s exactly once, through any mix of requests and crashes',
  async (name) => {
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 20, maxLength: 40 }),
      async (steps) => {
        const db = new Kysely({ dialect: new SqliteDialect({ database: new Sqlite(':memory:') }) });
        const store =
          name === 'memory' ? new MemoryStore() : new SqlStore({ db, dialect: 'sqlite' });
        const clock = new ManualClock('2030-01-01');
        const added = new Set<string>();
        const finished: string[] = [];
        let life = await boot(store, clock, added, finished);

        for (const { kind, n } of steps) {
          const id = String(added.size - n);
          if (kind === 'add') added.add((await life.work.enqueue(n, { key: `k${n}` })).id);
          else if (kind === 'turn') await setImmediate();
          else if (kind === 'wait') clock.advance(n * 8000);
          else if (kind === 'cancel') await life.scheduler.cancelJob(id).catch(unlessRefused);
          else if (kind === 'retry') await life.scheduler.retryJob(id).catch(unlessRefused);
          else if (kind === 'raise') await life.scheduler.setPriority(id, n).catch(unlessRefused);
          else if (kind === 'run') await life.scheduler.runTask('task');
          else {
            if (kind === 'crash') life.crash();
            await life.scheduler.stop();
            life = await boot(store, clock, added, finished);
          }
        }
        await life.scheduler.pauseTask('task');
        for (let minute = 0; minute < 6; minute++) {
          await life.scheduler.idle();
          clock.advance(60_000);
        }
        await life.scheduler.stop();

        expect(finished.toSorted()).toEqual([...added].sort());
        expect((await life.scheduler.listJobs({ status: ['queued', 'running'] })).total).toBe(0);
        await db.destroy();
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 25 });
  },
);
