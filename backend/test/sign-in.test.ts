import { readFileSync } from 'node:fs';
import { hashSync } from 'bcryptjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { API_KEY } from './api-client.js';
import { teasarr } from './built-cli.js';
import { tempFolder } from './files.js';
import { startServer } from './test-server.js';
import { visit } from './visitor.js';

const OWNER = { username: 'owner', password: 'a long password' };
const ENV_FILE = `WEBUI_USERNAME=owner\nWEBUI_PASSWORD="${OWNER.password}"\n`;

async function setUp(environment = {}, dataFolder = tempFolder({ '.env': ENV_FILE })) {
  const server = await startServer(environment, dataFolder);
  const ask = (line: string, headers = {}) => visit(server.port, line, headers);
  return {
    ...server,
    ask,
    login: (more = {}) => ask('POST /api/v1/auth/login', { body: OWNER, ...more }),
    admits: async (headers: object) => (await ask('GET /api/v1/media', headers)).status === 200,
  };
}

function skipAhead(milliseconds: number) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + milliseconds });
  onTestFinished(() => vi.useRealTimers());
}

describe('first run', () => {
  it('has no default password, and lets one visitor create the admin', async () => {
    const { ask, login, admits, settings, logged } = await setUp({ API_KEY: '' }, tempFolder());
    expect((await login({ body: { username: 'admin', password: '' } })).status).toBe(401);

    const replies = await Promise.all(
      [1, 2].map(() => ask('POST /api/v1/auth/setup', { body: OWNER })),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(await admits({ cookie: replies.map(({ cookie }) => cookie).join('') })).toBe(true);

    const saved = readFileSync(settings.file, 'utf8');
    expect(saved).toMatch(/^API_KEY=[0-9a-f]{32}\nWEBUI_USERNAME=owner\nWEBUI_PASSWORD=scrypt:/);
    expect(saved + logged.join()).not.toContain(OWNER.password);
  });

  it.each([
    { 'x-forwarded-for': '203.0.113.9' },
    { 'x-forwarded-for': '192.168.1.5, 203.0.113.9' },
    { 'x-forwarded-for': '203.0.113.9, 192.168.1.5' },
    { 'x-real-ip': '2001:db8::1' },
  ])('needs the code from the log for %o', async (headers) => {
    const { ask, server } = await setUp({}, tempFolder());
    const create = async (code?: string) =>
      (await ask('POST /api/v1/auth/setup', { ...headers, body: { ...OWNER, code } })).status;

    expect((await ask('GET /api/v1/auth/status', headers)).body.setupCodeRequired).toBe(true);
    expect([await create(), await create('guess')]).toEqual([403, 403]);
    expect(await create(` ${server.admin.setupCode.toUpperCase()} `)).toBe(200);
  });
});

describe('a session', () => {
  it('opens with Trailarr’s bcrypt hash too', async () => {
    const { login } = await setUp({ WEBUI_PASSWORD: hashSync(OWNER.password, 4) });
    expect((await login({ body: { ...OWNER, password: 'wrong' } })).status).toBe(401);
    expect((await login()).status).toBe(200);
  });

  it('has a cookie that scripts cannot read, and that is Secure over https', async () => {
    const { login } = await setUp();
    const cookieOver = async (proto: string) =>
      (await login({ 'x-forwarded-proto': proto })).headers['set-cookie']![0];

    expect(await cookieOver('http')).toMatch(/; Path=\/; HttpOnly; SameSite=Lax$/);
    expect(await cookieOver('https')).toMatch(/; HttpOnly; Secure; SameSite=Lax$/);
  });

  it('survives a restart, and expires after 30 days', async () => {
    const first = await setUp();
    const { cookie } = await first.login();
    await first.stop();
    const { admits } = await setUp({}, first.dataFolder);

    expect(await admits({ cookie })).toBe(true);
    skipAhead(30 * 86_400_000);
    expect(await admits({ cookie })).toBe(false);
  });

  it('ends when the password changes, except in the browser that changed it', async () => {
    const { ask, login, admits } = await setUp();
    const [here, elsewhere] = [(await login()).cookie, (await login()).cookie];
    const change = (currentPassword: string) =>
      ask('PUT /api/v1/auth/credentials', {
        cookie: here,
        body: { currentPassword, username: 'owner', password: 'another password' },
      });

    expect((await change('wrong')).body.errors).toMatchObject([{ field: 'currentPassword' }]);
    const { cookie } = await change(OWNER.password);
    expect([await admits({ cookie }), await admits({ cookie: elsewhere })]).toEqual([true, false]);
  });

  it('is found beside a stale cookie of the same name, and signing out clears both', async () => {
    const { ask } = await setUp({ URL_BASE: '/base' });
    const fresh = await ask('POST /base/api/v1/auth/login', { body: OWNER });
    const stale = 'teasarr_session=stale';
    const status = async (cookie: string) =>
      (await ask('GET /base/api/v1/media', { cookie })).status;

    expect(fresh.headers['set-cookie']![0]).toContain('; Path=/base;');
    expect(await status(`${stale}; ${fresh.cookie}`)).toBe(200);
    expect(await status(`${fresh.cookie}; ${stale}`)).toBe(200);

    const { headers } = await ask('POST /base/api/v1/auth/logout', { cookie: fresh.cookie });
    const cleared = headers['set-cookie']!.map(
      (cookie) => /Max-Age=0; Path=([^;]+)/.exec(cookie)?.[1],
    );
    expect([cleared, await status(fresh.cookie)]).toEqual([['/base', '/'], 401]);
  });

  it('follows the browser to a new URL base', async () => {
    const { ask, login } = await setUp();
    const { cookie } = await login();
    const { headers } = await ask('PATCH /api/v1/settings', { cookie, body: { urlBase: 'new' } });
    expect(headers['set-cookie']![0]).toMatch(new RegExp(`^${cookie};.* Path=/new;`));
  });
});

describe('guessing', () => {
  const wrong = { ...OWNER, password: 'wrong' };

  it('is stopped for a while, whatever forwarding header comes with it', async () => {
    const { login } = await setUp();
    const guesses = Array.from({ length: 8 }, (_, n) =>
      login({ body: wrong, 'x-forwarded-for': `203.0.113.${n}` }),
    );
    const statuses = (await Promise.all(guesses)).map(({ status }) => status);
    expect(statuses.sort()).toEqual([401, 401, 401, 401, 401, 429, 429, 429]);

    const refused = await login({ 'x-forwarded-for': '192.168.1.5' });
    expect([refused.status, Number(refused.headers['retry-after']) > 0]).toEqual([429, true]);
    skipAhead(5 * 60_000);
    expect((await login()).status).toBe(200);
  });

  it('behind a named proxy stops only the client that guessed', async () => {
    const { login } = await setUp({ TRUSTED_PROXIES: '127.0.0.1' });
    for (let n = 0; n < 5; n++)
      await login({ body: wrong, 'x-forwarded-for': `10.0.0.${n}, 203.0.113.9` });

    expect((await login({ 'x-forwarded-for': '10.0.0.9, 203.0.113.9' })).status).toBe(429);
    expect((await login({ 'x-forwarded-for': '203.0.113.10' })).status).toBe(200);
  });
});

describe('other ways in', () => {
  it('takes the API key until it is replaced, and shows neither', async () => {
    const { admits, call, ask } = await setUp(
      { API_KEY: '' },
      tempFolder({ '.env': `API_KEY=${API_KEY}` }),
    );
    const apiKey = 'f'.repeat(32);
    expect((await call('PUT', '/auth/api-key', { apiKey })).status).toBe(204);

    expect(await admits({ 'x-api-key': API_KEY })).toBe(false);
    const { status, body } = await ask('GET /api/v1/settings', { 'x-api-key': apiKey });
    expect([status, JSON.stringify(body).includes(apiKey)]).toEqual([200, false]);
  });

  it('takes a user from a header only when the proxy is named', async () => {
    const header = { 'remote-user': 'owner' };
    expect(await (await setUp()).admits(header)).toBe(false);
    expect(await (await setUp({ AUTH_PROXIES: '127.0.0.1' })).admits(header)).toBe(true);

    const other = await setUp({ AUTH_PROXIES: '192.0.2.7' });
    expect(await other.admits({ ...header, 'x-forwarded-for': '192.0.2.7' })).toBe(false);
  });

  it('lets everyone in when sign-in is off, with a warning', async () => {
    const { ask } = await setUp({ WEBUI_DISABLE_AUTH: 'True' });
    expect((await ask('GET /api/v1/system')).body.warnings).toEqual([
      expect.stringContaining('Sign-in is turned off'),
    ]);
  });

  it('resets the password from a terminal, while the server runs', async () => {
    const { login, admits, dataFolder } = await setUp();
    const { cookie } = await login();
    const { stdout } = await teasarr(['reset-password'], { APP_DATA_DIR: dataFolder });
    const password = /Password: +(\S+)/.exec(stdout)![1];

    await expect.poll(() => admits({ cookie })).toBe(false);
    expect((await login({ body: { username: 'owner', password } })).status).toBe(200);
  });

  it('says so when the environment fixes the password', async () => {
    const environment = { APP_DATA_DIR: tempFolder(), WEBUI_PASSWORD: 'fixed' };
    const result = await teasarr(['reset-password', '--stdin'], environment, {
      input: 'long enough\n',
    });
    expect(result).toMatchObject({
      exitCode: 1,
      all: expect.stringContaining('set in the environment'),
    });
  });
});
