import { z } from 'zod';
import { request, type Reply, type RequestOptions } from '../outside/request.js';
import { Problem } from '../problem.js';
import { readJsonArray } from './json-array.js';
import { networkCause } from '../outside/network-cause.js';
import type { ServiceSettings } from './schemas.js';

/** Radarr builds its whole list before it sends a byte, which takes minutes on a small NAS. */
const WHOLE_LIST = { timeout: 10 * 60_000, maxBytes: 2e9 };

export interface Service {
  app: string;
  /** What comes between the address and each path, such as `api/v3/`. */
  prefix: string;
  headers: Record<string, string>;
  keyAdvice: string;
}

/** Speaks to a connection's JSON API, and turns each way in which it fails into a named fault. */
export class ServiceClient {
  constructor(
    private readonly service: Service,
    private readonly settings: Pick<ServiceSettings, 'url' | 'verifyTls'>,
  ) {}

  async get<Shape>(
    path: string,
    schema: z.ZodType<Shape>,
    signal?: AbortSignal,
    timeout?: number,
  ): Promise<Shape> {
    try {
      return schema.parse(await (await this.requestJson(path, { signal, timeout })).json());
    } catch (error) {
      throw this.explain(error, path, signal);
    }
  }

  /** Undefined for the service's own 404. A proxy's 404 is a web page, and proves nothing. */
  async find(path: string, signal: AbortSignal): Promise<unknown> {
    try {
      const reply = await this.request(path, { signal });
      const isJson = reply.headers.get('content-type')?.includes('json');
      if (isJson && reply.ok) return await reply.json();
      reply.discard();
      if (isJson && reply.status === 404) return undefined;
      throw this.refusal(reply, path);
    } catch (error) {
      throw this.explain(error, path, signal);
    }
  }

  async *list(path: string, signal: AbortSignal): AsyncGenerator<unknown[]> {
    try {
      yield* readJsonArray((await this.requestJson(path, { ...WHOLE_LIST, signal })).stream());
    } catch (error) {
      throw this.explain(error, path, signal);
    }
  }

  async image(path: string): Promise<Buffer | undefined> {
    try {
      const reply = await this.request(path, { headers: { accept: 'image/*' } });
      if (reply.ok) return await reply.bytes();
      reply.discard();
      return undefined;
    } catch (error) {
      throw this.explain(error, path);
    }
  }

  /** Goes by the status alone, as a success may carry a web page. False for a 404 or a 405. */
  async command(
    method: string,
    path: string,
    signal: AbortSignal,
    json?: object,
  ): Promise<boolean> {
    const content = json && {
      body: JSON.stringify(json),
      headers: { 'content-type': 'application/json' },
    };
    const reply = await this.request(path, { method, signal, ...content }).catch(
      (error: unknown) => {
        throw this.explain(error, path, signal);
      },
    );
    reply.discard();
    if (reply.ok || reply.status === 404 || reply.status === 405) return reply.ok;
    throw this.refusal(reply, path);
  }

  private request(path: string, options: RequestOptions): Promise<Reply> {
    return request(`${this.settings.url}/${this.service.prefix}${path}`, {
      ...options,
      headers: { accept: 'application/json', ...this.service.headers, ...options.headers },
      insecure: this.settings.verifyTls === false,
      retry: true,
    });
  }

  private async requestJson(path: string, options: RequestOptions): Promise<Reply> {
    const reply = await this.request(path, options);
    if (reply.ok && reply.headers.get('content-type')?.includes('json')) return reply;
    reply.discard();
    throw this.refusal(reply, path);
  }

  private refusal({ status, headers }: Reply, path: string): Problem {
    const { app, keyAdvice, prefix } = this.service;
    const { url } = this.settings;
    if (status === 401 || status === 403) {
      const message = `${app} refused the API key. ${keyAdvice}`;
      return new Problem('invalid', message, { code: 'wrong-key', field: 'apiKey' });
    }
    if (status === 503) {
      return fault('starting', `${app} is starting up or is down (HTTP 503). Try again shortly.`);
    }
    if (status >= 500 || status === 429) {
      return fault('service-error', `${app} answered with HTTP ${status}. Its log may say why.`);
    }
    const moved = movedTo(headers.get('location'), url, prefix || path.replace(/\?.*/, ''));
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
    const { app } = this.service;
    const { url } = this.settings;
    if (signal?.aborted) return error;
    if (error instanceof Problem && error.kind !== 'unavailable') return error;
    if (error instanceof Problem && error.code === 'bad-reply') {
      return fault('bad-reply', `Cannot read ${app}'s reply to /${path}. ${error.message}`);
    }
    if (error instanceof SyntaxError || error instanceof z.ZodError) {
      const cause = error instanceof z.ZodError ? 'it has an unexpected shape' : error.message;
      return fault('bad-reply', `Cannot read ${app}'s reply to /${path}: ${cause}.`);
    }
    const hint = /^(localhost|127\.|\[::1\])/.test(new URL(url).hostname)
      ? ' In Docker, localhost is Teasarr’s own container: use the service name or LAN address.'
      : '';
    const cause = networkCause(error instanceof Problem ? error.cause : error);
    const message = `Cannot reach ${app} at ${url}: ${cause}.${hint}`;
    return fault('unreachable', message);
  }
}

function fault(code: string, message: string): Problem {
  return new Problem('invalid', message, { code, field: 'url' });
}

/** The service's address according to a redirect, unless that leads to a sign-in page. */
function movedTo(location: string | null, from: string, apiPath: string) {
  if (!location || !URL.canParse(location, from)) return undefined;
  const { origin, pathname } = new URL(location, from);
  const api = pathname.indexOf(`/${apiPath}`);
  return api < 0 ? undefined : { origin, url: origin + pathname.slice(0, api) };
}
