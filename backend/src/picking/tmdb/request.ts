import { formatSize, MEGABYTE } from '../../files/size.js';
import { request } from '../../outside/request.js';
import { Problem } from '../../problem.js';
import { badReply, refusal, unreachable, type Fault } from './faults.js';
import { errorReply } from './replies.js';

const MAX_REPLY_BYTES = 4 * MEGABYTE;
const JWT = /^[\w-]+\.[\w-]+\.[\w-]+$/;

export interface Access {
  url: string;
  /** A v3 key, or a read access token. */
  key: string;
}

/** One request. `json` is undefined for something that TMDB does not have. */
export async function askOnce(
  { url, key }: Access,
  path: string,
  signal?: AbortSignal,
): Promise<{ json: unknown } | Fault> {
  const address = new URL(`${url}/${path}`);
  const headers: Record<string, string> = { accept: 'application/json' };
  // Each is refused in the other's place.
  if (JWT.test(key)) headers['authorization'] = `Bearer ${key}`;
  else address.searchParams.set('api_key', key);

  try {
    const reply = await request(address, { headers, signal, maxBytes: MAX_REPLY_BYTES });
    if (!reply.ok && reply.status !== 404) {
      reply.discard();
      return refusal(reply);
    }
    const json = await reply.json();
    if (reply.ok) return { json };
    // Another server's 404 says nothing of the title.
    return errorReply.safeParse(json).success ? { json: undefined } : refusal(reply);
  } catch (error) {
    if (signal?.aborted || !(error instanceof Problem)) throw error;
    if (error.code === 'unreachable') return unreachable(error.cause, url);
    const problem = badReply(`it is not JSON, or is over ${formatSize(MAX_REPLY_BYTES)}`);
    return { problem, mayPass: false };
  }
}
