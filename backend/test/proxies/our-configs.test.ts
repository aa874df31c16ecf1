import { describe, expect, it } from 'vitest';
import { API_KEY } from '../api-client.js';
import { visit } from '../visitor.js';
import { REAL_PROXIES, startProxy } from './set-ups.js';
import { startSharedServer } from './shared-server.js';

const teasarr = await startSharedServer();

describe.each(REAL_PROXIES)('our config for %s', (proxy) => {
  it.each(['', '/apps/trailers.v2', '/movies'])(
    'passes the proxy check at "%s", with no URL base',
    async (prefix) => {
      teasarr.settings.update({ urlBase: '', trustedProxies: '127.0.0.1' });
      const { base, port, host } = await startProxy(
        { proxy, config: 'ours', prefix },
        teasarr.port,
      );
      const check = await visit(port, `POST ${prefix}/api/v1/proxy/check`, {
        ...{ host, 'x-api-key': API_KEY },
        body: { address: base },
      });
      expect(check.body).toEqual({
        ...{ prefix, host, scheme: 'http', client: '127.0.0.1', findings: [] },
        proxy: { address: '127.0.0.1', trusted: true },
      });
    },
  );

  it.each(['', '/teasarr'])('lets a large upload through at "%s"', async (prefix) => {
    const { port, host } = await startProxy({ proxy, config: 'ours', prefix }, teasarr.port);
    const { body } = await visit(port, `POST ${prefix}/api/v1/profiles/import`, {
      ...{ host, 'x-api-key': API_KEY },
      body: { text: ' '.repeat(2_000_000) },
    });
    expect(body.code).toBe('too-large');
  });

  it('adds the closing slash, and leaves the rest of the site alone', async () => {
    const setUp = { proxy, config: 'ours', prefix: '/teasarr' } as const;
    const { base, port, host } = await startProxy(setUp, teasarr.port);
    const { status, headers } = await visit(port, 'GET /teasarr', { host });
    expect([status, new URL(headers.location!, base).href]).toEqual([308, base]);
    expect((await visit(port, 'GET /teasarr-other/status', { host })).body).not.toMatch(
      /healthy|<base/,
    );
  });
});
