import { fork } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import type { DatabaseServer } from '../../../test/servers/database-server.js';
import { startMariaDb } from '../../../test/servers/mariadb.js';
import { startPostgres } from '../../../test/servers/postgres.js';
import { newJob } from '../engine/transitions.js';
import { openStore, type SchedulerOptions } from '../index.js';
import { gate, HOUR, MINUTE, nothing, open, START, tempFile } from '../testing/rig.js';

const servers: Record<string, DatabaseServer> = {};
beforeAll(() =>
  Promise.all([
    startPostgres().then((server) => (servers.postgres = server)),
    startMariaDb().then((server) => (servers.mariadb = server)),
  ]),
);
afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())));

async function newUrl(kind: string) {
  if (kind === 'memory') return 'memory:';
  return servers[kind]?.createDatabase() ?? `${kind}:///${tempFile()}`;
}

async function openOn(url: string, options: Omit<SchedulerOptions, 'clock'> = {}) {
  const store = await openStore(url);
  onTestFinished(() => store.close?.());
  return { store, ...open({ ...options, store }) };
}

async function startPeer(url: string) {
  const child = fork(
    new URL('../testing/peer.ts', import.meta.url),
    [url, new Date(START).toJSON()],
    { execArgv: ['--import=tsx'] },
  );
  const exited = once(child, 'exit');
  const kill = async () => void (child.kill('SIGKILL'), await exited);
  onTestFinished(kill);
  const reply = async (): Promise<string[]> =>
    (
      await Promise.race([
        once(child, 'message'),
        exited.then(() => Promise.reject(new Error('The peer ended.'))),
      ])
    )[0];
  await reply();
  return { kill, pass: (time: number) => (child.send(time), reply()) };
}

const fail = (message: string) => Promise.reject(new Error(message));
const labels = ({ items }: { items: { label: string | null }[] }) => items.map((job) => job.label);

