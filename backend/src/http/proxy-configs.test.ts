import { expect, it } from 'vitest';
import { proxyConfig } from './proxy-configs.js';
import { addressSchema, PROXIES } from './proxy-schemas.js';

const fill = (proxy, address: string) => proxyConfig(proxy, addressSchema.parse(address), 'nas:81');

it.each(PROXIES)('leaves no placeholder in the configs for %s', async (proxy) => {
  for (const address of ['home.test', 'home.test/clips']) {
    const config = await fill(proxy, address);
    expect(config).toContain('home.test');
    expect(config).toContain('http://nas:81');
    expect(config).not.toMatch(/example\.com|\/teasarr|7889/);
    expect(config.includes('/clips')).toBe(address.includes('/clips'));
  }
});

it.each([
  ['nginx', ' Home.test ', 'listen 443 ssl;'],
  ['nginx', 'http://home.test', 'listen 80;'],
  ['apache', 'https://home.test:8443', '<VirtualHost *:8443>'],
  ['caddy', 'https://home.test:8443', '\nhome.test:8443 {'],
  ['traefik', 'home.test/v1.2', "regex: '^(https?://[^/]+)/v1[.]2(\\?.*)?$'"],
  ['traefik', 'teasarr.test/example.com', 'Host(`teasarr.test`) && (Path(`/example.com`)'],
])('fills in %s for %j', async (proxy, address, line) => {
  expect(await fill(proxy, address)).toContain(line);
});

it.each(['', 'ftp://home.test', 'http://a;b{}', 'http://a`b', 'home.test/a b', 'home.test/$x'])(
  'refuses the address %j',
  (address) => {
    expect(addressSchema.safeParse(address).error?.message).toContain('Enter an address such as');
  },
);
