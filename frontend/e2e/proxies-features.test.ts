import { expect, it } from 'vitest';
import { startProxy } from '../../backend/test/proxies/set-ups.js';
import { BASE, OWNER, startSharedServer } from '../../backend/test/proxies/shared-server.js';
import { startStrippingProxy } from '../../backend/test/proxies/stripping-proxy.js';
import { openBrowser, signIn } from './browser.js';

const teasarr = await startSharedServer();
const direct = `http://nas.test:${teasarr.port}`;

const nginx = (config: 'ours' | 'plain') =>
  startProxy({ proxy: 'nginx', config, prefix: BASE }, teasarr.port);

async function signedInAt(base: string, path: string) {
  const browser = await openBrowser(base);
  await browser.page.goto(path);
  await signIn(browser.page, OWNER);
  return browser;
}

it.each([
  { config: 'ours', transport: 'websocket' },
  { config: 'plain', transport: 'sse' },
] as const)(
  'reconnects by $transport after a drop, and catches up',
  async ({ config, transport }) => {
    await teasarr.patch('/media/1', { monitored: true });
    const proxy = await nginx(config);
    const { page } = await signedInAt(proxy.base, 'movies/1');
    await page.getByRole('switch', { name: 'Monitored', checked: true }).waitFor();

    await proxy.stop();
    const lost = page.getByText('Connection to Teasarr lost');
    await lost.waitFor();
    await teasarr.patch('/media/1', { monitored: false });
    await proxy.start();

    await page.getByRole('switch', { name: 'Monitored', checked: false }).waitFor();
    expect(await page.locator('[data-live]').getAttribute('data-live')).toBe(transport);
    expect(await lost.count()).toBe(0);
  },
);

it('keeps the manifest and the API docs inside a stripped prefix', async () => {
  const { port, requests } = await startStrippingProxy('traefik', BASE, teasarr.port);
  const base = `http://home.test:${port}${BASE}/`;
  const { page, faults } = await signedInAt(base, `http://home.test:${port}${BASE}`);

  const devTools = await page.context().newCDPSession(page);
  const { url, data, errors } = await devTools.send('Page.getAppManifest');
  expect([url, errors]).toEqual([`${base}manifest.webmanifest`, []]);
  const { start_url, scope, icons } = JSON.parse(data!);
  for (const address of [start_url, scope, ...icons.map(({ src }) => src)]) {
    expect(new URL(address, url).href).toContain(base);
  }
  // An authenticating proxy would turn away a request without cookies.
  const asked = requests.findLast((request) => request.url!.endsWith('.webmanifest'));
  expect(asked?.headers.cookie).toContain('teasarr_session');

  await page.goto('api/v1/docs');
  await page.getByText('For health checks').click();
  await page.getByRole('button', { name: 'Try it out' }).click();
  const [reply] = await Promise.all([
    page.waitForResponse(/\/status$/),
    page.getByRole('button', { name: 'Execute' }).click(),
  ]);
  expect([reply.url(), reply.status()]).toEqual([`${base}status`, 200]);
  expect(await page.locator('.topbar').count()).toBe(0);
  expect(faults).toEqual([]);
  expect(requests.filter((request) => !request.url!.startsWith(BASE))).toEqual([]);
});

it('follows a new URL base from General settings, still signed in', async () => {
  const { page, faults } = await signedInAt(`${direct}/`, `${BASE}/settings/general`);
  for (const [typed, prefix] of [
    ['https://example.com/apps/trailers/', '/apps/trailers'],
    ['', ''],
  ]) {
    await page.getByLabel('URL base').fill(typed);
    await page.getByRole('button', { name: 'Save' }).click();
    await page.waitForURL(`${direct}${prefix}/settings/general`);
    await expect.poll(() => page.getByLabel('URL base').inputValue()).toBe(prefix);
    await page.locator('[data-live=websocket]').waitFor();
  }
  expect(faults).toEqual([]);

  await page.getByLabel('URL base').fill('/movies');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByText("one of Teasarr's own paths").waitFor();
});

it('says what is wrong with a proxy, and copies a config over plain http', async () => {
  const { base, port } = await nginx('plain');
  const { page } = await signedInAt(base, 'settings/proxy');
  await page.getByText('WebSockets do not get through').waitFor();
  await page.getByText(`asked for home.test:${port}, but Teasarr sees home.test.`).waitFor();
  expect(await page.locator('dd').allInnerTexts()).toEqual([
    ...['http', 'home.test', BASE],
    ...['127.0.0.1', '127.0.0.1, trusted', 'Server-sent events'],
  ]);
  const config = page.getByRole('region', { name: 'Config' });
  expect(await config.innerText()).toContain('server_name home.test;');

  const address = page.getByLabel('Public address');
  await address.fill('https://two words');
  await address.press('Enter');
  await page.getByText('Enter an address such as').waitFor();
  await address.fill('https://media.example.org/clips');
  await address.press('Enter');
  await page.getByRole('combobox', { name: 'Proxy' }).selectOption('Caddy');
  await config.getByText('handle_path /clips/*').waitFor();

  await page.getByRole('button', { name: 'Copy' }).click();
  await address.clear();
  await address.press('ControlOrMeta+V');
  expect(await address.inputValue()).toContain('media.example.org {');
});
