import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder } from '../../../test/files.js';
import { DoNotRetryError, InvalidOptionError, JobAbortedError, WaitUntilError } from '../errors.js';
import { silentLogger } from '../logger.js';
import { Scheduler } from '../scheduler.js';
import type { Executor } from './executor.js';
import { eventLoopExecutor, inlineExecutor, positional } from './index.js';
import { ProcessPoolExecutor, ThreadPoolExecutor, type PoolOptions } from './pool.js';

const WORK = `
import { once } from 'node:events';
import { threadId } from 'node:worker_threads';
const named = (name, more) => Object.assign(new Error('Not today'), { name }, more);
export const where = () => process.pid + '/' + threadId;
export const greet = (name, count, options, { jobId }) => [name, count, options, jobId];
export function chatter(args, { progress, logger, attempt }) {
  for (let percent = 1; percent <= 100; percent++) progress({ percent });
  logger.child({ shelf: 2 }).warn({ size: 1n }, 'Dusty');
  return { args, attempt };
}
export function refuse() { throw named('DoNotRetryError'); }
export function postpone() { throw named('WaitUntilError', { until: new Date(5000) }); }
export const unstorable = () => 1n;
export function spin(args, { progress }) { progress({}); for (;;); }
export async function polite(args, { progress, signal }) {
  progress({});
  await once(signal, 'abort');
  return signal.reason.why;
}
export const exit = () => process.exit(3);
export const crash = () => new Promise(() => setTimeout(() => { throw new Error('Stray'); }));
`;

function rig(executor: Executor) {
  const module = join(tempFolder({ 'work.mjs': WORK }), 'work.mjs');
  onTestFinished(() => executor.close?.());
  function run(handler: string | (() => unknown), args?: unknown) {
    const controller = new AbortController();
    const [heard, logged, events] = [[] as object[], [] as unknown[], new EventTarget()];
    const logger = { ...silentLogger, warn: (...line: unknown[]) => logged.push(line) };
    const progress = (value: object) => {
      heard.push(value);
      events.dispatchEvent(new Event('progress'));
    };
    const context = { jobId: '7', attempt: 2, signal: controller.signal, progress, logger };
    const target = typeof handler === 'string' ? { module, export: handler } : handler;
    return {
      heard,
      logged,
      started: once(events, 'progress'),
      ended: executor.run(target, args, context as any).catch((error) => error),
      abort: (why: JobAbortedError['why']) => controller.abort(new JobAbortedError(why, why)),
    };
  }
  return { module, run, executor };
}

describe.each([
  ['thread', ThreadPoolExecutor],
  ['process', ProcessPoolExecutor],
])('a %s pool', (kind, Pool) => {
  const pool = (options: PoolOptions = {}) => rig(new Pool({ size: 1, grace: 20, ...options }));

  it('carries arguments, progress, log lines, results and errors across', async () => {
    const { run } = pool();
    const job = run('chatter', { film: 'Kettle' });
    expect(await job.ended).toEqual({ args: { film: 'Kettle' }, attempt: 2 });
    expect(job.heard.at(-1)).toEqual({ percent: 100 });
    expect(job.logged).toEqual([[{ shelf: 2, size: '1n' }, 'Dusty']]);
    expect(await run('greet', positional('a', 1, {})).ended).toEqual(['a', 1, {}, '7']);
    expect(await run('refuse').ended).toBeInstanceOf(DoNotRetryError);
    expect(await run('unstorable').ended).toBeInstanceOf(DoNotRetryError);
    expect(await run('postpone').ended).toEqual(new WaitUntilError(new Date(5000), 'Not today'));
    expect((await run('absent').ended).message).toContain('has no export "absent"');
    expect(await run(() => 1).ended).toBeInstanceOf(InvalidOptionError);
  });

  it('shares its workers, and starts again after closing', async () => {
    const { run, executor } = pool({ size: 2 });
    const places = await Promise.all([1, 2, 3, 4].map(() => run('where').ended));
    expect(new Set(places).size).toBe(2);
    await executor.close!();
    expect(places).not.toContain(await run('where').ended);
  });

  it('lets a job hear its cancel, and drops one that is still waiting', async () => {
    const { run } = pool({ grace: '1m' });
    const [running, waiting] = [run('polite'), run('spin')];
    await running.started;
    waiting.abort('cancelled');
    expect(await waiting.ended).toBeInstanceOf(JobAbortedError);
    running.abort('cancelled');
    expect(await running.ended).toBe('cancelled');
  });

  it('kills a busy loop at its timeout, and runs the next job', async () => {
    const { module, executor } = pool();
    await using scheduler = new Scheduler({ executors: { [kind]: executor } });
    const define = (name: string, timeout?: string) =>
      scheduler.define(name, { module, export: name }, { executor: kind, timeout });
    const jobs = [await define('spin', '500ms').enqueue(), await define('where').enqueue()];
    await scheduler.start();
    expect(await Promise.all(jobs.map(({ id }) => scheduler.waitForJob(id)))).toMatchObject([
      { status: 'failed', error: 'Timed out after 500ms.' },
      { status: 'completed' },
    ]);
  });

  it('fails only the job whose worker exits or crashes', async () => {
    const { run } = pool();
    const [exit, crash, next] = [run('exit'), run('crash'), run('where')];
    expect((await exit.ended).message).toBe(`The job's ${kind} exited with code 3.`);
    expect((await crash.ended).message).toBe(`The job's ${kind} crashed: Stray`);
    expect(await next.ended).toMatch(/^\d+\/\d+$/);
  });

  it('waits for its jobs when it closes, or kills them if so told', async () => {
    const patient = pool();
    const spared = patient.run('where');
    await patient.executor.close!();
    expect(await spared.ended).toMatch(/^\d+\/\d+$/);

    const stubborn = patient.run('spin');
    await stubborn.started;
    stubborn.abort('stopping');
    await patient.executor.close!();
    expect(await stubborn.ended).toBeInstanceOf(JobAbortedError);

    const hasty = pool({ shutdown: 'kill' });
    const jobs = [hasty.run('spin'), hasty.run('spin')];
    await jobs[0]!.started;
    await hasty.executor.close!();
    for (const job of jobs) expect(await job.ended).toBeInstanceOf(JobAbortedError);
  });

  it.each([{ size: 0 }, { shutdown: 'later' }, { grace: 'soon' }])('refuses %o', (options) => {
    expect(() => new Pool(options as PoolOptions)).toThrow(InvalidOptionError);
  });
});

it('runs the new code once a module has been edited', async () => {
  const { module, run } = rig(new ThreadPoolExecutor({ size: 1 }));
  await run('where').ended;
  writeFileSync(module, "export const where = () => 'edited';");
  expect(await run('where').ended).toBe('edited');
});

it('runs a module handler on the event loop', async () => {
  expect(await rig(eventLoopExecutor).run('where').ended).toMatch(`${process.pid}/`);
});

it('runs inline jobs one at a time, and passes over one that was aborted', async () => {
  const { run } = rig(inlineExecutor);
  const second = vi.fn(() => 'done');
  const [stuck, next] = [run('polite'), run(second)];
  await stuck.started;
  expect(second).not.toHaveBeenCalled();
  stuck.abort('timeout');
  expect(await next.ended).toBe('done');
});
