import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { webFolder } from '../src/config/installation.js';
import { API_KEY } from './api-client.js';
import { serve } from './built-cli.js';
import { filesIn, tempFolder } from './files.js';
import { BASE, OWNER, startSharedServer } from './proxies/shared-server.js';
import { visit } from './visitor.js';

const teasarr = await startSharedServer();
const key = { 'x-api-key': API_KEY };
const announced = { 'x-forwarded-prefix': BASE };
const bundle = readdirSync(webFolder).find((name) => /^main-\w+\.js$/.test(name))!;

const ask = (path: string, headers = {}) => visit(teasarr.port, `GET ${path}`, headers);
const baseOf = (page: string) => /<base href="([^"]*)"/.exec(page)?.[1];
const baseAt = async (path: string, headers = {}) => baseOf((await ask(path, headers)).body);

describe.each([
  { way: 'directly at the root', start: '', headers: {}, prefix: '' },
  { way: 'directly under the base', start: BASE, headers: {}, prefix: BASE },
  { way: 'with the prefix kept and announced', start: BASE, headers: announced, prefix: BASE },
  { way: 'with the prefix stripped', start: '', headers: announced, prefix: BASE },
])('$way', ({ start, headers, prefix }) => {
  const at = (path: string, more = {}) => ask(start + path, { ...headers, ...more });

  it('signs in, and stays signed in', async () => {
    const line = `POST ${start}/api/v1/auth/login`;
    const { cookie } = await visit(teasarr.port, line, { ...headers, body: OWNER });
    expect((await at('/api/v1/media', { cookie })).body.total).toBe(1);
  });

  it.each(['/', '/index.html', '/movies/5', '/movies?q=a.b'])(
    'serves the page at %s, never to be cached',
    async (path) => {
      const reply = await at(path);
      expect(baseOf(reply.body)).toBe(`${prefix}/`);
      expect(reply.headers['cache-control']).toBe('no-store');
    },
  );

  it('answers 404 for a missing asset or API path', async () => {
    for (const path of ['/main-AAAAAAAA.js', '/assets/gone', '/assets/', '/api', '/api/v1/gone']) {
      const reply = await at(path, key);
      expect([path, reply.status, reply.body.code]).toEqual([path, 404, 'not-found']);
      expect(reply.headers['cache-control']).toBe('no-store');
    }
  });

  it('keeps the prefix in the API docs', async () => {
    for (const path of ['/api/v1/docs', '/api/v1/docs/static/index.html']) {
      expect((await at(path, key)).headers.location).toBe(`${prefix}/api/v1/docs/`);
    }
    expect((await at('/api/v1/openapi.json', key)).body.servers).toEqual([{ url: prefix || '/' }]);
  });

  it('gives relative addresses for posters and trailers, and serves ranges', async () => {
    const { posterUrl, trailers } = (await at('/api/v1/media/1', key)).body;
    expect((await at(`/${posterUrl}`, key)).headers['content-type']).toBe('image/jpeg');
    const part = await at(`/${trailers[0].streamUrl}`, { ...key, range: 'bytes=4-7' });
    expect([part.status, part.body]).toEqual([206, 'ftyp']);
  });

  it('streams events unbuffered and uncompressed, with heartbeats', async () => {
    vi.useFakeTimers({ toFake: ['setInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const request = get(`${teasarr.origin}${start}/api/v1/live/sse`, {
      headers: { ...headers, ...key, 'accept-encoding': 'gzip' },
    });
    onTestFinished(() => void request.destroy());
    const [stream] = await once(request, 'response');
    expect(stream.headers['x-accel-buffering']).toBe('no');
    let received = '';
    stream.on('data', (chunk) => (received += chunk)).on('error', () => undefined);
    vi.advanceTimersByTime(20_000);
    await expect.poll(() => received).toMatch(/^data: {"type":"hello".*"heartbeat"/s);
  });
});

describe('the URL base', () => {
  it.each([
    ['trailers', '/trailers'],
    [' /trailers/ ', '/trailers'],
    ['/apps/trailers', '/apps/trailers'],
    ['https://example.com:8443/apps/trailers/?a=b', '/apps/trailers'],
    ['https://teasarr.example.com', ''],
  ])('%j applies at once, as %j', async (urlBase, meant) => {
    expect((await teasarr.patch('/settings', { urlBase })).urlBase).toBe(meant);
    expect(await baseAt(`${meant}/movies/5`)).toBe(`${meant}/`);
    expect((await ask(`${meant}/status`)).body).toEqual({ status: 'healthy' });
    expect(await baseAt(`${BASE}/`)).toBe('/');
    const pages = new Set(['index.html', join('.', meant, 'index.html')]);
    expect(filesIn(join(teasarr.dataFolder, 'web'))).toEqual([...pages].sort());
  });

  it.each([
    ['/api', 'own paths'],
    ['Movies/x', 'own paths'],
    ['/../up', 'must be a path'],
    ['/a"b', 'must be a path'],
  ])('%j is refused with the reason', async (urlBase, reason) => {
    const { status, body } = await teasarr.call('PATCH', '/settings', { urlBase });
    expect([status, body.detail]).toEqual([400, expect.stringContaining(reason)]);
    expect(await baseAt(`${BASE}/`)).toBe(`${BASE}/`);
  });

  it('follows .env while running, and leaves only the root once emptied there', async () => {
    const { file } = teasarr.settings;
    const edit = (line: string) =>
      writeFileSync(file, readFileSync(file, 'utf8').replace(/^URL_BASE=.*/m, line));
    edit('URL_BASE=edited/');
    await expect.poll(() => baseAt('/edited/')).toBe('/edited/');
    edit('URL_BASE=');
    await expect.poll(() => baseAt('/edited/')).toBe('/');
  });

  it('is undone by an empty variable in the environment', async () => {
    const APP_DATA_DIR = tempFolder({ '.env': 'URL_BASE=/mistake' });
    const server = await serve({ APP_DATA_DIR, URL_BASE: '' });
    expect(baseOf((await visit(server.port, 'GET /mistake/')).body)).toBe('/');
    expect((await server.get('/settings')).locked).toContain('urlBase');
  });

  it('works from the first start when only the data folder can be written', async () => {
    const APP_DATA_DIR = tempFolder();
    // File modes do not bind root, so Node itself is told to refuse the writes.
    const flags = process.allowedNodeEnvironmentFlags;
    const NODE_OPTIONS = [
      flags.has('--permission') ? '--permission' : '--experimental-permission',
      `--allow-fs-read=* --allow-fs-write=${APP_DATA_DIR} --allow-addons --allow-child-process`,
      flags.has('--allow-net') ? '--allow-net' : '',
    ].join(' ');
    const server = await serve({ APP_DATA_DIR, NODE_OPTIONS, URL_BASE: 'x' });
    expect(baseOf((await visit(server.port, 'GET /x/movies/5')).body)).toBe('/x/');
    expect(baseOf(readFileSync(join(APP_DATA_DIR, 'web/x/index.html'), 'utf8'))).toBe('/x/');
  });

  it.each([
    [BASE, {}, `${BASE}/`],
    [`${BASE}?next=//elsewhere.test`, {}, `${BASE}/?next=//elsewhere.test`],
    [BASE, announced, `${BASE}/`],
    [BASE, { 'x-forwarded-prefix': '/outer' }, `/outer${BASE}/`],
    [BASE, { 'x-forwarded-prefix': '//elsewhere.test' }, `${BASE}/`],
    [BASE, { 'x-forwarded-prefix': '/\\elsewhere.test' }, `${BASE}/`],
    [BASE, { host: 'elsewhere.test', 'x-forwarded-host': 'elsewhere.test' }, `${BASE}/`],
  ])('at %s with %j redirects to %s', async (path, headers, location) => {
    expect(await ask(path, headers)).toMatchObject({ status: 307, headers: { location } });
  });
});

describe.each(['x-forwarded-prefix', 'x-ingress-path'])('%s', (name) => {
  it('is enough without a URL base, and makes no file', async () => {
    teasarr.settings.update({ urlBase: '' });
    expect(await baseAt('/movies/5', { [name]: '/via' })).toBe('/via/');
    expect(await baseAt('/via/movies/5', { [name]: '/via' })).toBe('/via/');
    expect(existsSync(join(teasarr.dataFolder, 'web/via'))).toBe(false);
  });

  it('is ignored from a peer that is not trusted', async () => {
    teasarr.settings.update({ trustedProxies: '10.0.0.1' });
    expect(await baseAt('/', { [name]: '/via' })).toBe('/');
  });

  it.each(['/"><script>', "/$'", '/../..'])('never puts %s in the page', async (value) => {
    expect((await ask('/', { [name]: value })).body).toBe((await ask('/')).body);
  });
});

describe('the files of the UI', () => {
  it.each([
    ['gzip, br', 'br', '.br'],
    ['gzip', 'gzip', '.gz'],
    ['identity', undefined, ''],
  ])('are compressed ahead for %j and cached for good', async (accepted, encoding, ending) => {
    const { headers } = await ask(`${BASE}/${bundle}`, { 'accept-encoding': accepted });
    expect(headers['content-encoding']).toBe(encoding);
    expect(headers).toMatchObject({
      'content-length': String(readFileSync(join(webFolder, bundle + ending)).length),
      'content-type': expect.stringContaining('javascript'),
      'cache-control': 'public, max-age=31536000, immutable',
      vary: expect.stringMatching(/accept-encoding/i),
    });
  });

  it.each(['favicon.svg', 'manifest.webmanifest', 'assets/icon-192.png'])(
    'are checked each time if, like %s, their name has no hash',
    async (name) => {
      const { headers } = await ask(`${BASE}/${name}`);
      expect(headers['cache-control']).toBe('no-cache');
      expect((await ask(`${BASE}/${name}`, { 'if-none-match': headers.etag })).status).toBe(304);
    },
  );

  it.each([
    '/../../package.json',
    '/%2e%2e/%2e%2e/package.json',
    '/assets/..%2f..%2f..%2fpackage.json',
    '/..%5c..%5cpackage.json',
    `/${join(webFolder, '../../package.json')}`,
    '/favicon.svg%00.js',
    '/%zz.js',
    `/${'a'.repeat(300)}.js`,
    '/favicon.svg/x.js',
  ])('do not include %s', async (path) => {
    const { status, headers } = await ask(BASE + path);
    expect([400, 403, 404]).toContain(status);
    expect(headers['content-type']).toContain('problem+json');
  });
});
