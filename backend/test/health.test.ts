import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { doctor } from '../src/cli/doctor.js';
import { API_KEY, arrConnection, folderConnection } from './api-client.js';
import { tempFolder } from './files.js';
import { sendJson, serveOnLoopback } from './stand-ins/loopback.js';
import { startServer, startStandIn } from './test-server.js';

const NO_TOOLS = {
  YTDLP_PATH: '/none/yt-dlp',
  FFMPEG_PATH: '/none/ffmpeg',
  FFPROBE_PATH: '/none/ffprobe',
};

async function runDoctor(dataFolder: string) {
  for (const [name, value] of Object.entries({ ...NO_TOOLS, APP_DATA_DIR: dataFolder }))
    vi.stubEnv(name, value);
  const print = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  await doctor({ json: true });
  const result = { ...JSON.parse(print.mock.calls[0][0]), exitCode: process.exitCode };
  print.mockRestore();
  process.exitCode = undefined;
  return result;
}

test('a root that goes is a fault on the page, for doctor and in the metrics, and is told once each way', async () => {
  const told: string[] = [];
  const hook = await serveOnLoopback(async (request, response) => {
    told.push((await json(request)).message);
    sendJson(response, {});
  });
  onTestFinished(hook.close);
  const teasarr = await startServer(NO_TOOLS);
  const root = tempFolder();
  await teasarr.connect(folderConnection(root));
  await teasarr.run('check-health');
  await teasarr.post('/notifications', {
    type: 'webhook',
    name: 'Hook',
    webhookUrl: hook.origin,
    batchSeconds: 0,
  });

  rmSync(root, { recursive: true });
  await teasarr.run('check-health', 'check-health');
  const fault = expect.objectContaining({
    id: `folder:${root}`,
    state: 'fault',
    remedy: expect.stringContaining('Mount'),
  });
  expect(await teasarr.get('/system/checks')).toContainEqual(fault);
  expect(await runDoctor(teasarr.dataFolder)).toMatchObject({
    exitCode: 1,
    checks: expect.arrayContaining([fault]),
  });

  const asBearer = (path: string, key: string) =>
    fetch(`${teasarr.origin}/api/v1/${path}`, { headers: { authorization: `Bearer ${key}` } });
  expect(await (await asBearer('metrics', API_KEY)).text()).toContain(
    `teasarr_health_check{check="folder:${root}"} 2\n`,
  );
  expect((await asBearer('metrics', 'wrong')).status).toBe(401);
  expect((await asBearer('connections', API_KEY)).status).toBe(401);

  mkdirSync(root);
  await teasarr.run('check-health');
  expect(told).toEqual([
    expect.stringContaining('cannot see'),
    expect.stringContaining('Well again'),
  ]);
});

test('the health task writes nothing in a root, and a check that is asked for does', async () => {
  const teasarr = await startServer(NO_TOOLS);
  const root = tempFolder();
  await teasarr.connect(folderConnection(root));
  utimesSync(root, 0, 0);

  expect(await teasarr.run('check-health')).toMatchObject({ status: 'completed' });
  expect(statSync(root).mtimeMs).toBe(0);
  await teasarr.get('/system/checks');
  expect(statSync(root).mtimeMs).toBeGreaterThan(0);
});

test('doctor creates no database, and leaves a damaged one as it is', async () => {
  const folder = tempFolder();
  expect((await runDoctor(folder)).checks[0]).toMatchObject({ id: 'database', state: 'warning' });
  expect(readdirSync(folder)).toEqual([]);

  writeFileSync(join(folder, 'teasarr.db'), 'no database');
  expect((await runDoctor(folder)).checks[0]).toMatchObject({ id: 'database', state: 'fault' });
  expect(readFileSync(join(folder, 'teasarr.db'), 'utf8')).toBe('no database');
});

test('the diagnostics hold no secret of any kind, even one that reached the log', async () => {
  const planted = [API_KEY];
  const plant = (kind: string) => {
    planted.push(`planted${kind}0123456789`);
    return planted.at(-1);
  };
  const teasarr = await startServer({
    ...NO_TOOLS,
    WEBUI_PASSWORD: plant('Login'),
    TMDB_API_KEY: plant('Tmdb'),
  });
  const arr = await startStandIn({
    app: 'Radarr',
    rootFolders: [tempFolder()],
    apiKey: plant('Radarr'),
  });
  await teasarr.connect(arrConnection('radarr', arr));
  const url = arr.url;
  for (const channel of [
    { type: 'discord', webhookUrl: `${url}/1/${plant('Discord')}` },
    { type: 'ntfy', url, topic: plant('Topic'), token: `me:${plant('Ntfy')}` },
    { type: 'gotify', url, token: plant('Gotify') },
    { type: 'telegram', url, token: `1:${plant('Telegram')}`, chatId: '1' },
    { type: 'apprise', url, key: plant('Apprise'), urls: `slack://${plant('Slack')}/x` },
    { type: 'webhook', webhookUrl: `${url}/?k=${plant('Hook')}`, token: plant('Bearer') },
  ]) {
    await teasarr.post('/notifications', { name: 'Channel', events: [], ...channel });
  }
  const { cookies, log } = teasarr.server.app;
  await cookies.save(
    Buffer.from(
      `# Netscape HTTP Cookie File\n.youtube.com\tTRUE\t/\tTRUE\t0\tSID\t${plant('Cookie')}\n`,
    ),
  );
  await teasarr.post('/profiles', {
    name: 'Signed in',
    ytdlpOptions: `--proxy http://me:${plant('Proxy')}@127.0.0.1:9`,
  });
  for (const secret of planted) log.warn(`Leaked ${secret} here`);
  log.warn(
    { token: plant('Field') },
    `Called ${url}/x/${plant('Path')} with apikey=${plant('Old')}`,
  );

  const reply = await teasarr.fetch('api/v1/system/diagnostics');
  const text = await reply.text();
  expect(text).toContain('Leaked [hidden] here');
  expect(planted.filter((secret) => text.includes(secret))).toEqual([]);
});
