import { z } from 'zod';
import { Problem } from '../../problem.js';
import { readJsonArray } from '../json-array.js';
import { bodyOf, networkCause, readBody } from '../network.js';

const REPLY_TIMEOUT = 10_000;
/** Radarr builds its whole list before it sends a byte, which takes minutes on a small NAS. */
const LIST_TIMEOUT = 10 * 60_000;
const MAX_REPLY_BYTES = 32 * 1024 * 1024;

/** Speaks API v3 of Radarr and Sonarr, and turns each way in which it fails into a named fault. */
export class ArrClient {
  constructor(
    private readonly app: string,
    private readonly url: string,
    private readonly apiKey: string,
  ) {}

  async get<Shape>(path: string, schema: z.ZodType<Shape>, signal?: AbortSignal): Promise<Shape> {
    try {
      const response = await this.requestJson(path, within(REPLY_TIMEOUT, signal));
      return schema.parse(JSON.parse((await readBody(response, MAX_REPLY_BYTES)).toString()));
    } catch (error) {
      throw this.explain(error, path, signal);
    }
  }

  async *list(path: string, signal: AbortSignal): AsyncGenerator<unknown[]> {
    try {
      yield* readJsonArray(bodyOf(await this.requestJson(path, within(LIST_TIMEOUT, signal))));
    } catch (error) {
      throw this.explain(error, path, signal);
    }
  }

  async image(path: string): Promise<Buffer | undefined> {
    try {
      const response = await this.request(path, within(REPLY_TIMEOUT));
      if (response.ok) return await readBody(response, MAX_REPLY_BYTES);
      await response.body?.cancel();
      return undefined;
    } catch (error) {
      throw this.explain(error, path);
    }
  }

  private request(path: string, signal: AbortSignal): Promise<Response> {
    // A redirect is never followed, so that the key goes to this address and no other.
    return fetch(`${this.url}/api/v3/${path}`, {
      headers: { 'x-api-key': this.apiKey, accept: 'application/json' },
      redirect: 'manual',
      signal,
    });
  }

  private async requestJson(path: string, signal: AbortSignal): Promise<Response> {
    const response = await this.request(path, signal);
    if (response.ok && response.headers.get('content-type')?.includes('json')) return response;
    await response.body?.cancel();
    throw this.refusal(response);
  }

  private refusal({ status, headers }: Response): Problem {
    const { app, url } = this;
    if (status === 401 || status === 403) {
      const message = `${app} refused the API key. Copy it from Settings > General in ${app}.`;
      return new Problem('invalid', message, { code: 'wrong-key', field: 'apiKey' });
    }
    if (status === 503) {
      return fault('starting', `${app} is starting up or is down (HTTP 503). Try again shortly.`);
    }
    if (status >= 500 || status === 429) {
      return fault('service-error', `${app} answered with HTTP ${status}. Its log may say why.`);
    }
    const moved = movedTo(headers.get('location'), url);
    if (moved?.origin === new URL(url).origin) {
      return fault('url-base-missing', `${app} has a URL base. Use the address ${moved.url}.`);
    }
    if (moved) return fault('redirected', `${url} redirects. Use the address ${moved.url}.`);
    const answer = status < 300 ? 'a web page' : `HTTP ${status}`;
    return fault(
      'wrong-app',
      `${url} answered with ${answer}, not with ${app}'s API. Check the port and the URL base, ` +
        'and that no sign-in page stands in front of it.',
    );
  }

  private explain(error: unknown, path: string, signal?: AbortSignal): unknown {
    if (error instanceof Problem || signal?.aborted) return error;
    if (error instanceof SyntaxError || error instanceof z.ZodError) {
      const cause = error instanceof z.ZodError ? 'it has an unexpected shape' : error.message;
      return fault('bad-reply', `Cannot read ${this.app}'s reply to /${path}: ${cause}.`);
    }
    const hint = /^(localhost|127\.|\[::1\])/.test(new URL(this.url).hostname)
      ? ' In Docker, localhost is Teasarr’s own container: use the service name or LAN address.'
      : '';
    const message = `Cannot reach ${this.app} at ${this.url}: ${networkCause(error)}.${hint}`;
    return fault('unreachable', message);
  }
}

function fault(code: string, message: string): Problem {
  return new Problem('invalid', message, { code, field: 'url' });
}

/** The service's address according to a redirect, unless that leads to a sign-in page. */
function movedTo(location: string | null, from: string) {
  if (!location || !URL.canParse(location, from)) return undefined;
  const { origin, pathname } = new URL(location, from);
  const api = pathname.indexOf('/api/v3/');
  return api < 0 ? undefined : { origin, url: origin + pathname.slice(0, api) };
}

function within(milliseconds: number, signal?: AbortSignal): AbortSignal {
  // On Node 20, AbortSignal.timeout() inside AbortSignal.any() can be collected before it fires.
  const timeout = new AbortController();
  const reason = new DOMException('Timed out', 'TimeoutError');
  setTimeout(() => timeout.abort(reason), milliseconds).unref();
  return signal ? AbortSignal.any([signal, timeout.signal]) : timeout.signal;
}
