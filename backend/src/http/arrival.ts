import type { IncomingHttpHeaders } from 'node:http';
import type { SettingValues } from '../config/definitions.js';
import { normalisePrefix } from '../config/url-base.js';
import { isAmong, PRIVATE_RANGES } from './addresses.js';
import { route, type Routing } from './prefix.js';

/** How a request reached us, once what any trusted proxy says is taken into account. */
export interface Arrival extends Routing {
  /** The other end of the socket: the client, or the last proxy. */
  peer: string;
  peerIsTrusted: boolean;
  client: string;
  secure: boolean;
  /** The names that the browser may have used for us, with or without their ports. */
  hosts: string[];
  throttleKey: string;
  isOnPrivateNetwork: boolean;
}

declare module 'fastify' {
  interface FastifyRequest {
    readonly arrival: Arrival;
  }
}

export function readArrival(
  { url, headers, peer }: { url: string; headers: IncomingHttpHeaders; peer: string },
  { urlBase, trustedProxies }: Pick<SettingValues, 'urlBase' | 'trustedProxies'>,
): Arrival {
  const isTrusted = (address: string): boolean =>
    isAmong(trustedProxies || PRIVATE_RANGES, address);
  const peerIsTrusted = isTrusted(peer);
  const forwarded = peerIsTrusted ? headers : {};

  const hops = [...listOf(headers['x-forwarded-for']).map(withoutPort), peer];
  const client = hops.findLast((address) => !isTrusted(address)) ?? hops[0] ?? peer;
  const claimed = [...hops, ...listOf(headers['x-real-ip'])];
  return {
    ...route(url, urlBase, forwardedPrefix(forwarded) ?? ''),
    peer,
    peerIsTrusted,
    client,
    secure: listOf(forwarded['x-forwarded-proto'])[0]?.toLowerCase() === 'https',
    hosts: [...listOf(forwarded['x-forwarded-host']), ...listOf(headers.host)].map((host) =>
      host.toLowerCase(),
    ),
    // By default anyone on the LAN is trusted as a proxy, and could name a new client each time.
    throttleKey: trustedProxies && !isTrusted(client) ? client : peer,
    // Every address counts here, trusted or not, so a forged one can only make this stricter.
    isOnPrivateNetwork: claimed.every((address) => isAmong(PRIVATE_RANGES, address)),
  };
}

/** Undefined if a header is there but is not a plain path. */
export function forwardedPrefix(headers: IncomingHttpHeaders): string | undefined {
  // Traefik appends a value for each prefix that it strips, and may be told to repeat one.
  const values = listOf(headers['x-ingress-path'] ?? headers['x-forwarded-prefix']);
  const parts = values.map((value) =>
    value.startsWith('//') ? undefined : normalisePrefix(value),
  );
  return parts.includes(undefined) ? undefined : normalisePrefix([...new Set(parts)].join(''));
}

/** Apache without mod_ssl fills some of these headers with "(null)". */
export function listOf(header: string | string[] | undefined): string[] {
  return String(header ?? '')
    .split(',')
    .map((value) => value.trim())
    .filter((value) => value !== '' && value !== '(null)');
}

function withoutPort(address: string): string {
  return address.replace(/^([\d.]+):\d+$|^\[(.+)\](?::\d+)?$/, '$1$2');
}
