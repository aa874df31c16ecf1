import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Redis } from 'ioredis';
import { describe, expect, it } from 'vitest';
import { freePort } from '../scripts/free-port.js';
import { PART_BYTES } from '../src/workers/schemas.js';
import { folderConnection } from './api-client.js';
import { CLI, serve, teasarr as cli } from './built-cli.js';
import { filesIn, tempFolder } from './files.js';
import { FILM, OFFICIAL, oneFilm, playable, TRAILER } from './film-library.js';
import { startProxy } from './proxies/set-ups.js';
import { startPostgres } from './servers/postgres.js';
import { REDIS_PASSWORD, startRedis } from './servers/redis.js';
import { startServer, startSite } from './test-server.js';
import { startQueue, startWorker } from './worker-rig.js';

describe.each([
  ['Redis', startRedis],
  ['PostgreSQL', startPostgres],
])('two workers on %s', (_, start) => {
  it('share the work, and lose nothing to a cancel, a kill or an outage', async () => {
    const queue = await startQueue(start);
    const teasarr = await startServer({ QUEUE_URL: queue.url, WORKER_TIMEOUT_SECONDS: '5' });
    const { site } = teasarr;
    const titles = ['Amber', 'Birch', 'Cedar'];
    const movies = tempFolder(titles.map((title) => `${title} (2019)/${title}.mkv`));
    for (const title of titles)
      site.add({ title: `${title} (2019) Official Trailer`, fault: 'stall' });
    const jobs = async (status: string) =>
      (await teasarr.get(`/jobs?queue=downloads&status=${status}`)).items;
    const fetching = async () =>
      (await jobs('running')).filter(({ progress }) => progress?.worker && progress.percent > 0);
    const workersAtIt = async () =>
      (await fetching()).map(({ progress }) => progress.worker).sort();
    const roster = async () => (await teasarr.get('/workers')).items;

    await teasarr.connect(folderConnection(movies));
    expect([(await jobs('queued')).length, site.requests]).toEqual([3, []]);
    expect((await teasarr.get('/system')).warnings).toEqual([expect.stringMatching(/^No worker/)]);

    const environment = { QUEUE_URL: queue.url, SERVER_URL: teasarr.origin };
    const [attic, barn] = ['attic', 'barn'].map((name) => startWorker(name, site, environment));
    await expect.poll(workersAtIt).toEqual(['attic', 'barn']);
    const busy = { state: 'present', activities: [{ stage: 'fetching' }] };
    await expect.poll(roster).toMatchObject([busy, busy]);
    expect((await teasarr.get('/system')).warnings).toEqual([]);

    // The cancelled one's worker moves on to the third title.
    const cancelled = (await fetching()).find(({ progress }) => progress.worker === 'attic');
    await teasarr.post(`/jobs/${cancelled.id}/cancel`);
    await attic.says('Dropped');
    await expect.poll(workersAtIt).toEqual(['attic', 'barn']);

    // Barn's video is offered again while the queue is away, and attic's lands meanwhile.
    await queue.interrupt(async () => {
      await barn.end('SIGKILL');
      await expect.poll(async () => (await teasarr.get('/workers')).queueProblem).toMatch(/queue/);
      site.release();
      await expect.poll(() => jobs('completed')).toHaveLength(1);
      await expect.poll(() => teasarr.logged.join()).toContain('The worker barn fell silent');
    });
    await expect.poll(() => jobs('completed')).toHaveLength(2);

    const kept = titles.filter((title) => !cancelled.label.startsWith(title));
    const trailers = filesIn(movies).filter((file) => !file.endsWith('.mkv'));
    expect(trailers).toEqual(kept.map((title) => `${title} (2019)/${title}-trailer.mp4`));
    for (const file of trailers) expect(await playable(join(movies, file))).toHaveLength(2);
    expect(site.requests.filter(({ type }) => type === 'extract')).toHaveLength(3);
    expect(await jobs('failed')).toEqual([]);
    const history = (await teasarr.get('/history')).items.map(({ change }) => change);
    expect(history.filter((change) => /download|fail/.test(change))).toEqual([
      'downloaded',
      'downloaded',
    ]);

    const { stdout } = await cli(['doctor'], { ...environment, APP_DATA_DIR: teasarr.dataFolder });
    expect(stdout).toMatch(/ok +Worker attic: .* Teasarr \S+, yt-dlp \d/);
    expect(stdout).toMatch(/warning +Worker barn: It has been silent/);

    expect(await attic.end('SIGTERM')).toBe(0);
    expect(await roster()).toMatchObject([{ state: 'stopped' }, { state: 'silent' }]);
    for (const { dataFolder } of [attic, teasarr])
      expect(filesIn(join(dataFolder, 'work'))).toEqual([]);
  });
});

