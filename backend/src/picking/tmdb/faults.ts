import { networkCause } from '../../outside/network-cause.js';
import type { Reply } from '../../outside/request.js';
import { codeOf, Problem } from '../../problem.js';

/** Faults that a second try may get past. A timeout is not one: it has cost enough already. */
const PASSING_STATUSES = new Set([429, 500, 502, 503, 504]);
const PASSING_CODES = new Set(['ECONNRESET', 'EPIPE', 'EAI_AGAIN']);
const LONGEST_REST_SECONDS = 3600;

export interface Fault {
  problem: Problem;
  mayPass: boolean;
}

/** Nothing of the reply is quoted, since a mirror may repeat the address, key and all. */
export function refusal({ status, retryAfterSeconds: asked }: Reply): Fault {
  const mayPass = PASSING_STATUSES.has(status);
  const wait = { retryAfterSeconds: asked && Math.min(asked, LONGEST_REST_SECONDS) };
  if (status === 401) {
    const message = 'TMDB refused the key. Copy it again from Settings > API on themoviedb.org.';
    const problem = new Problem('invalid', message, { code: 'wrong-key', field: 'apiKey' });
    return { problem, mayPass };
  }
  if (status === 429) {
    const message = 'TMDB is getting too many requests from this address. Try again shortly.';
    return { problem: new Problem('throttled', message, wait), mayPass };
  }
  if (status >= 500) {
    const message = `TMDB is down (HTTP ${status}). Try again shortly.`;
    const problem = new Problem('unavailable', message, { code: 'service-error', ...wait });
    return { problem, mayPass };
  }
  if (status >= 300 && status < 400) {
    const message = 'TMDB’s address redirects elsewhere. Set TMDB_URL to the final address.';
    return { problem: new Problem('unavailable', message, { code: 'redirected' }), mayPass };
  }
  return { problem: badReply(`it is HTTP ${status}`), mayPass };
}

export function unreachable(error: unknown, url: string): Fault {
  const cause = networkCause(error);
  const message = `Cannot reach TMDB at ${url}: ${cause}. If it is blocked, set TMDB_URL to a mirror.`;
  return {
    problem: new Problem('unavailable', message, { code: 'unreachable' }),
    mayPass: PASSING_CODES.has(codeOf(error) ?? ''),
  };
}

export function badReply(cause: string): Problem {
  const message = `Cannot read TMDB’s reply: ${cause}. Check TMDB_URL, and any filter on the way.`;
  return new Problem('unavailable', message, { code: 'bad-reply' });
}
