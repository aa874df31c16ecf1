import { once } from 'node:events';
import { request as httpRequest, type IncomingMessage, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { Release } from '../src/system/ytdlp/release.js';
import { API_KEY, arrConnection, folderConnection } from './api-client.js';
import { addFiles, filesIn, tempFolder } from './files.js';
import { withWebhooks } from './stand-ins/arr-webhooks.js';
import { radarrMovie } from './stand-ins/arr.js';
import { sendJson, serveOnLoopback } from './stand-ins/loopback.js';
import { startServer, startStandIn } from './test-server.js';

const MB = 1_000_000;
const KEY = { 'x-api-key': API_KEY };

const start = () => startServer({ DOWNLOADS_ENABLED: 'false' });
const refusal = (status: number, words: string) => ({
  status,
  body: { detail: expect.stringContaining(words) },
});

/** Sends the body as it is. Without one it sends only the headers, and waits for the answer. */
async function send({ origin }, method: string, path: string, body?: string, headers = {}) {
  const outgoing = httpRequest(`${origin}/api/v1${path}`, {
    method,
    headers: { ...KEY, 'content-type': 'application/json', ...headers },
  });
  if (body === undefined) outgoing.flushHeaders();
  else outgoing.end(body);
  const [reply] = await once(outgoing, 'response');
  const answer = { status: reply.statusCode, body: await json(reply) };
  outgoing.destroy();
  return answer;
}

describe('a request', () => {
  it('can hold 1 MB, and a larger one is refused before it is sent', async () => {
    const teasarr = await start();
    const post = (body?: string, headers = {}) => send(teasarr, 'POST', '/profiles', body, headers);
    expect((await post('{"name": "Large"}'.padEnd(MB))).status).toBe(201);
    expect(await post(undefined, { 'content-length': MB + 1 })).toMatchObject(
      refusal(413, 'at most 1 MB'),
    );
    expect(await post(' '.repeat(MB + 1), { 'transfer-encoding': 'chunked' })).toMatchObject(
      refusal(413, 'at most 1 MB'),
    );
  });

  it('from a webhook can hold 16 MB, though only with its secret', async () => {
    const radarr = await withWebhooks(
      await startStandIn({ app: 'Radarr', rootFolders: [tempFolder()] }),
    );
    onTestFinished(radarr.close);
    const teasarr = await start();
    await teasarr.connect(arrConnection('radarr', radarr));
    await teasarr.call('PUT', '/connections/1/webhook', {});
    const authorization = `Basic ${btoa(`teasarr:${radarr.field('password')}`)}`;
    const announce = (size: number, headers = {}) =>
      send(teasarr, 'POST', '/webhooks/1', undefined, { 'content-length': size, ...headers });

    const event = { eventType: 'Test', files: '' };
    event.files = 'a'.repeat(16 * MB - JSON.stringify(event).length);
    expect((await radarr.send(event)).status).toBe(204);
    expect(await announce(16 * MB + 1, { authorization })).toMatchObject(
      refusal(413, 'at most 16 MB'),
    );
    expect(await announce(16 * MB)).toMatchObject(refusal(401, 'secret is wrong'));
  });

  it('can name 10,000 titles for one action, or as many to leave out', async () => {
    const { call, connect, settle, titles } = await start();
    await connect(folderConnection(tempFolder(['Fog (2019)/Fog.mkv'])));
    const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);
    const unmonitor = async (selection) => {
      const reply = await call('POST', '/batches', { action: 'unmonitor', selection });
      await settle();
      return { ...reply, monitored: (await titles())[0].monitored };
    };

    const refused = { ...refusal(400, 'at most 10000 titles'), monitored: true };
    expect(await unmonitor({ ids: upTo(10_001) })).toMatchObject(refused);
    expect(await unmonitor({ filter: {}, except: upTo(10_001) })).toMatchObject(refused);
    expect(await unmonitor({ filter: {}, except: upTo(10_000) })).toMatchObject({
      status: 202,
      monitored: true,
    });
    expect(await unmonitor({ ids: upTo(10_000) })).toMatchObject({ status: 202, monitored: false });
  });

  it('can be nested 100 deep, not counting brackets in text, and name any task', async () => {
    const teasarr = await start();
    const id = 'é'.repeat(255);
    teasarr.server.app.scheduler.define('nothing', () => undefined);
    await teasarr.server.app.scheduler.schedule({
      id,
      handler: 'nothing',
      schedule: { every: '1w' },
    });
    const text = JSON.stringify(`"${'['.repeat(200)}\\`);
    const edit = (depth: number) => {
      const args = '['.repeat(depth - 1) + text + ']'.repeat(depth - 1);
      return send(teasarr, 'PATCH', `/tasks/${encodeURIComponent(id)}`, `{"args": ${args}}`);
    };
    expect((await edit(100)).status).toBe(200);
    for (const depth of [101, 100_000]) {
      expect(await edit(depth)).toMatchObject(refusal(400, 'at most 100 deep'));
    }
  });

  it('can have 16 kB of headers, and a message to the WebSocket 1 kB', async () => {
    const teasarr = await start();
    const status = async (size: number) =>
      (await teasarr.fetch('status', { cookie: 'a'.repeat(size) })).status;
    expect([await status(16_000), await status(16_400)]).toEqual([200, 431]);

    const socket = new WebSocket(`${teasarr.origin}/api/v1/live`, { headers: KEY });
    await once(socket, 'open');
    socket.send('a'.repeat(1000));
    socket.ping();
    await once(socket, 'pong');
    socket.send('a'.repeat(1001));
    await once(socket, 'close');
  });

  it('can hold a filter of 4 levels or 100 rules', async () => {
    const { call } = await start();
    const all = (rules) => ({ match: 'all', rules });
    const rules = (count: number) => all(Array(count).fill({ field: 'year', operator: 'isEmpty' }));
    const levels = (count: number) => (count === 1 ? rules(1) : all([levels(count - 1)]));
    const preview = (filter) => call('POST', '/profiles/preview', { filter });
    for (const filter of [levels(4), rules(100)]) expect((await preview(filter)).status).toBe(200);
    expect(await preview(levels(5))).toMatchObject(refusal(400, 'at most 4 deep'));
    expect(await preview(rules(101))).toMatchObject(refusal(400, 'at most 100 rules'));
  });

  it('can ask each paged list for no more than its largest page', async () => {
    const { call, get } = await start();
    const largest = {};
    for (const [route, { get: read }] of Object.entries<any>((await get('/openapi.json')).paths)) {
      const path = route.replace('/api/v1', '');
      const limit = read?.parameters?.find(({ name }) => name === 'limit');
      if (!limit) continue;
      const most = (largest[path] = limit.schema.maximum);
      expect((await call('GET', `${path}?limit=${most}`)).status, path).toBe(200);
      expect(await call('GET', `${path}?limit=${most + 1}`)).toMatchObject(refusal(400, `${most}`));
    }
    expect(largest).toMatchObject({
      '/media': 1000,
      '/history': 200,
      '/jobs': 1000,
      '/logs': 1000,
    });
    const larger = Object.entries<number>(largest).filter(([, most]) => most > 1000);
    expect(larger).toEqual([['/media/ids', 10_000]]);
  });
});

