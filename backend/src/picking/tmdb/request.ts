import { readBody } from '../../connections/network.js';
import { badReply, refusal, unreachable, type Fault } from './faults.js';
import { errorReply } from './replies.js';

const TIMEOUT = 10_000;
const MAX_REPLY_BYTES = 4 * 1024 * 1024;
const JWT = /^[\w-]+\.[\w-]+\.[\w-]+$/;

export interface Access {
  url: string;
  /** A v3 key, or a read access token. */
  key: string;
}

/** One request. `json` is undefined for something that TMDB does not have. */
export async function request(
  { url, key }: Access,
  path: string,
  signal?: AbortSignal,
): Promise<{ json: unknown } | Fault> {
  const address = new URL(`${url}/${path}`);
  const headers = new Headers({ accept: 'application/json' });
  // Each is refused in the other's place.
  if (JWT.test(key)) headers.set('authorization', `Bearer ${key}`);
  else address.searchParams.set('api_key', key);

  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(new DOMException('', 'TimeoutError')), TIMEOUT);
  try {
    const response = await fetch(address, {
      headers,
      // So that the key goes to this address and no other.
      redirect: 'manual',
      signal: signal ? AbortSignal.any([signal, timeout.signal]) : timeout.signal,
    });
    if (!response.ok && response.status !== 404) {
      await response.body?.cancel();
      return refusal(response);
    }
    const json: unknown = JSON.parse((await readBody(response, MAX_REPLY_BYTES)).toString());
    if (response.ok) return { json };
    // Another server's 404 says nothing of the title.
    return errorReply.safeParse(json).success ? { json: undefined } : refusal(response);
  } catch (error) {
    signal?.throwIfAborted();
    if (!(error instanceof SyntaxError)) return unreachable(error, url, key);
    return { problem: badReply('it is not JSON, or is over 4 MB'), mayPass: false };
  } finally {
    clearTimeout(timer);
  }
}
