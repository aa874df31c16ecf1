import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { json } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { arrConnection, folderConnection } from '../api-client.js';
import { filesIn, tempFolder } from '../files.js';
import { withWebhooks } from '../stand-ins/arr-webhooks.js';
import { startStandIn } from '../test-server.js';
import { KEY, MB, refusal, start } from './rig.js';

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