describe('an upload', () => {
  it('of cookies can be 5 MB, and a larger one leaves the old ones', async () => {
    const { call, get } = await start();
    const upload = (count: number, size: number) => {
      const lines = '.youtube.com\tTRUE\t/\tTRUE\t0\tPREF\ten\n'.repeat(count);
      return call('PUT', '/system/cookies', { file: btoa(`${lines}#`.padEnd(size, '-')) });
    };
    expect((await upload(1, 5 * MB)).status).toBe(204);
    expect(await upload(2, 5 * MB + 1)).toMatchObject(refusal(413, 'over 5 MB'));
    expect((await get('/system/health')).cookies.count).toBe(1);
  });

  it('of profiles can be 1 MB and hold 100, and a larger one adds none', async () => {
    const { call, get } = await start();
    const upload = (count: number, size: number) => {
      const profiles = Array.from({ length: count }, (_, at) => ({ name: `Profile ${at}` }));
      return call('POST', '/profiles/import', {
        text: JSON.stringify(profiles).padEnd(size, '\n'),
      });
    };
    const before = await get('/profiles');
    expect(await upload(1, MB + 1)).toMatchObject(refusal(413, 'over 1 MB'));
    expect(await upload(101, 0)).toMatchObject(refusal(400, 'more than 100 profiles'));
    expect(await get('/profiles')).toEqual(before);
    expect((await upload(100, MB)).body).toHaveLength(100);
  });

  it('of a backup is begun at 2 GB, refused at once above, and leaves nothing if cut', async () => {
    const teasarr = await start();
    const headers = (size: number) => ({
      ...KEY,
      'content-type': 'application/octet-stream',
      'content-length': size,
    });
    const drafts = () => filesIn(teasarr.dataFolder).filter((file) => file.startsWith('backups/'));
    expect(
      await send(teasarr, 'POST', '/backups/upload', undefined, headers(2e9 + 1)),
    ).toMatchObject(refusal(413, 'over 2 GB'));

    const url = `${teasarr.origin}/api/v1/backups/upload`;
    const upload = httpRequest(url, { method: 'POST', headers: headers(2e9) });
    upload.on('error', () => undefined).write('start');
    await expect.poll(drafts).toHaveLength(1);
    upload.destroy();
    await expect.poll(drafts).toEqual([]);
  });
});

