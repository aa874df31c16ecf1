import type { IncomingMessage, ServerResponse } from 'node:http';
import { systemStatus, type ArrApp, type ArrItem } from './arr-records.js';
import { sendJson, serveOnLoopback } from './loopback.js';

export { radarrMovie, sonarrSeries, type ArrItem } from './arr-records.js';

export type ArrFault =
  /** Every request gets the 503 of an app that is starting up. */
  | 'starting'
  /** Every request gets a web page, as from a proxy's sign-in screen. */
  | 'html'
  /** No request is answered. */
  | 'hang'
  /** The connection drops half-way through the list of titles. */
  | 'cut'
  /** The list of titles is empty. */
  | 'empty'
  /** Every API request with the right key gets a 500. */
  | 'error';

export interface ArrOptions {
  app: ArrApp;
  apiKey?: string;
  urlBase?: string;
  rootFolders: string[];
  items?: ArrItem[];
}

export interface Arr {
  /** The address with its URL base. */
  url: string;
  origin: string;
  apiKey: string;
  rootFolders: string[];
  items: ArrItem[];
  tags: { id: number; label: string }[];
  /** Pictures, by the id of their title. Each serves as its poster and its backdrop. */
  covers: Map<number, Buffer>;
  /** Makes a picture that `covers` lacks, when it is asked for. */
  drawCover?: (id: number, type: string) => Promise<Buffer> | undefined;
  requests: { method: string; path: string; query: string; at: number }[];
  fault: ArrFault | null;
  /** Drops the requests that hang, as a restart of the app would. */
  dropHanging(): void;
  close(): Promise<void>;
}

/** A stand-in for Radarr's or Sonarr's v3 API. It reads the returned object at each request. */
export async function startArr(options: ArrOptions): Promise<Arr> {
  const { app } = options;
  const urlBase = (options.urlBase ?? '').replace(/^\/*/, '/').replace(/\/$/, '');
  const titles = app === 'Radarr' ? 'movie' : 'series';
  const hanging: ServerResponse[] = [];

  function handle(request: IncomingMessage, response: ServerResponse, url: URL) {
    const { pathname, search } = url;
    const method = request.method ?? 'GET';
    arr.requests.push({ method, path: pathname, query: search, at: Date.now() });
    if (arr.fault === 'hang') return hanging.push(response);
    if (arr.fault === 'starting') {
      const errorMessage = `${app} is starting up, please try again later`;
      return sendJson(response, { errorMessage }, 503);
    }
    const hasBase = `${pathname}/`.startsWith(`${urlBase}/`);
    const path = hasBase ? pathname.slice(urlBase.length) : pathname;
    if (arr.fault === 'html' || !path.startsWith('/api/')) return sendWebUi(response, app);
    // The real apps check the key before they redirect to their URL base.
    if (keyOf(request, url) !== arr.apiKey) return response.writeHead(401).end();
    if (!hasBase) return response.writeHead(307, { location: urlBase + pathname + search }).end();
    if (arr.fault === 'error') {
      const description = 'SQLiteException (0x800007AF): database is locked\n   at Query()';
      return sendJson(response, { message: 'database is locked', description }, 500);
    }
    if (method !== 'GET') return response.writeHead(405).end();
    return answer(response, path.toLowerCase().replace(/^\/api\/v3\//, ''));
  }

  async function answer(response: ServerResponse, route: string) {
    if (route === 'system/status') return sendJson(response, systemStatus(app, urlBase));
    if (route === 'tag') return sendJson(response, arr.tags);
    if (route === 'rootfolder') return sendJson(response, arr.rootFolders.map(rootFolder));
    if (route === titles) return sendList(response);

    const item = arr.items.find(({ id }) => route === `${titles}/${id}`);
    if (item) return sendJson(response, onTheWire(item, urlBase));
    const [, id, type = ''] = /^mediacover\/(\d+)\/(poster|fanart)(-\d+)?\.jpg$/.exec(route) ?? [];
    const cover = arr.covers.get(Number(id)) ?? (await arr.drawCover?.(Number(id), type));
    if (cover) return response.writeHead(200, { 'content-type': 'image/jpeg' }).end(cover);
    sendJson(response, { message: 'NotFound' }, 404);
  }

  function sendList(response: ServerResponse) {
    const list = arr.fault === 'empty' ? [] : arr.items.map((item) => onTheWire(item, urlBase));
    if (arr.fault !== 'cut') return sendJson(response, list);
    const body = JSON.stringify(list);
    response.writeHead(200, { 'content-type': 'application/json; charset=utf-8' });
    response.write(body.slice(0, body.length / 2), () => response.destroy());
  }

  const { origin, close } = await serveOnLoopback(handle);
  const arr: Arr = {
    url: origin + urlBase,
    origin,
    apiKey: options.apiKey ?? '5f0c1d7e9b3a48c2a6e4d8b07f21c935',
    rootFolders: options.rootFolders,
    items: options.items ?? [],
    tags: [],
    covers: new Map(),
    requests: [],
    fault: null,
    dropHanging: () => hanging.splice(0).forEach((response) => response.destroy()),
    close,
  };
  return arr;
}

function keyOf({ headers }: IncomingMessage, url: URL): unknown {
  const bearer = headers.authorization?.replace(/^Bearer /, '');
  return url.searchParams.get('apikey') ?? headers['x-api-key'] ?? bearer;
}

/** Nulls are left out, and the address of a cover includes the URL base. */
function onTheWire(item: ArrItem, urlBase: string): unknown {
  const text = JSON.stringify(item, (key, value) => {
    const isCover = key === 'url' && String(value).startsWith('/MediaCover/');
    return isCover ? urlBase + value : (value ?? undefined);
  });
  return JSON.parse(text);
}

function rootFolder(path: string, index: number): object {
  return { path, accessible: true, freeSpace: 2e12, unmappedFolders: [], id: index + 1 };
}

function sendWebUi(response: ServerResponse, app: ArrApp): void {
  response.writeHead(200, { 'content-type': 'text/html' });
  response.end(`<!doctype html><html><title>${app}</title><div id="root"></div></html>`);
}
