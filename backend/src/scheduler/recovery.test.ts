import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { ManualClock } from './index.js';
import { gate, MINUTE, nothing, open, START, tempFile, untilAborted } from './testing/rig.js';

/** Starts a real process on the store, and kills it while it runs the job. */
async function crash(file: string) {
  const script = `
    import Sqlite from 'better-sqlite3';
    import { Kysely, SqliteDialect } from 'kysely';
    import { Scheduler, SqlStore } from ${JSON.stringify(new URL('index.ts', import.meta.url))};
    const db = new Kysely({ dialect: new SqliteDialect({ database: new Sqlite(process.argv[1]) }) });
    const scheduler = new Scheduler({ store: new SqlStore({ db, dialect: 'sqlite' }) });
    const work = scheduler.define('work', () => new Promise(() => console.log('working')));
    await work.enqueue(undefined, { key: 'only' });
    await scheduler.start();`;
  const child = spawn(
    process.execPath,
    ['--import=tsx', '--input-type=module', '-e', script, file],
    {
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  const exited = once(child, 'exit');
  await Promise.race([once(child.stdout, 'data'), exited]);
  child.kill('SIGKILL');
  expect(await exited).toEqual([null, 'SIGKILL']);
}

/** On this clock no lease lapses, so only the owner's death can explain a recovery. */
function restart(file: string) {
  const rig = open({ file, clock: new ManualClock('2000-01-01') });
  rig.scheduler.define('work', () => 'done');
  return rig;
}

it('runs a killed process’s job at the next start', async () => {
  const file = tempFile();
  await crash(file);
  const { scheduler, statuses } = restart(file);
  expect(await statuses()).toEqual(['running']);
  await scheduler.start();
  await scheduler.idle();
  expect(await scheduler.getJob('1')).toMatchObject({ result: 'done', attempt: 1 });
});

it('gives up a job that was running in three crashes', async () => {
  const file = tempFile();
  for (let times = 0; times < 3; times++) await crash(file);
  const { scheduler } = restart(file);
  await scheduler.start();
  expect(await scheduler.waitForJob('1')).toMatchObject({
    status: 'failed',
    error: expect.stringContaining('3 times'),
  });
});

it('writes the final states of jobs that end while the database is locked', async () => {
  const file = tempFile();
  const { scheduler, clock, next, errors, statuses } = open({ file });
  const { opened, release } = gate();
  const work = scheduler.define('work', async (fail: boolean) => {
    await opened;
    if (fail) throw new Error('No');
  });
  await work.enqueueMany([{ args: false }, { args: true }, { args: false }]);
  await Promise.all([next('job:started'), scheduler.start()]);

  const { sqlite: other } = open({ file });
  other.exec('begin immediate');
  release();
  // Long enough to use up the quick retries, twice.
  while (errors.length < 2) await setImmediate(clock.advance(1000));
  expect(await statuses()).toEqual(['running', 'running', 'running']);

  other.exec('commit');
  await Promise.all([next('job:completed'), clock.advance(1000)]);
  expect(await statuses()).toEqual(['completed', 'failed', 'completed']);
});

it('takes over a lapsed claim, and refuses the late result', async () => {
  const file = tempFile();
  const [frozen, rescuer] = [open({ file }), open({ file })];
  const [late, fresh] = [gate(), gate()];
  await frozen.scheduler.define('work', () => late.opened.then(() => 'late')).enqueue();
  await Promise.all([frozen.next('job:started'), frozen.scheduler.start()]);
  rescuer.scheduler.define('work', () => fresh.opened.then(() => 'fresh'));
  await rescuer.scheduler.start();
  await rescuer.pass(29_000);

  await Promise.all([rescuer.next('job:started'), rescuer.clock.advance(5000)]);
  late.release();
  await frozen.scheduler.idle();
  expect(await frozen.statuses()).toEqual(['running']);
  fresh.release();
  await rescuer.scheduler.idle();
  const [job] = await Promise.all([frozen.scheduler.waitForJob('1'), frozen.pass(5000)]);
  expect(job.result).toBe('fresh');
});

it('keeps a long job’s claim alive, and hears a cancel from another connection', async () => {
  const file = tempFile();
  const [worker, other] = [open({ file }), open({ file })];
  await worker.scheduler.define('work', untilAborted).enqueue(undefined);
  await Promise.all([worker.next('job:started'), worker.scheduler.start()]);
  await worker.scheduler.getJob('1');
  worker.clock.advance(10 * MINUTE);
  const probe = await worker.scheduler.define('probe', nothing).enqueue();
  await worker.scheduler.waitForJob(probe.id);
  await other.scheduler.start();
  await other.pass(10 * MINUTE);

  expect((await other.scheduler.cancelJob('1')).status).toBe('running');
  await worker.pass(5000);
  expect((await other.scheduler.getJob('1')).status).toBe('cancelled');
});

it('runs each occurrence once when two schedulers share a store', async () => {
  const file = tempFile();
  const rigs = [open({ file }), open({ file })];
  const minutes: number[] = [];
  for (const { scheduler, clock } of rigs) {
    scheduler.define('tick', () => minutes.push((clock.now() - START) / MINUTE));
    await scheduler.schedule({ id: 'tick', handler: 'tick', schedule: { every: '1m' } });
    await scheduler.start();
    await scheduler.idle();
  }
  for (let minute = 0; minute < 4; minute++) {
    await Promise.all(rigs.reverse().map(({ pass }) => pass(MINUTE)));
  }
  expect(minutes).toEqual([1, 2, 3, 4]);
});

it('writes nothing while idle, so that disks can sleep', async () => {
  const file = tempFile();
  const { scheduler, pass } = open({ file });
  scheduler.define('work', nothing);
  await scheduler.schedule({ id: 'work', handler: 'work', schedule: { every: '1d' } });
  await scheduler.start();
  const { sqlite: observer } = open({ file });
  const before = observer.pragma('data_version');
  for (let times = 0; times < 5; times++) await pass(MINUTE);
  expect(observer.pragma('data_version')).toEqual(before);
});

it('will not start on tables from a newer version', async () => {
  const file = tempFile();
  const { scheduler, sqlite } = open({ file });
  await scheduler.listTasks();
  sqlite.exec('insert into scheduler_migrations values (999)');
  await expect(open({ file }).scheduler.start()).rejects.toThrow(/newer version/);
});
