import { chmodSync, chownSync, cpSync, lstatSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { freePort } from '../scripts/free-port.js';
import { appFolder } from '../src/config/installation.js';
import { startProgram, whenServing } from './built-cli.js';
import { addFiles, filesIn, tempFolder } from './files.js';
import { FILM } from './film-library.js';
import { installedPackage } from './installed-package.js';
import { startRedis } from './servers/redis.js';
import { startServer } from './test-server.js';
import { startQueue } from './worker-rig.js';

// Only root can become someone else. Run by anyone else, these tests take the path of `user:`.
const isRoot = process.getuid!() === 0;
const me = `${process.getuid!()}:${process.getgid!()}`;
const [uid, gid] = isRoot ? [1234, 5678] : [process.getuid!(), process.getgid!()];
const user = `${uid}:${gid}`;

const installed = installedPackage();
beforeAll(() => {
  for (const name of filesIn(join(appFolder, 'docker')).filter((name) => name.endsWith('.js')))
    cpSync(join(appFolder, 'docker', name), join(installed.folder, 'docker', name));
});

function run(script: string, args: string[], environment: object, options = {}) {
  const unset = { PUID: '', PGID: '', UMASK: '', TZ: '', XDG_CACHE_HOME: '' };
  const path = join(installed.folder, 'docker', script);
  return startProgram(path, args, { ...unset, ...environment }, { cwd: '/', ...options });
}

function ownerOf(...path: string[]) {
  const stats = lstatSync(join(...path));
  return `${stats.uid}:${stats.gid}`;
}

describe('the entrypoint', () => {
  it('serves with the ids and mask in .env, and the health check follows its port', async () => {
    const saved = `\uFEFFpuid = ${uid}\r\nPGID='${gid}'\r\nUMASK=027\r\n`;
    const APP_DATA_DIR = tempFolder({ '.env': saved });
    const server = await whenServing(run('entrypoint.js', ['serve'], { APP_DATA_DIR }));

    const owners = filesIn(APP_DATA_DIR).map((file) => ownerOf(APP_DATA_DIR, file));
    expect(new Set(owners)).toEqual(new Set([user]));
    expect(lstatSync(join(APP_DATA_DIR, 'web')).mode & 0o777).toBe(0o750);

    addFiles(APP_DATA_DIR, { '.env': `${saved}APP_PORT=${server.port}\r\nLOG_LEVEL=loud\r\n` });
    const check = () => run('health-check.js', [], { APP_DATA_DIR, APP_PORT: '' });
    expect(await check()).toMatchObject({ exitCode: 0, all: '' });
    expect(await server.end()).toBe(0);
    expect(await check()).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining(`ECONNREFUSED 127.0.0.1:${server.port}`),
    });
  });

  it('runs a worker, which is healthy only while it can take downloads', async () => {
    const queue = await startQueue(startRedis);
    const server = await startServer({ QUEUE_URL: queue.url });
    const environment = {
      ...{ QUEUE_URL: queue.url, SERVER_URL: server.origin, UPDATE_YTDLP: 'false' },
      ...{
        APP_DATA_DIR: tempFolder(),
        APP_PORT: `${await freePort()}`,
        PUID: `${uid}`,
        PGID: `${gid}`,
      },
    };
    const worker = run('entrypoint.js', ['worker'], environment);
    const check = async () => (await run('health-check.js', [], environment)).exitCode;

    await expect.poll(check, { interval: 500 }).toBe(0);
    await queue.stop();
    await expect.poll(check, { interval: 500 }).toBe(1);
    worker.kill();
    expect((await worker).exitCode).toBe(0);
  });

  it("hands over Teasarr's own files and no media, for any command", async () => {
    const library = tempFolder([FILM]);
    const APP_DATA_DIR = tempFolder([`movies/${FILM}`, 'cache/artwork/1.jpg']);
    symlinkSync(library, join(APP_DATA_DIR, 'cache/linked'));
    addFiles(APP_DATA_DIR, { '.env': 'PUID=99\n' });

    const environment = { APP_DATA_DIR, PUID: ` ${uid} `, PGID: `${gid}` };
    expect((await run('entrypoint.js', ['reset-password'], environment)).exitCode).toBe(0);
    for (const own of ['.', '.env', 'cache/artwork/1.jpg'])
      expect(ownerOf(APP_DATA_DIR, own)).toBe(user);
    for (const media of [library, join(APP_DATA_DIR, 'movies')])
      expect([ownerOf(media), ownerOf(media, FILM)]).toEqual([me, me]);
  });

  it('works under `user:` with no temporary folder, and says that PUID is ignored', async () => {
    const [APP_DATA_DIR, library] = [tempFolder(), tempFolder([FILM])];
    for (const folder of [APP_DATA_DIR, library]) chownSync(folder, uid, gid);
    const TMPDIR = tempFolder();
    chmodSync(TMPDIR, 0o555);

    const environment = { APP_DATA_DIR, TMPDIR, PUID: '99' };
    const args = ['fetch', '--dry-run', library];
    expect(await run('entrypoint.js', args, environment, { uid, gid })).toMatchObject({
      exitCode: 0,
      stderr: expect.stringContaining('PUID=99 is ignored'),
    });
  });

  it.each([
    ['PUID', 'media'],
    ['PGID', '4294967296'],
    ['UMASK', '089'],
    ['TZ', 'Europe/Atlantis'],
  ])('names a bad %s in one line', async (name, value) => {
    const environment = { APP_DATA_DIR: tempFolder(), [name]: value };
    const { stderr, exitCode } = await run('entrypoint.js', ['reset-password'], environment);
    const isIgnored = !isRoot && name.endsWith('ID');
    expect(stderr).toMatch(new RegExp(`^teasarr: ${name}\\b.*${value}.*$`));
    expect(exitCode).toBe(isIgnored ? 0 : 1);
  });
});
