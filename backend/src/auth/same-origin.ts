import type { IncomingHttpHeaders } from 'node:http';

/**
 * Whether a request that changes something, or opens a socket, came from one of our own pages.
 * `hosts` are the names that the browser may have used, which proxies pass on imperfectly.
 */
export function isSameOrigin(headers: IncomingHttpHeaders, hosts: string[]): boolean {
  // Browsers state it outright, but only to https addresses and localhost.
  const site = headers['sec-fetch-site'];
  if (site !== undefined) return site === 'same-origin' || site === 'none';

  // Every browser names the origin of such a request; a script need not.
  if (headers.origin === undefined) return true;
  if (!URL.canParse(headers.origin)) return false;
  const { host, hostname, protocol } = new URL(headers.origin);
  const usualPort = protocol === 'https:' ? 443 : 80;
  if (hosts.includes(host) || hosts.includes(`${host}:${usualPort}`)) return true;

  // Another origin cannot send this header or JSON without a preflight, which is never granted.
  // That covers a proxy that replaces the host, and Nginx's `$host`, which drops the port.
  if (headers['x-requested-with'] !== undefined) return true;
  return hosts.includes(hostname) && /^application\/json\b/i.test(headers['content-type'] ?? '');
}