describe.each(['memory', 'json', 'sqlite', 'postgres', 'mariadb'])('the %s store', (kind) => {
  const setUp = async (options = {}) => openOn(await newUrl(kind), options);

  it('keeps all of a write or none, and lets no two overlap', async () => {
    const { store, scheduler } = await setUp();
    const request = {
      handler: 'h',
      queue: 'q',
      taskId: null,
      key: 'k',
      label: null,
      args: '1',
      settings: null,
      priority: 0,
      delay: 5,
    };
    const [job] = await store.write((records) => records.insertJobs([newJob(request, START)]));
    await scheduler.schedule({ id: 'kept', handler: nothing, schedule: { every: '1h' } });
    const undone = store.write(async (records) => {
      await records.updateJobs([job.id], { activeKey: null, waitUntil: null });
      await records.insertJobs([newJob(request, START)]);
      await records.deleteTask('kept');
      throw new Error('Undo');
    });
    await expect(undone).rejects.toThrow('Undo');
    expect(await store.read((records) => records.jobsByActiveKey(['k']))).toEqual([job]);
    expect(await store.read((records) => records.earliestWait())).toBe(START + 5);
    expect(await scheduler.listTasks()).toHaveLength(1);

    const addOne = () =>
      store.write(async (records) => {
        const [{ attempt }] = await records.jobsById([job.id]);
        await records.updateJobs([job.id], { attempt: attempt + 1 });
      });
    await Promise.all(Array.from({ length: 12 }, addOne));
    expect((await scheduler.getJob(job.id)).attempt).toBe(12);
    await expect(scheduler.getJob(`${job.id}e0`)).rejects.toMatchObject({ code: 'not-found' });
  });

  it('moves a job to the top of its own queue, and gives a queued job new arguments', async () => {
    const { scheduler, pass } = await setUp({ concurrency: 1 });
    const ran: string[] = [];
    const work = scheduler.define('work', (name: string) => ran.push(name));
    await scheduler.define('other', nothing, { queue: 'q' }).enqueue(undefined, { priority: 99 });
    await work.enqueue('urgent', { priority: 7 });
    const plain = await work.enqueue('plain', { key: 'k' });
    const delayed = await work.enqueue('delayed', { delay: '1h' });
    await scheduler.moveToTop(plain.id);
    await scheduler.moveToTop(delayed.id);
    expect(await scheduler.moveToTop(delayed.id)).toMatchObject({ priority: 9 });
    await work.enqueue('replaced', { key: 'k', replaceArgs: true });
    await work.enqueue('ignored', { key: 'k' });
    await scheduler.start();
    await pass(0);
    expect(ran).toEqual(['delayed', 'replaced', 'urgent']);
    await expect(scheduler.moveToTop(plain.id)).rejects.toMatchObject({ code: 'conflict' });
  });

  it('lists and runs by priority, age and due time', async () => {
    const { scheduler, pass } = await setUp({ concurrency: 1 });
    const ran: string[] = [];
    const work = scheduler.define('work', (label: string) => ran.push(label));
    const add = (label: string, options = {}) => work.enqueue(label, { label, ...options });
    await add('later', { delay: '1h', priority: 9 });
    await add('first');
    await add('second');
    await scheduler.setPriority((await add('raised')).id, 5);
    const order = ['raised', 'first', 'second', 'later'];
    expect(labels(await scheduler.listJobs())).toEqual(order);
    expect(labels(await scheduler.listJobs({ offset: 2, limit: 5 }))).toEqual(order.slice(2));
    await scheduler.start();
    await pass(HOUR - 1);
    // Jobs that finish in the same millisecond are listed by id.
    expect(labels(await scheduler.listJobs())).toEqual(['later', 'raised', 'second', 'first']);
    await pass(1);
    expect(ran).toEqual(order);
  });

  it('keeps text exactly, and finds it in any case', async () => {
    const { scheduler } = await setUp();
    const work = scheduler.define('work', (args: string) =>
      args === 'bad' ? fail('Disk FULL\0') : args,
    );
    const keys = ['a', 'A', 'a ', 'á', '🎬', '🎭', 'k'.repeat(255)];
    expect(await work.enqueueMany([...keys, 'a'].map((key) => ({ key, args: key })))).toBe(7);
    const args = '🎬\0\'"\\'.repeat(20_000);
    const label = "ÉTÉ 100%_[a*]? (it's) \\";
    const { id } = await work.enqueue(args, { label });
    await work.enqueue('bad', { label: 'broken' });
    await scheduler.start();
    await scheduler.idle();
    expect((await scheduler.getJob(id)).result).toBe(args);
    const find = async (search: string) => labels(await scheduler.listJobs({ search }));
    for (const text of ['été', '%', '_', '[A*]?', "(IT'S) \\", '*'])
      expect(await find(text)).toEqual([label]);
    expect(await find('full')).toEqual(['broken']);
    expect([await find('.'), await find('ete'), (await find('WORK')).length]).toEqual([[], [], 9]);
  });

  it('limits history and dead letters apart, and never uses an id again', async () => {
    const { scheduler, pass } = await setUp({
      history: { maxCount: 2, maxAge: '1h' },
      deadLetters: { maxCount: 3 },
    });
    const work = scheduler.define('work', (label: string) => label < 'e' && fail('No'));
    await work.enqueueMany([...'abcdefg'].map((label) => ({ label, args: label })));
    await scheduler.start();
    await scheduler.idle();
    await pass(MINUTE);
    expect(labels(await scheduler.listJobs())).toEqual([...'gfdcb']);
    await pass(2 * HOUR);
    expect(labels(await scheduler.listJobs())).toEqual([...'dcb']);

    scheduler.pauseQueue('default');
    expect(await scheduler.retryJob('4')).toMatchObject({ id: '8', args: 'd', attempt: 0 });
    expect(labels(await scheduler.listDeadLetters())).toEqual([...'cb']);
    expect(await scheduler.clearDeadLetters()).toBe(2);
    expect((await scheduler.listDeadLetters()).total).toBe(0);
  });

  it('limits a task’s overlap, and counts its runs', async () => {
    const { scheduler, clock, next, pass, statuses } = await setUp();
    const { opened, release } = gate();
    let runs = 0;
    const handler = () => (++runs === 1 ? opened.then(() => fail('No')) : opened);
    await scheduler.schedule({
      id: 't',
      handler,
      schedule: { every: '1s', delay: 0 },
      maxOverlap: 2,
      whenBusy: 'queue',
    });
    await Promise.all([next('job:started'), scheduler.start()]);
    await Promise.all([next('job:started'), clock.advance(1000)]);
    await Promise.all([next('task:due'), clock.advance(1000)]);
    expect(await statuses()).toEqual(['running', 'running', 'queued']);
    release();
    await pass(0);
    expect(await scheduler.statistics()).toEqual({
      running: true,
      startedAt: new Date(START),
      uptime: 2000,
      deadLetters: 1,
      successRate: 2 / 3,
      jobs: { queued: 0, running: 0, completed: 2, failed: 1, cancelled: 0 },
      tasks: {
        t: { completed: 2, failed: 1, cancelled: 0, successRate: 2 / 3, averageDuration: 1000 },
      },
    });
    expect(await scheduler.runsOverTime({ since: new Date(START), bucket: '2s' })).toEqual([
      { at: new Date(START), completed: 0, failed: 0 },
      { at: new Date(START + 2000), completed: 2, failed: 1 },
    ]);
  });
});