describe('a worker', () => {
  it('converts from afar, through a proxy, and no secret is left where it should not be', async () => {
    const queue = await startQueue(startRedis);
    const COOKIE = 'a-cookie-worth-stealing';
    const cookies = tempFolder({ file: `.youtube.com\tTRUE\t/\tTRUE\t0\tSID\t${COOKIE}\n` });
    const { teasarr, site, movies, asked } = await oneFilm({
      ...{ QUEUE_URL: queue.url, URL_BASE: '/base', YT_COOKIES_PATH: join(cookies, 'file') },
    });
    const redis = new Redis(queue.url, { lazyConnect: true });
    const monitor = await redis.monitor();
    const commands: string[] = [];
    monitor.on('monitor', (_, words) => commands.push(words.join(' ')));
    const proxy = await startProxy(
      { proxy: 'nginx', config: 'plain', prefix: '/base' },
      teasarr.port,
    );

    // Lossless sound makes a file of several parts.
    await teasarr.patch('/profiles/1', { container: 'mkv', audioCodec: 'flac' });
    site.add({ title: OFFICIAL, fault: 'tied', duration: 150 });
    const SERVER_URL = `http://127.0.0.1:${proxy.port}/base/`;
    const worker = startWorker('far', site, { QUEUE_URL: queue.url, SERVER_URL });
    await teasarr.post('/connections', folderConnection(movies));
    await expect.poll(teasarr.statuses).toEqual({ 'Salt Road': 'downloaded' });
    monitor.disconnect();

    const trailer = join(movies, TRAILER.replace('mp4', 'mkv'));
    expect(statSync(trailer).size).toBeGreaterThan(2 * PART_BYTES);
    expect(await playable(trailer)).toContain('flac');
    expect(asked('extract')).toHaveLength(2);

    expect(commands.join()).toContain('ticket');
    expect(commands.filter((command) => /Salt|stream\/|stealing/.test(command))).toEqual([]);
    await queue.stop();
    await worker.says('cannot be used');
    await expect.poll(() => teasarr.logged.join()).toContain('cannot be used');
    const paths = ['/workers', '/system', '/settings', '/system/diagnostics', '/jobs'];
    const replies = JSON.stringify(await Promise.all(paths.map(teasarr.get)));
    const shown = [replies, teasarr.logged, worker.output()].join();
    for (const secret of [COOKIE, REDIS_PASSWORD.slice(4)]) expect(shown).not.toContain(secret);
    expect(await worker.end('SIGTERM')).toBe(0);
  });

  it('gives its download back when stopped, and outlasts a killed server', async () => {
    const [queue, site, movies] = [
      await startQueue(startRedis),
      await startSite(),
      tempFolder([FILM]),
    ];
    site.add({ title: OFFICIAL, fault: 'stall' });
    const APP_PORT = String(await freePort());
    const shared = { QUEUE_URL: queue.url, SERVER_URL: `http://127.0.0.1:${APP_PORT}` };
    const environment = { ...site.env, ...shared, APP_PORT, APP_DATA_DIR: tempFolder() };
    const first = startWorker('first', site, shared);
    await first.says('nothing listens on that port');
    const server = await serve({ ...environment, WORKER_TIMEOUT_SECONDS: '600' });
    await server.post('/connections', folderConnection(movies));
    await first.says('Fetching');

    const second = startWorker('second', site, shared);
    expect(await first.end('SIGTERM')).toBe(0);
    expect(filesIn(first.dataFolder)).toEqual([]);
    await second.says('Fetching');

    await server.end('SIGKILL');
    const restarted = await serve(environment);
    await second.says('Dropped');
    site.release();
    await expect.poll(restarted.statuses).toEqual({ 'Salt Road': 'downloaded' });
    expect(filesIn(movies)).toEqual([TRAILER, FILM]);
  });

  it('says what is wrong with its set-up', async () => {
    const queue = await startQueue(startRedis);
    const [teasarr, alone] = [await startServer({ QUEUE_URL: queue.url }), await startServer()];
    const start = (changes: object) =>
      startWorker('odd', teasarr.site, {
        QUEUE_URL: queue.url,
        SERVER_URL: teasarr.origin,
        ...changes,
      });

    for (const [changes, said] of [
      [
        { QUEUE_URL: '', SERVER_URL: '' },
        /needs these.*\n {2}QUEUE_URL: .*\n {2}SERVER_URL: .*\n$/,
      ],
      [{ QUEUE_URL: 'amqp://me:secret@host' }, /QUEUE_URL in the environment must be (?!.*secret)/],
      [{ API_KEY: 'not-the-key-of-this-server' }, /The server refuses API_KEY/],
      [{ SERVER_URL: alone.origin }, /The server has no QUEUE_URL/],
    ] as const) {
      const worker = start(changes);
      expect([await worker.end(), worker.output()]).toEqual([1, expect.stringMatching(said)]);
    }

    start({ QUEUE_URL: await queue.createDatabase() });
    start({ QUEUE_URL: queue.url.replace('queue@', 'other@') });
    const versions = { teasarr: '0.0.1', ytdlp: null, ffmpeg: null };
    const greeting = { name: 'old', versions, slots: 1, activities: [], problem: null };
    expect((await teasarr.call('PUT', `/workers/${randomUUID()}`, greeting)).status).toBe(409);
    await expect
      .poll(async () => (await teasarr.get('/workers')).items.map(({ problem }) => problem).sort())
      .toEqual([
        expect.stringContaining('WRONGPASS'),
        expect.stringContaining('may be using different ones'),
        expect.stringContaining('The worker is Teasarr 0.0.1 and the server is'),
      ]);
    expect((await teasarr.get('/system')).warnings).toEqual([expect.stringMatching(/^No worker/)]);
  });
});

