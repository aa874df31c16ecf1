import { expect, it } from 'vitest';
import { readArrival } from './arrival.js';
import { proxyFindings } from './proxy-findings.js';
import { addressSchema } from './proxy-schemas.js';

const PROXY = '172.18.0.2';
const SOUND = {
  host: 'home.test',
  'x-forwarded-for': '203.0.113.9',
  'x-forwarded-proto': 'https',
  'x-forwarded-prefix': '/t',
};

function check({
  at = 'https://home.test/t/',
  trustedProxies = PROXY,
  transport,
  ...changed
}: any) {
  const headers = JSON.parse(JSON.stringify({ ...SOUND, ...changed }));
  const arrival = readArrival({ url: '/', headers, peer: PROXY }, { urlBase: '', trustedProxies });
  const address = addressSchema.parse(at);
  return proxyFindings({ address, transport, arrival, headers, trustedProxies });
}

const NO_HEADERS = {
  'x-forwarded-for': undefined,
  'x-forwarded-proto': undefined,
  'x-forwarded-prefix': undefined,
};

it.each([
  { transport: 'websocket' },
  { host: 'home.test:443' },
  { host: 'teasarr:7889', 'x-forwarded-host': 'home.test' },
  { ...NO_HEADERS, at: 'http://[fd00::4]:7889/', host: '[fd00::4]:7889', trustedProxies: '' },
  { ...NO_HEADERS, at: 'http://home.test/', trustedProxies: '10.0.0.1' },
])('finds nothing wrong with %j', (change) => {
  expect(check(change)).toEqual([]);
});

it.each([
  ['untrusted-proxy', { trustedProxies: '10.0.0.1' }, PROXY],
  ['invalid-prefix', { 'x-forwarded-prefix': '/<t>' }, 'X-Forwarded-Prefix is not'],
  ['invalid-prefix', { 'x-ingress-path': '/a b' }, 'X-Ingress-Path is not'],
  ['wrong-prefix', { 'x-forwarded-prefix': undefined }, 'X-Forwarded-Prefix: /t'],
  ['wrong-prefix', { at: 'https://home.test/' }, 'no prefix header'],
  ['wrong-scheme', { 'x-forwarded-proto': '(null)' }, 'not marked Secure'],
  ['wrong-scheme', { at: 'http://home.test/t' }, 'refuses its cookie'],
  ['unencrypted', { at: 'http://home.test/t', 'x-forwarded-proto': 'http' }, 'over https'],
  ['wrong-host', { host: 'teasarr:7889' }, 'sees teasarr:7889'],
  ['wrong-port', { at: 'https://home.test:8443/t' }, 'asked for home.test:8443'],
  ['no-client-address', { 'x-forwarded-for': undefined }, 'X-Forwarded-For'],
  ['no-websocket', { transport: 'sse' }, 'upgrade WebSockets'],
  ['no-live-updates', { transport: 'none' }, 'buffering'],
  ['proxy-not-named', { trustedProxies: '' }, `Enter ${PROXY}`],
])('reports only %s for %j', (code, change, words) => {
  const findings = check(change);
  expect(findings).toMatchObject([{ code }]);
  expect(`${findings[0].message} ${findings[0].remedy}`).toContain(words);
});

it('notices an https proxy that sends no headers at all', () => {
  const findings = check({ ...NO_HEADERS, at: 'https://home.test/' });
  expect(findings.map(({ code }) => code)).toEqual(['wrong-scheme', 'no-client-address']);
});
