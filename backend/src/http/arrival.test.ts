import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readArrival } from './arrival.js';

const STRANGER = '203.0.113.9';
const seeded = { seed: 7889 };

function arrive(headers: object, peer = '172.18.0.2', trustedProxies = '') {
  const request = { url: '/', peer, headers: { host: 'nas:7889', ...headers } };
  return readArrival(request, { urlBase: '', trustedProxies });
}

it.each([
  ['127.0.0.1', '', true],
  ['::1', '', true],
  ['10.1.2.3', '', true],
  ['172.30.32.2', '', true],
  ['192.168.1.4', '', true],
  ['fd00::4', '', true],
  ['172.32.0.1', '', false],
  ['2001:db8::1', '', false],
  ['', '', false],
  ['192.168.1.4', '10.0.0.0/8', false],
  [STRANGER, `10.0.0.1, ${STRANGER}`, true],
])('trusts "%s" given the list "%s": %s', (peer, list, trusted) => {
  expect(arrive({}, peer, list).peerIsTrusted).toBe(trusted);
});

it.each([
  ['teasarr/', '/teasarr'],
  ['/', ''],
  ['/teasarr, /teasarr/', '/teasarr'],
  ['/apps, /teasarr', '/apps/teasarr'],
  ['//elsewhere.test', ''],
  ['https://elsewhere.test', ''],
  ['/a/../b', ''],
  ['/a"><script>', ''],
  [`/${'a'.repeat(300)}`, ''],
])('reads the prefix header %j as %j', (value, prefix) => {
  expect(arrive({ 'x-forwarded-prefix': value }).prefix).toBe(prefix);
  expect(arrive({ 'x-ingress-path': value }).prefix).toBe(prefix);
});

it('reads past the "(null)" that Apache sends without mod_ssl', () => {
  const headers = { 'x-forwarded-proto': '(null)', 'x-forwarded-host': '(null), Home.test:81' };
  expect(arrive(headers)).toMatchObject({ secure: false, hosts: ['home.test:81', 'nas:7889'] });
});

it('takes the scheme from the proxy nearest the browser', () => {
  expect(arrive({ 'x-forwarded-proto': 'HTTPS, http' }).secure).toBe(true);
});

it.each([
  [`10.0.0.1, ${STRANGER}, 172.18.0.3`, STRANGER],
  [`${STRANGER}:50123`, STRANGER],
  ['[2001:db8::1]:50123', '2001:db8::1'],
  ['192.168.1.4', '192.168.1.4'],
])('finds the client in %j', (hops, client) => {
  expect(arrive({ 'x-forwarded-for': hops }).client).toBe(client);
});

const values = fc.oneof(fc.string(), fc.stringMatching(/^[/a.,"<\\ ]{0,12}$/), fc.ipV4());
const forwarding = fc.record(
  {
    'x-forwarded-for': values,
    'x-forwarded-host': values,
    'x-forwarded-proto': fc.constant('https'),
    'x-forwarded-prefix': values,
    'x-ingress-path': values,
  },
  { requiredKeys: [] },
);

it('lets no header of an untrusted peer change anything', () => {
  const property = fc.property(forwarding, (headers) => {
    expect(arrive(headers, STRANGER)).toEqual(arrive({}, STRANGER));
  });
  fc.assert(property, seeded);
});

it('yields a plain path whatever a trusted proxy sends', () => {
  const property = fc.property(forwarding, (headers) => {
    const { prefix } = arrive(headers);
    expect(prefix).toMatch(/^(\/[\w.~-]+)*$/);
    expect(new URL(`${prefix}/`, 'http://nas.test').href).toBe(`http://nas.test${prefix}/`);
  });
  fc.assert(property, seeded);
});
