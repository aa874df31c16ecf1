import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Settings } from '../config/settings.js';
import { proxyConfig } from './proxy-configs.js';
import { isProxied, proxyFindings } from './proxy-findings.js';
import {
  addressSchema,
  browserViewSchema,
  PROXIES,
  proxyCheckSchema,
  proxyConfigsSchema,
} from './proxy-schemas.js';

const tags = ['System'];

/** Both take a body, because firewalls in front of proxies often refuse a URL in a query. */
export const proxyRoutes: FastifyPluginAsyncZod<{ settings: Settings }> = async (
  api,
  { settings },
) => {
  api.post(
    '/proxy/check',
    {
      schema: {
        tags,
        summary: 'How this request arrived, and what is wrong with the proxy',
        body: browserViewSchema,
        response: { 200: proxyCheckSchema },
      },
    },
    ({ arrival, headers, body }) => {
      const { trustedProxies } = settings.current;
      const proxy = { address: arrival.peer, trusted: arrival.peerIsTrusted };
      return {
        prefix: arrival.prefix,
        scheme: arrival.secure ? ('https' as const) : ('http' as const),
        host: arrival.hosts[0] ?? null,
        client: arrival.client,
        proxy: isProxied(headers) ? proxy : null,
        findings: proxyFindings({ ...body, arrival, headers, trustedProxies }),
      };
    },
  );

  api.post(
    '/proxy/configs',
    {
      schema: {
        tags,
        summary: 'A config for each proxy, filled in for an address',
        body: z.object({ address: addressSchema }),
        response: { 200: proxyConfigsSchema },
      },
    },
    async ({ body, socket }) => {
      const upstream = `teasarr:${socket.localPort}`;
      const configs = PROXIES.map(async (proxy) => [
        proxy,
        await proxyConfig(proxy, body.address, upstream),
      ]);
      return proxyConfigsSchema.parse(Object.fromEntries(await Promise.all(configs)));
    },
  );
};
