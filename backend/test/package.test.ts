import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { appFolder } from '../src/config/installation.js';
import { startProgram, whenServing } from './built-cli.js';
import { filesIn, tempFolder } from './files.js';
import { FILM, OFFICIAL, TRAILER } from './film-library.js';
import { installedPackage } from './installed-package.js';
import { startSite } from './test-server.js';

describe('the npm package', () => {
  const installed = installedPackage();
  const teasarr = (args: string[], environment: object) =>
    startProgram(join(installed.folder, 'backend/dist/cli/main.js'), args, environment, {
      cwd: tempFolder(),
    });

  it('is small, with the proxy configs and no sources, tests or settings', () => {
    const proxies = readdirSync(join(appFolder, 'docker/proxy'));
    expect(installed.files).toEqual(
      expect.arrayContaining(proxies.map((name) => `docker/proxy/${name}`)),
    );
    expect(installed.files.filter((path) => /\/src\/|\.test\.|\.env$/.test(path))).toEqual([]);
    expect(installed.size).toBeLessThan(3_000_000);
  });

  it("serves the UI, and keeps its data in the platform's usual place", async () => {
    const HOME = tempFolder();
    const server = await whenServing(teasarr([], { HOME, XDG_DATA_HOME: '', APP_DATA_DIR: '' }));
    const origin = `http://127.0.0.1:${server.port}/`;

    const page = await (await fetch(origin, { headers: { accept: 'text/html' } })).text();
    const script = await fetch(origin + /src="(main[^"]+)"/.exec(page)![1]);
    expect(script.headers.get('content-type')).toContain('javascript');
    const usual = process.platform === 'darwin' ? 'Library/Application Support' : '.local/share';
    expect(filesIn(HOME)).toContain(`${usual}/teasarr/teasarr.db`);
    expect(await server.end()).toBe(0);
  });

  it('fetches a trailer', async () => {
    const [library, site] = [tempFolder([FILM]), await startSite()];
    site.add({ title: OFFICIAL });
    const result = await teasarr(['fetch', library], { ...site.env, APP_DATA_DIR: tempFolder() });
    expect([result.exitCode, filesIn(library)]).toEqual([0, [TRAILER, FILM]]);
  });

  it('has what QUEUE_URL needs', () => {
    const has = (name: string) => existsSync(join(installed.folder, 'node_modules', name));
    expect(['bullmq', 'ioredis', 'pg', 'vitest'].map(has)).toEqual([true, true, true, false]);
  });

  it('offers the scheduler as a library, with its types', async () => {
    const code = "console.log(Object.keys(await import('teasarr/scheduler')).join(' '))";
    const { stdout } = await execa(process.execPath, ['--input-type=module', '-e', code], {
      cwd: installed.folder,
    });
    expect(stdout.split(' ')).toContain('Scheduler');
    expect(installed.files).toContain('backend/dist/scheduler/index.d.ts');
  });
});

describe('the prepare script', () => {
  it.each([
    ['install', false],
    ['pack', true],
  ])('after `npm %s` in a checkout, builds: %s', async (command, builds) => {
    const prepare = 'backend/scripts/prepare.js';
    const manifest = { name: 'kettle', version: '1.0.0', type: 'module' };
    const cwd = tempFolder({
      'package.json': JSON.stringify({ ...manifest, scripts: { prepare: `node ${prepare}` } }),
      'backend/scripts/build.js': "(await import('node:fs')).writeFileSync('built', '')",
    });
    cpSync(join(appFolder, prepare), join(cwd, prepare));

    await execa('npm', [command, '--offline', '--no-audit', '--ignore-scripts=false'], { cwd });
    expect(existsSync(join(cwd, 'built'))).toBe(builds);
  });
});