describe('a reply', () => {
  type Answers = Record<string, (response: ServerResponse) => unknown>;

  /** A service whose answers are set by the end of their path. */
  async function startService(answers: Answers) {
    const service = await serveOnLoopback((_, response, { pathname }) => {
      const [, answer] = Object.entries(answers).find(([end]) => pathname.endsWith(end))!;
      return answer(response);
    });
    onTestFinished(service.close);
    return { url: service.origin, apiKey: 'key' };
  }
  const JSON_TYPE = { 'content-type': 'application/json' };
  const ofSize = (size: number, body: object) => (response: ServerResponse) =>
    response.writeHead(200, JSON_TYPE).end(JSON.stringify(body).padEnd(size));
  /** No byte follows, so only a refusal that goes by the header ends the call in time. */
  const announcing = (size: number) => (response: ServerResponse) =>
    response.writeHead(200, { ...JSON_TYPE, 'content-length': size }).flushHeaders();

  async function startRadarr() {
    const movies = tempFolder(['Fog/Fog.mkv']);
    const film = radarrMovie({ id: 1, title: 'Fog', year: 2019, path: join(movies, 'Fog') });
    const answers: Answers = {
      status: ofSize(0, { appName: 'Radarr' }),
      rootfolder: ofSize(0, [{ path: movies }]),
      tag: ofSize(0, []),
      movie: ofSize(0, [film]),
    };
    return { answers, film, connection: arrConnection('radarr', await startService(answers)) };
  }

  it('of a connection can be 32 MB', async () => {
    const [{ call }, { answers, connection }] = [await start(), await startRadarr()];
    const test = () => call('POST', '/connections/test', connection);
    answers.status = ofSize(32 * MB, { appName: 'Radarr' });
    expect((await test()).status).toBe(200);
    answers.status = announcing(32 * MB + 1);
    expect(await test()).toMatchObject(refusal(400, 'over 32 MB'));
  });

  it('that lists titles is refused over 2 GB or 16 MB a title, and removes none', async () => {
    const [teasarr, { answers, film, connection }] = [await start(), await startRadarr()];
    const withTitleOf = (size: number) => (response) =>
      sendJson(response, [{ ...film, ignored: 'a'.repeat(size) }]);
    answers.movie = withTitleOf(15.9 * MB);
    expect(await teasarr.connect(connection)).toMatchObject({ mediaCount: 1, lastError: null });

    answers.movie = withTitleOf(16.1 * MB);
    expect((await teasarr.run('sync')).error).toContain('over 16 MB');
    answers.movie = announcing(2000 * MB + 1);
    expect((await teasarr.run('sync')).error).toContain('over 2 GB');
    expect(await teasarr.titles()).toHaveLength(1);
  });

  it('of TMDB can be 4 MB', async () => {
    const answers = { '': ofSize(4 * MB, { success: true }) };
    const { call } = await startServer({ TMDB_URL: (await startService(answers)).url });
    const saveKey = () => call('PUT', '/settings/tmdb', { apiKey: 'a'.repeat(32) });
    expect((await saveKey()).status).toBe(204);
    answers[''] = ofSize(4 * MB + 1, { success: true });
    expect(await saveKey()).toMatchObject(refusal(503, 'over 4 MB'));
  });

  it('that is a release of yt-dlp is refused over 200 MB', async () => {
    const { url } = await startService({ '': announcing(200 * MB + 1) });
    const release = new Release(url, false, new AbortController().signal);
    await expect(release.download('yt-dlp', '')).rejects.toThrow('over 200 MB');
  });
});

