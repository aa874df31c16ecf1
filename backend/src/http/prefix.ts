import { startsWithOwnPath } from '../config/url-base.js';

export interface Routing {
  /** What stands before our own paths in the browser's address bar: `` or `/a/b`. */
  prefix: string;
  /** The request's path and query without it. */
  url: string;
  /** The address was the prefix alone, without its closing slash. */
  bare: boolean;
}

/**
 * Finds a request's one effective prefix. A proxy that announces a prefix may have kept it in the
 * path (Nginx, Caddy) or stripped it (Apache, Traefik), and a direct hit may carry the URL base.
 */
export function route(url: string, urlBase: string, forwarded: string): Routing {
  // Under a prefix such as /movies the path is taken for ours, so only a proxy that strips works.
  const kept = startsWithOwnPath(forwarded) ? [urlBase] : [urlBase, forwarded];
  const [carried] = kept.filter((each) => carries(url, each)).sort((a, b) => b.length - a.length);
  if (carried === undefined) return { prefix: forwarded, url, bare: false };

  // What the proxy announced lies outside the URL base if it stripped that and left the base.
  const outer = carries(url, forwarded) ? '' : forwarded;
  const rest = url.slice(carried.length);
  const bare = !rest.startsWith('/');
  return {
    prefix: outer.endsWith(carried) ? outer : outer + carried,
    url: bare ? `/${rest}` : rest,
    bare,
  };
}

function carries(url: string, prefix: string): boolean {
  return prefix !== '' && url.startsWith(prefix) && /^([/?]|$)/.test(url.slice(prefix.length));
}
