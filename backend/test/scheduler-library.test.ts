import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { appFolder } from '../src/config/installation.js';
import { CLI, startProgram } from './built-cli.js';
import { tempFolder } from './files.js';

/** A user's project, with the built package and Fastify installed. */
function project(files: Record<string, string>) {
  const folder = tempFolder({ 'package.json': '{"type": "module"}', ...files });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(appFolder, join(folder, 'node_modules/teasarr'));
  for (const name of ['fastify', '@types']) {
    symlinkSync(join(appFolder, 'node_modules', name), join(folder, 'node_modules', name));
  }
  const run = (file: string) => startProgram(join(folder, file), [], {}, { cwd: folder });
  return { folder, run };
}

describe('the scheduler as a library', () => {
  it.each(['teasarr/scheduler', 'teasarr/scheduler/http'])(
    '%s loads neither the app, Fastify nor a database driver',
    async (entry) => {
      const { run } = project({
        'spy.js': `import { writeSync } from 'node:fs';
          export const load = (url, context, next) => (writeSync(1, url + '\\n'), next(url, context));`,
        'main.js': `(await import('node:module')).register('./spy.js', import.meta.url);
          await import('${entry}');`,
      });
      const { stdout, exitCode } = await run('main.js');
      const loaded = String(stdout).split('\n');
      expect([exitCode, stdout]).toEqual([0, expect.stringContaining('/dist/scheduler/')]);
      const unwanted =
        /backend\/dist\/(?!scheduler\/)|modules\/(fastify|better-sqlite3|pg|mysql2)\//;
      expect(loaded.filter((url) => unwanted.test(url))).toEqual([]);
    },
  );

  const pools = (body: string) => ({
    'work.js': `export const quick = () => 'done';
      export function spin(args, { progress }) { progress({ pid: process.pid }); for (;;); }`,
    'main.js': `import { ProcessPoolExecutor, ThreadPoolExecutor } from 'teasarr/scheduler';
      const context = { signal: new AbortController().signal, progress: ({ pid }) => console.log(pid) };
      const run = (Pool, name) =>
        new Pool().run({ module: import.meta.resolve('./work.js'), export: name }, null, context);
      ${body}`,
  });

  it('lets a program end while its pools are idle', async () => {
    const body = `console.log(await run(ThreadPoolExecutor, 'quick'), await run(ProcessPoolExecutor, 'quick'));`;
    expect(await project(pools(body)).run('main.js')).toMatchObject({
      exitCode: 0,
      all: 'done done',
    });
  });

  it('leaves no busy process behind when the program is killed', async () => {
    const program = project(pools(`await run(ProcessPoolExecutor, 'spin');`)).run('main.js');
    const pid = await new Promise<number>((resolve) =>
      program.stdout!.once('data', (line) => resolve(Number(line))),
    );
    // A container's first process may never reap it, which leaves it in state Z.
    const state = async () => (await execa({ reject: false })`ps -o stat= -p ${pid}`).stdout;
    expect(await state()).toMatch(/^\s*[RS]/);
    program.kill('SIGKILL');
    await expect.poll(state).toMatch(/^\s*(Z|$)/);
  });
});

describe('the examples in docs/scheduler.md', () => {
  const manual = readFileSync(join(appFolder, 'docs/scheduler.md'), 'utf8');
  // A block that opens with a file's name is that file. The others are programs.
  const blocks = [...manual.matchAll(/^```(ts|js|yaml)\n(.*?)^```/gms)].map(
    ([, language, code], index) => {
      const named = /^(?:\/\/|#) (\S+\.\w+)\n/.exec(code!)?.[1];
      return { file: named ?? `example-${index}.${language}`, code: code!, named };
    },
  );
  const files = Object.fromEntries(blocks.map(({ file, code }) => [file, code]));

  it('type-check against the built package, and print what they say', async () => {
    const { folder, run } = project(files);
    const examples = blocks.filter(({ named }) => !named);
    const program = ts.createProgram(
      examples.map(({ file }) => join(folder, file)),
      {
        strict: true,
        skipLibCheck: true,
        types: ['node'],
        module: ts.ModuleKind.NodeNext,
        target: ts.ScriptTarget.ES2023,
        lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
      },
    );
    const faults = ts.getPreEmitDiagnostics(program);
    expect(ts.formatDiagnostics(faults, ts.createCompilerHost({}))).toBe('');
    program.emit();

    expect(examples.length).toBeGreaterThan(0);
    for (const { file, code } of examples) {
      const { exitCode, all } = await run(file.replace(/ts$/, 'js'));
      const printed = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line).join('\n');
      expect({ exitCode, all }, code).toEqual({ exitCode: 0, all: printed });
    }
  });

  it('include commands that work', async () => {
    const { folder } = project(files);
    const script = /^```sh\n(teasarr tasks .*?)^```/ms.exec(manual)![1];
    const { exitCode, all } = await execa(
      'sh',
      ['-ec', `teasarr() { "$NODE" "$CLI" "$@"; }\n${script}`],
      {
        cwd: folder,
        env: { NODE: process.execPath, CLI, APP_DATA_DIR: join(folder, 'data') },
        all: true,
        reject: false,
      },
    );
    expect([exitCode, all]).toEqual([0, expect.stringContaining('completed')]);
  });
});