describe('a folder library', () => {
  it('keeps the facts of an NFO that grows past 1 MB, with a warning', async () => {
    const path = 'Fgo/movie.nfo';
    const head = '<movie><title>Fog &amp; Salt</title><uniqueid type="tmdb">12</uniqueid>';
    const cast = '<actor><name>A &amp; B</name><tmdbid>9</tmdbid></actor>'.repeat(2000);
    const nfo = (size: number) => (head + cast).padEnd(size - '</movie>'.length) + '</movie>';
    const movies = tempFolder({ 'Fgo/film.mkv': '', [path]: nfo(MB) });
    const { connect, run, get, title } = await start();
    const { id, warnings } = await connect(folderConnection(movies));
    expect(warnings).toEqual([]);
    expect(await title('Fog & Salt')).toMatchObject({ id: 1, tmdbId: 12 });

    addFiles(movies, { [path]: nfo(MB + 1) });
    await run('sync', 'sync');
    expect((await get(`/connections/${id}`)).warnings).toEqual([
      `${join(movies, path)} is over 1 MB, so only its start was read.`,
    ]);
    expect(await title('Fog & Salt')).toMatchObject({ id: 1, tmdbId: 12 });
  });

  it('is read 8 folders deep, and names a deeper folder', async () => {
    const movies = tempFolder([
      `${'a/'.repeat(7)}Fog (2019)/Fog.mkv`,
      `${'b/'.repeat(8)}Salt (2020)/Salt.mkv`,
    ]);
    const { connect, titles } = await start();
    expect((await connect(folderConnection(movies))).warnings).toEqual([
      expect.stringMatching(/b\/Salt \(2020\) was passed over. It is more than 8 folders deep/),
    ]);
    expect(await titles()).toMatchObject([{ title: 'Fog' }]);
  });
});

describe.each([
  ['/live', 200],
  ['/live/sse', 200],
  ['/scheduler/events', 100],
])('the live connections of %s', (path, most) => {
  /** Gives what the server answered. Nothing is read from a stream until it is resumed. */
  function open({ origin }): Promise<{ status: number; stream: WebSocket | IncomingMessage }> {
    const url = `${origin}/api/v1${path}`;
    return new Promise((resolve, reject) => {
      const answer = (status: number, stream): void => {
        stream.pause();
        onTestFinished(() => void (stream.terminate ?? stream.destroy).call(stream));
        resolve({ status, stream });
      };
      const withReply = (reply) =>
        answer(
          reply.statusCode,
          reply.on('error', () => undefined),
        );
      if (path !== '/live') {
        httpRequest(url, { headers: KEY }, withReply).on('error', reject).end();
        return;
      }
      const socket = new WebSocket(url, { headers: KEY });
      socket.on('open', () => answer(200, socket)).on('error', reject);
      socket.on('unexpected-response', (_, reply) => withReply(reply));
    });
  }

  it(`number ${most} at most, and a place that is freed is taken again`, async () => {
    const teasarr = await start();
    const taken = await Promise.all(Array.from({ length: most }, () => open(teasarr)));
    expect(taken.filter(({ status }) => status === 200)).toHaveLength(most);
    const { status, stream } = await open(teasarr);
    expect({ status, body: await json(stream as IncomingMessage) }).toMatchObject(
      refusal(429, `${most} `),
    );

    const [{ stream: first }] = taken;
    if (first instanceof WebSocket) first.terminate();
    else first.destroy();
    await expect.poll(async () => (await open(teasarr)).status).toBe(200);
  });

  it('lose a reader that is 1 MB behind, and keep one that reads', async () => {
    const teasarr = await start();
    const { scheduler } = teasarr.server.app;
    const sockets = [];
    teasarr.server.http.server.on('connection', (socket) => sockets.push(socket));
    await open(teasarr);
    (await open(teasarr)).stream.resume();
    const [stalled, reading] = sockets;

    const EVENT = 100_000;
    scheduler.define('nothing', () => undefined);
    const task = { id: 'large', handler: 'nothing', schedule: { every: '1w' } };
    let held = 0;
    // The system's own buffers take the first megabytes.
    for (let turn = 0; turn < 500 && !stalled.destroyed; turn++) {
      held = Math.max(held, stalled.writableLength);
      await scheduler.schedule({ ...task, args: String(turn).padEnd(EVENT) });
      do await setImmediate();
      while (reading.writableLength > 0);
    }
    expect([stalled.destroyed, reading.destroyed]).toEqual([true, false]);
    expect(held).toBeGreaterThan(MB - 2 * EVENT);
    expect(held).toBeLessThan(MB + 2 * EVENT);
  });
});