describe.each(['json', 'sqlite', 'postgres', 'mariadb'])('the lasting %s store', (kind) => {
  it('keeps edits, pauses and due times, and recovers a job after kill -9', async () => {
    const url = await newUrl(kind);
    const declared = { id: 'Task', handler: nothing, schedule: { every: '1d' } };
    const before = await openOn(url);
    await before.scheduler.schedule(declared);
    await before.scheduler.editTask('Task', {
      schedule: { cron: '0 9 * * *' },
      timeZone: 'Asia/Tokyo',
      args: [1],
    });
    const paused = await before.scheduler.pauseTask('Task');
    const { id } = await before.scheduler.define('hang', nothing).enqueue();
    await before.scheduler[Symbol.asyncDispose]();

    const peer = await startPeer(url);
    expect(await peer.pass(0)).toEqual(['hanging']);
    await peer.kill();

    const { scheduler } = await openOn(url);
    expect(await scheduler.schedule(declared)).toEqual(paused);
    expect((await scheduler.resumeTask('Task')).nextRunAt).toEqual(new Date(START + 24 * HOUR));
    expect((await scheduler.getJob(id)).status).toBe('running');
    scheduler.define('hang', () => 'done');
    await scheduler.start();
    expect(await scheduler.waitForJob(id)).toMatchObject({ result: 'done', attempt: 1 });
  });
});

describe.each(['sqlite', 'postgres', 'mariadb'])('two processes on one %s store', (kind) => {
  it('never both run an occurrence or a job', async () => {
    const url = await newUrl(kind);
    const peers = await Promise.all([startPeer(url), startPeer(url)]);
    const { scheduler } = await openOn(url);
    const note = scheduler.define<string>('note', nothing);
    const expected: string[] = [];
    const ran: string[] = [];
    for (let second = 1; second <= 20; second++) {
      const notes = [...'abcdefgh'].map((letter) => `${letter} ${second}`);
      expected.push(...notes, `tick ${second}`);
      await note.enqueueMany(notes.map((args) => ({ args })));
      ran.push(...(await Promise.all(peers.map((peer) => peer.pass(1000)))).flat());
    }
    expect(ran.sort()).toEqual(expected.sort());
  });
});

it('refuses a second process on a JSON file until the first has ended', async () => {
  const url = await newUrl('json');
  const peer = await startPeer(url);
  await expect(openStore(url)).rejects.toThrow('in use by another scheduler');
  await peer.kill();
  expect(await (await openOn(url)).scheduler.listTasks()).toMatchObject([{ id: 'tick' }]);
});

it.each(['postgres', 'mariadb'])(
  'says why %s cannot be opened, but not the password',
  async (kind) => {
    const url = `${await newUrl(kind)}_absent`.replace('@', ':hunter2@');
    const error = await openStore(url).catch((error) => error);
    expect(error).toMatchObject({ code: 'invalid', message: expect.stringContaining('_absent') });
    expect(error.stack + error.cause).not.toContain('hunter2');
  },
);