describe('a server without QUEUE_URL', () => {
  it('loads neither BullMQ, its drivers nor the code for workers', async () => {
    // V8 tells a debugger of every script, whether it was imported or required.
    const folder = tempFolder({
      'spy.mjs': `import { appendFileSync } from 'node:fs';
        import { Session } from 'node:inspector';
        process.on('exit', () => {
          const session = new Session();
          session.connect();
          session.on('Debugger.scriptParsed', ({ params }) =>
            appendFileSync(new URL('loaded', import.meta.url), params.url + '\\n'));
          session.post('Debugger.enable');
          session.disconnect();
        });`,
    });
    const NODE_OPTIONS = `--import=${join(folder, 'spy.mjs')}`;
    const server = await serve({ NODE_OPTIONS, APP_DATA_DIR: tempFolder() });
    expect(await server.get('/workers')).toEqual({ queue: null, queueProblem: null, items: [] });
    await server.end();

    const loaded = readFileSync(join(folder, 'loaded'), 'utf8');
    expect(loaded).toContain('node_modules/fastify/');
    const chunk = readdirSync(dirname(CLI)).find((name) => name.startsWith('serve-workers-'));
    expect(chunk).toBeDefined();
    expect(loaded).not.toContain(chunk);
    expect(loaded.match(/node_modules\/(bullmq|ioredis|pg)\/.*/g)).toBeNull();
  });
});
