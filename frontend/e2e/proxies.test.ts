import { describe, expect, it } from 'vitest';
import { REAL_PROXIES, startProxy, type SetUp } from '../../backend/test/proxies/set-ups.js';
import { BASE, OWNER, startSharedServer } from '../../backend/test/proxies/shared-server.js';
import { startStrippingProxy } from '../../backend/test/proxies/stripping-proxy.js';
import { openBrowser, playTrailer, signIn } from './browser.js';

const teasarr = await startSharedServer();

/** Chromium logs this itself where a proxy does not upgrade, and no page can prevent it. */
const REFUSED_HANDSHAKE = /^WebSocket connection to '\S+\/api\/v1\/live' failed: .*handshake.* 400/;

/** Signs in from a deep link, reloads it, sees the poster and a live update, and plays the trailer. */
async function expectEverythingToWork(base: string, transport: 'websocket' | 'sse') {
  const { page, faults } = await openBrowser(base);
  await page.goto('movies/1');
  await signIn(page, OWNER);
  expect(page.url()).toBe(`${base}movies/1`);

  await page.reload();
  expect(await page.locator('[data-live]').getAttribute('data-live')).toBe(transport);
  const posterWidth = await page
    .locator('app-poster img')
    .evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth));
  expect(posterWidth).toBe(320);
  expect(await playTrailer(page)).toBe(320);

  const monitored = !(await teasarr.get('/media/1')).monitored;
  await page.getByRole('switch', { name: 'Monitored', checked: !monitored }).waitFor();
  await teasarr.patch('/media/1', { monitored });
  await page.getByRole('switch', { name: 'Monitored', checked: monitored }).waitFor();

  expect(faults).toEqual(transport === 'sse' ? [expect.stringMatching(REFUSED_HANDSHAKE)] : []);
  return page;
}

describe.each([
  { where: 'on a sub-domain', prefix: '' },
  { where: 'in a sub-directory', prefix: BASE },
])('$where', ({ prefix }) => {
  const setUps = REAL_PROXIES.flatMap((proxy): SetUp[] => [
    { proxy, prefix, config: 'plain' },
    { proxy, prefix, config: 'ours' },
  ]);

  it.each(setUps)('works through $proxy with the $config config', async (setUp) => {
    const { base } = await startProxy(setUp, teasarr.port);
    const upgrades = setUp.config === 'ours' || setUp.proxy === 'caddy';
    await expectEverythingToWork(base, upgrades ? 'websocket' : 'sse');
  });

  it('works through a stand-in for Traefik', async () => {
    const { port } = await startStrippingProxy('traefik', prefix, teasarr.port);
    await expectEverythingToWork(`http://home.test:${port}${prefix}/`, 'websocket');
  });

  it('works with no proxy', () =>
    expectEverythingToWork(`http://nas.test:${teasarr.port}${prefix}/`, 'websocket'));
});

it('works over https, with a Secure cookie', async () => {
  const setUp = { proxy: 'nginx', config: 'ours', prefix: BASE, tls: true } as const;
  const { base } = await startProxy(setUp, teasarr.port);
  const page = await expectEverythingToWork(base, 'websocket');
  expect(await page.context().cookies()).toMatchObject([{ secure: true, path: BASE }]);
});

it('works through a stand-in for Home Assistant’s ingress, with no URL base', async () => {
  teasarr.settings.update({ urlBase: '' });
  const prefix = '/api/hassio_ingress/Zk3_x9-Qw7';
  const { port } = await startStrippingProxy('ingress', prefix, teasarr.port);
  await expectEverythingToWork(`http://home.test:${port}${prefix}/`, 'websocket');
});
