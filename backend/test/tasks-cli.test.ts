import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { serve, teasarr } from './built-cli.js';
import { addFiles, tempFolder } from './files.js';

const JOBS = `
import { appendFileSync } from 'node:fs';
const note = (value) => appendFileSync(new URL('notes', import.meta.url), JSON.stringify(value) + '\\n');
export function greet(name, count, options, context) { note([name, count, options, context.attempt]); }
export function tidy(args) { note(args); return 'tidied'; }
export function fail() { throw new Error('The shelf fell'); }
export function spin() { for (;;); }
`;
const STORE = ['--store', 'durable=sqlite:///jobs.db'];

function workshop(files = {}) {
  const cwd = tempFolder({ 'jobs.mjs': JOBS, ...files });
  const environment = { APP_DATA_DIR: join(cwd, 'data') };
  const tasks = (...args: string[]) => teasarr(['tasks', ...args], environment, { cwd });
  async function ok(...args: string[]) {
    const { exitCode, stdout, all } = await tasks(...args);
    expect(exitCode, String(all)).toBe(0);
    return String(stdout);
  }
  const file = join(cwd, 'notes');
  const lines = () => (existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : []);
  const list = async (...args: string[]) => JSON.parse(await ok('list', '--json', ...args));
  return {
    cwd,
    environment,
    tasks,
    ok,
    list,
    notes: () => lines().map((line) => JSON.parse(line)),
  };
}

