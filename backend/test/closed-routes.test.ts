import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { API_KEY } from './api-client.js';
import { startServer } from './test-server.js';
import { visit } from './visitor.js';

const ENVIRONMENT = { URL_BASE: '/base', WEBUI_PASSWORD: 'a long password' };

const OPEN = [
  ...['GET /*', 'GET /status', 'GET /api/v1/auth/status'],
  ...['POST /api/v1/auth/setup', 'POST /api/v1/auth/login', 'POST /api/v1/auth/logout'],
];

/** Starts a server, and notes each route as Fastify registers it. */
async function withRouteTable() {
  const routes: string[] = [];
  const note = ({ fastify }) =>
    fastify.addHook('onRoute', ({ method, url }) => {
      routes.push(...[method].flat().map((each) => `${each} ${url}`));
    });
  subscribe('fastify.initialization', note);
  const server = await startServer(ENVIRONMENT);
  unsubscribe('fastify.initialization', note);
  return { ...server, routes };
}

describe('every route that is not listed as open', () => {
  it.each([
    ['at the root', '', {}],
    ['under the URL base', '/base', {}],
    ['with the prefix kept', '/base', { 'x-forwarded-prefix': '/base' }],
    ['with the prefix stripped', '', { 'x-forwarded-prefix': '/base' }],
    ['under a prefix that only the proxy names', '/other', { 'x-forwarded-prefix': '/other' }],
    ['behind an ingress', '', { 'x-ingress-path': '/api/hassio_ingress/abc' }],
    ['under a prefix that is one of our paths', '', { 'x-forwarded-prefix': '/api' }],
  ])('is closed %s', async (_, prefix, headers) => {
    const { port, routes } = await withRouteTable();
    const reachable = new Set<string>();
    for (const route of routes) {
      const line = route.replace(' ', ` ${prefix}`).replace(/:\w+|\*/g, '1');
      const { status } = await visit(port, line, headers);
      if (status !== 401) reachable.add(route.replace('HEAD', 'GET'));
    }

    expect(routes).toContain('DELETE /api/v1/connections/:id');
    expect([...reachable].sort()).toEqual(OPEN.toSorted());
  });

  it('gives nothing away under an odd spelling', async () => {
    const { port } = await startServer(ENVIRONMENT);
    const paths = [
      ...['//api/v1/settings', '/base//api/v1/settings', '/base/base/api/v1/settings'],
      ...['/%61pi/v1/settings', '/status/../api/v1/settings', '/API/v1/settings'],
      ...['/api/v1/auth/status/../../settings', '/api/v1/settings;/status', '/api/v1/settings/'],
    ];
    const ask = async (path: string, headers = {}) =>
      JSON.stringify((await visit(port, `GET ${path}`, headers)).body);

    expect(await ask('/api/v1/settings', { 'x-api-key': API_KEY })).toContain('waitForMedia');
    for (const path of paths) expect(await ask(path), path).not.toContain('waitForMedia');
  });
});

describe('a request from a page', () => {
  const json = { 'content-type': 'application/json' };

  it.each([
    [202, 'its own origin', { host: 'nas:7889', origin: 'http://nas:7889' }],
    [
      202,
      'its own origin, by the browser’s word',
      { origin: 'https://a.test', 'sec-fetch-site': 'same-origin' },
    ],
    [202, 'Nginx, which drops the port', { host: 'nas', origin: 'http://nas:8080', ...json }],
    [
      202,
      'Apache without mod_ssl',
      { 'x-forwarded-host': '(null), nas:8080', origin: 'http://nas:8080' },
    ],
    [202, 'a proxy that hides the host', { origin: 'http://nas', 'x-requested-with': 'fetch' }],
    [403, 'another site', { host: 'nas:7889', origin: 'http://other.test', ...json }],
    [403, 'another port', { host: 'nas:7889', origin: 'http://nas:8989', ...json }],
    [403, 'a form on another port, behind Nginx', { host: 'nas', origin: 'http://nas:8989' }],
    [403, 'a sibling sub-domain', { origin: 'https://b.a.test', 'sec-fetch-site': 'same-site' }],
    [403, 'a sandboxed frame', { origin: 'null' }],
  ])('gets %i from %s', async (status, _, headers) => {
    const { port } = await startServer({ WEBUI_DISABLE_AUTH: 'true' });
    expect((await visit(port, 'POST /api/v1/tasks/scan/run', headers)).status).toBe(status);
  });

  it('opens a socket only when signed in and from its own origin', async () => {
    const { port, origin } = await startServer(ENVIRONMENT);
    const body = { username: 'admin', password: ENVIRONMENT.WEBUI_PASSWORD };
    const { cookie } = await visit(port, 'POST /api/v1/auth/login', { body });
    const firstWord = async (headers: object) => {
      const socket = new WebSocket(`ws://127.0.0.1:${port}/base/api/v1/live`, { headers });
      return once(socket, 'message').then(String, (error) => error.message);
    };

    expect(await firstWord({ cookie, origin })).toContain('"hello"');
    expect(await firstWord({ origin })).toContain('401');
    expect(await firstWord({ cookie, origin: 'http://other.test' })).toContain('403');
  });

  it('may run only Teasarr’s own scripts, and be framed only by its own origin', async () => {
    const { port } = await startServer();
    const policy = (await visit(port, 'GET /login')).headers['content-security-policy'];
    expect(policy!.split(';')).toEqual(
      expect.arrayContaining(["script-src 'self'", "frame-ancestors 'self'"]),
    );
  });
});

it('answers a malformed request with a problem document, never a stack', async () => {
  const { origin } = await startServer();
  const send = async (path: string, type: string, body: string) => {
    const headers = { 'x-api-key': API_KEY, 'content-type': type };
    const reply = await fetch(`${origin}/api/v1/${path}`, { method: 'POST', headers, body });
    const { status, detail } = await reply.json();
    return `${status} ${detail}`;
  };

  expect(await send('connections', 'application/json', '{"a":')).toMatch(/^400 .*JSON[^\n]*$/);
  expect(await send('connections', 'text/plain', '{}')).toBe('415 Send application/json.');
  expect(await send('media/x/scan', 'application/json', '')).toBe(
    '400 id: An id is a whole number.',
  );
  expect(await send('media/%E0/scan', 'application/json', '')).toMatch(/^400 [^\n]*$/);
  expect(await send('tasks/nope/run', 'application/json', '')).toMatch(/^404 .*nope/);
});
