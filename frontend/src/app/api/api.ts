import { Injectable } from '@angular/core';
import { Subject } from 'rxjs';
import { errorFromReply, unreachable } from './api-error';

type Parameters = Record<string, string | number | boolean | undefined>;

/** The app can be served under any prefix, so every address starts from `<base href>`. */
export function apiUrl(path: string, parameters: Parameters = {}): URL {
  const url = new URL(`api/v1/${path}`, document.baseURI);
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== undefined) url.searchParams.set(name, String(value));
  }
  return url;
}

/** JSON over HTTP. Every failure is an `ApiError`. */
@Injectable({ providedIn: 'root' })
export class Api {
  /** Fires when the server wants a sign-in. */
  readonly refused = new Subject<void>();

  get<T>(path: string, parameters?: Parameters): Promise<T> {
    return this.send('GET', apiUrl(path, parameters));
  }

  post<T>(path: string, body?: object, parameters?: Parameters): Promise<T> {
    return this.send('POST', apiUrl(path, parameters), body);
  }

  put<T>(path: string, body: object, parameters?: Parameters): Promise<T> {
    return this.send('PUT', apiUrl(path, parameters), body);
  }

  patch<T>(path: string, body: object): Promise<T> {
    return this.send('PATCH', apiUrl(path), body);
  }

  delete(path: string, parameters?: Parameters): Promise<void> {
    return this.send('DELETE', apiUrl(path, parameters));
  }

  private async send<T>(method: string, url: URL, body?: object): Promise<T> {
    const isFile = body instanceof Blob;
    const type = isFile ? 'application/octet-stream' : 'application/json';
    const reply = await fetch(url, {
      method,
      // The first header shows that a request is ours where a proxy hides the page's host or port.
      headers: { 'X-Requested-With': 'fetch', ...(body && { 'Content-Type': type }) },
      body: isFile ? body : body && JSON.stringify(body),
    }).catch(() => {
      throw unreachable();
    });
    if (reply.status === 204) return undefined as T;

    const json: unknown = await reply.json().catch(() => undefined);
    if (reply.ok && json !== undefined) return json as T;
    if (reply.status === 401 && !url.pathname.endsWith('/auth/status')) this.refused.next();
    throw errorFromReply(reply.status, json);
  }
}