describe('teasarr tasks', () => {
  it('adds, runs, pauses, resumes and removes a task, and runs no other', async () => {
    const { ok, list, notes } = workshop();
    const id = await ok(
      ...['add', './jobs.mjs:greet', '--name', 'hello', '--cron', '0 2 * * *', ...STORE],
      ...['--args', '["a", 1]', '--kwargs', '{"flag": true}', '--timezone', 'Asia/Tokyo'],
    );
    await ok('add', './jobs.mjs:tidy', '--at', '2020-01-01T00:00:00Z', '--kwargs', '{}', ...STORE);

    expect(await ok('run', id, ...STORE)).toContain('hello completed');
    expect(notes()).toEqual([['a', 1, { flag: true }, 1]]);
    expect(JSON.parse(await ok('pause', 'hello', '--json', ...STORE)).nextRunAt).toBeNull();
    await ok('resume', id, ...STORE);
    await ok('remove', 'tidy', ...STORE);
    expect(await list(...STORE)).toMatchObject([
      { id, name: 'hello', store: 'durable', nextRunAt: expect.stringContaining('T17:00:00') },
    ]);
  });

  it('searches every store, and exits with 1 when a run fails or a name is shared', async () => {
    const { ok, tasks } = workshop();
    const other = ['--store', 'json:///jobs.json'];
    const add = ['add', '--name', 'twin', '--interval', '1h'];
    await ok(...add, './jobs.mjs:fail', ...STORE, ...other);
    const limits = ['--executor', 'default=processpool', '--timeout', '200ms'];
    const id = await ok(...add, './jobs.mjs:spin', ...limits, ...other, ...STORE);

    for (const [args, text] of [
      [['twin', ...STORE], 'The shelf fell'],
      [[id, ...STORE, ...other], 'Timed out after 200ms'],
      [['twin', ...STORE, ...other], 'Several tasks are called "twin"'],
    ] as const) {
      const { exitCode, stderr } = await tasks('run', ...args);
      expect([exitCode, stderr]).toEqual([1, expect.stringContaining(text)]);
    }
  });

  it('refuses to list a store that does not exist, and makes none', async () => {
    const { cwd, tasks } = workshop();
    const { exitCode, stderr } = await tasks('list', '--store', 'sqlite:///typo/jobs.db');
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining(`no store at ${cwd}/typo/`)]);
    expect(existsSync(join(cwd, 'typo'))).toBe(false);
  });

  it('names the cause of a refusal in one line', async () => {
    const { tasks } = workshop({ 'script.mjs': 'process.exit(0);' });
    for (const [args, text] of [
      [['./jobs.mjs:absent', '--interval', '1h'], 'has no export "absent". It exports fail, greet'],
      [['./jobs.mjs:tidy', '--interval', '1h', '--args', '[a]'], '--args is not JSON'],
      [['./script.mjs', '--interval', '1h'], 'A module ended the process'],
      [['./jobs.mjs:tidy'], 'exactly one of --cron, --interval and --at'],
    ] as const) {
      const { exitCode, stderr } = await tasks('add', ...args, '--store', 'memory:');
      expect([exitCode, String(stderr).split('\n')]).toEqual([1, [expect.stringContaining(text)]]);
    }
  });

  it('gives a job to the running server, which shows and runs it', async () => {
    const { ok, tasks, environment, notes } = workshop();
    const server = await serve(environment);
    const [own] = await server.get('/tasks');
    const id = await ok('add', './jobs.mjs:tidy', '--interval', '1s', '--kwargs', '{"shelf": 2}');

    expect(await server.get('/tasks')).toContainEqual(
      expect.objectContaining({ id, name: 'tidy' }),
    );
    await expect.poll(notes).toContainEqual({ shelf: 2 });
    const clash = await tasks('add', './jobs.mjs:tidy', '--interval', '1h', '--id', own.id);
    expect(clash.stderr).toContain("belongs to a program's own task");
    expect(await server.end()).toBe(0);
  });

  it('registers a job file and a module, and exits without running them', async () => {
    const { ok, list, notes } = workshop({
      'jobs.yml': 'jobs:\n  - { name: old, handler: "./jobs.mjs:tidy", at: 2020-01-01 }',
      'registry.mjs': `export const registry = (scheduler) =>
        scheduler.schedule({ id: 'coded', handler() {}, schedule: { every: '1h' } });`,
    });
    const start = [
      'start',
      '--config',
      'jobs.yml',
      '--module',
      './registry.mjs:registry',
      ...STORE,
    ];
    await ok(...start);
    await ok(...start);
    expect((await list(...STORE)).map(({ id }: any) => id).sort()).toEqual(['coded', 'old']);
    expect(notes()).toEqual([]);
  });

  it('follows a watched job file, and keeps its jobs while the file is broken', async () => {
    const file = (name: string) => ({
      'jobs.json': JSON.stringify([
        { name, handler: './jobs.mjs:tidy', interval: '100ms', args: [name] },
      ]),
    });
    const { cwd, tasks, list, notes } = workshop(file('first'));
    const child = tasks(
      'start',
      '--config=jobs.json',
      '--watch',
      '--watch-interval=0.05',
      ...STORE,
    );
    let output = '';
    child.all!.on('data', (chunk) => (output += chunk));
    await expect.poll(notes).toContain('first');

    addFiles(cwd, { 'jobs.json': '[{' });
    await expect.poll(() => output).toContain('Not reloaded. jobs.json');
    addFiles(cwd, file('second'));
    await expect.poll(notes).toContain('second');
    child.kill('SIGINT');
    expect((await child).exitCode).toBe(0);
    expect(await list(...STORE)).toMatchObject([{ id: 'second' }]);
  });

  it("acts on a program's own scheduler, and exits though the program would not", async () => {
    const library = new URL('../dist/scheduler/index.js', import.meta.url);
    const { ok } = workshop({
      'app.mjs': `import { Scheduler } from '${library}';
        setInterval(() => {}, 1000);
        export class Spec {
          async getScheduler() {
            const scheduler = new Scheduler();
            await scheduler.schedule({ id: 'sum', handler: () => 42, schedule: { every: '1h' } });
            return scheduler;
          }
        }`,
    });
    const job = JSON.parse(await ok('run', 'sum', '--json', '--bootstrap', './app.mjs:Spec'));
    expect(job).toMatchObject({ status: 'completed', result: 42 });
  });
});
