import type { ServerResponse } from 'node:http';
import { sendJson, serveOnLoopback } from './loopback.js';
import { answersTo, detailsOf, summaryOf, videosOf, type TmdbTitle } from './tmdb-records.js';

export type { TmdbTitle, TmdbVideo } from './tmdb-records.js';

const API_KEY = '0123456789abcdef0123456789abcdef';
const TOKEN = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJzdGFuZC1pbiJ9.c3RhbmQtaW4';
const PAGE_SIZE = 20;

export type TmdbFault =
  'down' | 'rate-limit' | 'wrong-key' | 'redirect' | 'web-page' | 'oversized' | 'drop' | 'hang';

export interface TmdbStandIn {
  /** For `TMDB_URL`. */
  url: string;
  apiKey: string;
  token: string;
  add(title: TmdbTitle): TmdbTitle;
  /** `path` is such as `/movie/7`, and `at` is in milliseconds. */
  requests: { path: string; query: Record<string, string>; at: number }[];
  /** Fails this many requests, or all of them until it is called with null. */
  fault(kind: TmdbFault | null, options?: { times?: number; retryAfter?: string }): void;
  close(): Promise<void>;
}

/** A stand-in for version 3 of TMDB's API. */
export async function startTmdb(): Promise<TmdbStandIn> {
  const titles: TmdbTitle[] = [];
  const requests: TmdbStandIn['requests'] = [];
  let fault: { kind: TmdbFault; times: number; retryAfter?: string } | null = null;

  const { origin, close } = await serveOnLoopback((request, response, url) => {
    const path = url.pathname.replace(/^\/3(?=\/)/, '');
    requests.push({ path, query: Object.fromEntries(url.searchParams), at: performance.now() });
    if (fault && fault.times-- > 0) {
      if (fault.retryAfter) response.setHeader('retry-after', fault.retryAfter);
      return fail(response, fault.kind, url);
    }
    const hasToken = request.headers.authorization === `Bearer ${TOKEN}`;
    if (!hasToken && url.searchParams.get('api_key') !== API_KEY) {
      return fail(response, 'wrong-key', url);
    }
    const reply = answer(titles, path, url.searchParams);
    if (reply) sendJson(response, reply);
    else sendError(response, 404, 34, 'The resource you requested could not be found.');
  });

  return {
    ...{ url: `${origin}/3`, apiKey: API_KEY, token: TOKEN, requests, close },
    add(title) {
      titles.push(title);
      return title;
    },
    fault(kind, options) {
      fault = kind && { kind, times: Infinity, ...options };
    },
  };
}

function answer(titles: TmdbTitle[], path: string, query: URLSearchParams): object | undefined {
  const [, route = '', id = '', ...rest] = path.split('/');
  const ofKind = (kind: string) =>
    titles.filter((t) => (t.kind === 'movie' ? t.kind : 'tv') === kind);
  if (route === 'authentication') return { success: true, status_code: 1 };
  if (route === 'find') {
    const field = query.get('external_source') === 'imdb_id' ? 'imdbId' : 'tvdbId';
    const found = (kind: string) =>
      ofKind(kind)
        .filter((t) => `${t[field]}` === id)
        .map(summaryOf);
    return { movie_results: found('movie'), tv_results: found('tv'), tv_episode_results: [] };
  }
  if (route === 'search') {
    const hits = ofKind(id).filter((title) => answersTo(title, query));
    const results = hits.slice(0, PAGE_SIZE).map(summaryOf);
    return { page: 1, results, total_pages: Math.ceil(hits.length / PAGE_SIZE) };
  }
  const title = ofKind(route).find((each) => each.id === Number(id));
  if (!title) return undefined;
  if (rest.length === 0) return detailsOf(title, query);
  return videosOf(title, query, rest[0] === 'season' ? Number(rest[1]) : 0);
}

function fail(response: ServerResponse, kind: TmdbFault, url: URL): unknown {
  switch (kind) {
    case 'down':
      return sendError(response, 503, 9, 'Service offline.');
    case 'rate-limit':
      return sendError(response, 429, 25, 'Your request count is over the allowed limit.');
    case 'wrong-key':
      return sendError(response, 401, 7, 'Invalid API key: You must be granted a valid key.');
    case 'redirect':
      return response.writeHead(302, { location: `/moved${url.search}` }).end();
    case 'web-page':
      return response.writeHead(404, { 'content-type': 'text/html' }).end(`No ${url.search} here`);
    case 'oversized':
      return sendJson(response, { id: 1, overview: 'x'.repeat(5_000_000) });
    case 'drop':
      return response.destroy();
    case 'hang':
      return undefined;
  }
}

function sendError(response: ServerResponse, status: number, code: number, message: string): void {
  sendJson(response, { success: false, status_code: code, status_message: message }, status);
}
