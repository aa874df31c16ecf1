import { request as http, type IncomingMessage } from 'node:http';
import { request as https } from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { MEGABYTE } from '../files/size.js';
import { Problem } from '../problem.js';
import { networkCause } from './network-cause.js';
import { Reply } from './reply.js';

export type { Reply };

export interface RequestOptions {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  /** Milliseconds for one try, to the last byte of the reply. */
  timeout?: number;
  maxBytes?: number;
  /** Accepts any certificate. */
  insecure?: boolean;
  /** Only for what is safe to repeat: asks again after a 429 or 503 with a short Retry-After. */
  retry?: boolean;
  signal?: AbortSignal;
}

const TRIES = 3;
const LONGEST_WAIT_SECONDS = 10;
const MAX_REDIRECTS = 5;

/**
 * Calls an outside service. A redirect is never followed, so a credential goes to this address and
 * no other. Failures name only the origin, since a path or query may hold a secret.
 */
export async function request(url: string | URL, options: RequestOptions = {}): Promise<Reply> {
  for (let tries = 1; ; tries++) {
    const reply = await send(new URL(url), options);
    const wait = reply.status === 429 || reply.status === 503 ? reply.retryAfterSeconds : undefined;
    if (!options.retry || tries === TRIES) return reply;
    if (wait === undefined || wait > LONGEST_WAIT_SECONDS) return reply;
    reply.discard();
    await sleep(wait * 1000, undefined, { signal: options.signal });
  }
}

/** Gets a file that needs no credential, and so may be redirected, though never from https to http. */
export async function requestPublic(
  url: string,
  options: Pick<RequestOptions, 'timeout' | 'maxBytes' | 'signal'>,
): Promise<Reply> {
  let address = new URL(url);
  for (let redirects = 0; ; redirects++) {
    const reply = await request(address, options);
    const location = reply.status >= 300 && reply.status < 400 && reply.headers.get('location');
    const next = location && URL.parse(location, address.href);
    if (!next || redirects === MAX_REDIRECTS) return reply;
    if (next.protocol !== 'https:' && next.protocol !== address.protocol) return reply;
    reply.discard();
    address = next;
  }
}

function send(url: URL, options: RequestOptions): Promise<Reply> {
  const { method = 'GET', body, signal, timeout = 10_000, maxBytes = 32 * MEGABYTE } = options;
  const explain = (error: unknown): unknown => {
    if (signal?.aborted) return signal.reason;
    const message = `Cannot reach ${url.origin}: ${networkCause(error)}.`;
    return new Problem('unavailable', message, { code: 'unreachable', cause: error });
  };

  return new Promise<Reply>((resolve, reject) => {
    let incoming: IncomingMessage | undefined;
    const outgoing = (url.protocol === 'https:' ? https : http)(url, {
      method,
      headers: { 'user-agent': 'Teasarr', ...options.headers },
      rejectUnauthorized: !options.insecure,
      // A kept socket may have been closed by the service, which would fail a healthy call.
      agent: false,
      signal,
    });
    const timer = setTimeout(() => {
      (incoming ?? outgoing).destroy(new DOMException('Timed out', 'TimeoutError'));
    }, timeout).unref();
    outgoing.on('close', () => clearTimeout(timer));
    outgoing.on('error', reject);
    outgoing.on('response', (message) => {
      incoming = message;
      resolve(new Reply(message, maxBytes, explain));
    });
    outgoing.end(body);
  }).catch((error: unknown) => {
    throw explain(error);
  });
}
