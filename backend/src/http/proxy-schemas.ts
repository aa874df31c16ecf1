import { z } from 'zod';
import { normalisePrefix } from '../config/url-base.js';

export const PROXIES = ['nginx', 'apache', 'caddy', 'traefik'] as const;

/** Nothing that a proxy's config would read as syntax. */
const HOSTNAME = /^([\w.-]+|\[[\da-f:]+\])$/;

export const addressSchema = z
  .string()
  .max(500)
  .describe('Where a browser finds Teasarr, such as https://example.com/teasarr')
  .transform((text, context) => {
    const url = URL.parse(text.includes('://') ? text : `https://${text.trim()}`);
    const prefix = url ? normalisePrefix(url.pathname) : undefined;
    if (
      url &&
      /^https?:$/.test(url.protocol) &&
      HOSTNAME.test(url.hostname) &&
      prefix !== undefined
    ) {
      return { secure: url.protocol === 'https:', hostname: url.hostname, port: url.port, prefix };
    }
    context.addIssue('Enter an address such as https://example.com/teasarr.');
    return z.NEVER;
  });

export const browserViewSchema = z.object({
  address: addressSchema,
  transport: z.enum(['websocket', 'sse', 'none']).optional().describe('How live events arrive'),
});

const findingSchema = z.object({
  code: z.string().describe('A stable name for the cause'),
  severity: z.enum(['info', 'warning', 'fault']),
  message: z.string(),
  remedy: z.string(),
});

export const proxyCheckSchema = z
  .object({
    prefix: z.string(),
    scheme: z.enum(['http', 'https']),
    host: z.string().nullable(),
    client: z.string(),
    proxy: z
      .object({ address: z.string(), trusted: z.boolean() })
      .nullable()
      .describe('Whoever sent forwarding headers'),
    findings: z.array(findingSchema),
  })
  .meta({ id: 'ProxyCheck' });

export const proxyConfigsSchema = z
  .record(z.enum(PROXIES), z.string())
  .meta({ id: 'ProxyConfigs' });

export type Address = z.infer<typeof addressSchema>;
export type BrowserView = z.infer<typeof browserViewSchema>;
export type Finding = z.infer<typeof findingSchema>;
export type ProxyName = (typeof PROXIES)[number];
