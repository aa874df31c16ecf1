import type { IncomingHttpHeaders } from 'node:http';
import { forwardedPrefix, listOf, type Arrival } from './arrival.js';
import type { BrowserView, Finding } from './proxy-schemas.js';

interface Evidence extends BrowserView {
  arrival: Arrival;
  headers: IncomingHttpHeaders;
  trustedProxies: string;
}

const FORWARDING = /^x-(forwarded-(for|host|proto|prefix)|ingress-path|real-ip)$/;

export function isProxied(headers: IncomingHttpHeaders): boolean {
  return Object.keys(headers).some((name) => FORWARDING.test(name));
}

/** Compares what the browser sees with what reached the server, and names each cause and remedy. */
export function proxyFindings(evidence: Evidence): Finding[] {
  const { arrival, headers } = evidence;
  // Headers that are ignored explain every other difference, so those are not listed as well.
  const checks =
    isProxied(headers) && !arrival.peerIsTrusted
      ? [untrustedPeer, liveUpdates]
      : [prefix, scheme, host, clientAddress, liveUpdates, wideTrust];
  return checks.flatMap((check) => check(evidence) ?? []);
}

function untrustedPeer({ arrival }: Evidence): Finding {
  return {
    code: 'untrusted-proxy',
    severity: 'fault',
    message: `${arrival.peer} sends forwarding headers but is not trusted, so they are ignored.`,
    remedy: 'If that is your proxy, add its address to “Trusted proxies” in General settings.',
  };
}

function prefix({ address, arrival, headers }: Evidence): Finding | undefined {
  const remedy = address.prefix
    ? `Have the proxy send X-Forwarded-Prefix: ${address.prefix}`
    : 'Have the proxy send no prefix header.';
  if (forwardedPrefix(headers) === undefined) {
    const name = headers['x-ingress-path'] === undefined ? 'X-Forwarded-Prefix' : 'X-Ingress-Path';
    const message = `${name} is not a plain path of letters, digits and - _ . ~, so it is ignored.`;
    return { code: 'invalid-prefix', severity: 'warning', message, remedy };
  }
  if (address.prefix === arrival.prefix) return undefined;
  const message = `Your browser is at ${address.prefix}/, but Teasarr sees ${arrival.prefix}/.`;
  return { code: 'wrong-prefix', severity: 'fault', message, remedy };
}

function scheme({ address, arrival }: Evidence): Finding | undefined {
  if (address.secure !== arrival.secure) {
    return {
      code: 'wrong-scheme',
      severity: address.secure ? 'warning' : 'fault',
      message: address.secure
        ? 'Your browser uses https, but Teasarr sees http, so its cookie is not marked Secure.'
        : 'Your browser uses http, but Teasarr sees https, so the browser refuses its cookie.',
      remedy: `Have the proxy send X-Forwarded-Proto: ${address.secure ? 'https' : 'http'}`,
    };
  }
  if (address.secure || arrival.isOnPrivateNetwork) return undefined;
  return {
    code: 'unencrypted',
    severity: 'fault',
    message: 'You came from outside the private network over http, where passwords can be read.',
    remedy: 'Serve Teasarr over https at the proxy.',
  };
}

function host({ address, arrival }: Evidence): Finding | undefined {
  const wanted = address.port ? `${address.hostname}:${address.port}` : address.hostname;
  const defaultPort = address.secure ? 443 : 80;
  const spellings = [wanted, `${address.hostname}:${address.port || defaultPort}`];
  if (arrival.hosts.some((each) => spellings.includes(each))) return undefined;

  const message = `Your browser asked for ${wanted}, but Teasarr sees ${arrival.hosts[0] ?? 'no host'}.`;
  const remedy = 'Have the proxy pass on the Host header as it came, with its port.';
  return arrival.hosts.some((each) => each.replace(/:\d+$/, '') === address.hostname)
    ? { code: 'wrong-port', severity: 'info', message, remedy }
    : { code: 'wrong-host', severity: 'warning', message, remedy };
}

function clientAddress({ address, arrival, headers }: Evidence): Finding | undefined {
  // Teasarr speaks no TLS, so https means a proxy even if that sends no header at all.
  const behindProxy = isProxied(headers) || address.secure;
  if (!behindProxy || listOf(headers['x-forwarded-for']).length > 0) return undefined;
  return {
    code: 'no-client-address',
    severity: 'warning',
    message: `Every visitor seems to be ${arrival.peer}, the proxy.`,
    remedy: 'Have the proxy send X-Forwarded-For.',
  };
}

function liveUpdates({ transport }: Evidence): Finding | undefined {
  if (transport === 'sse') {
    return {
      code: 'no-websocket',
      severity: 'info',
      message:
        'WebSockets do not get through, so live updates use server-sent events. These work, but over HTTP/1.1 a browser stalls with six tabs open.',
      remedy: 'Have the proxy upgrade WebSockets.',
    };
  }
  if (transport !== 'none') return undefined;
  return {
    code: 'no-live-updates',
    severity: 'fault',
    message: 'Neither WebSockets nor server-sent events get through, so pages do not update.',
    remedy: 'Have the proxy upgrade WebSockets, or stop it from buffering responses.',
  };
}

function wideTrust({ arrival, headers, trustedProxies }: Evidence): Finding | undefined {
  if (trustedProxies || !isProxied(headers)) return undefined;
  return {
    code: 'proxy-not-named',
    severity: 'info',
    message:
      'No proxy is named as trusted, so all its visitors share one limit on failed sign-ins.',
    remedy: `Enter ${arrival.peer} under “Trusted proxies” in General settings.`,
  };
}
