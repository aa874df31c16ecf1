import { text } from 'node:stream/consumers';
import { sendJson, serveOnLoopback } from './loopback.js';

export type ServerType = 'plex' | 'jellyfin' | 'emby';
export type Fault = 'busy-once' | 'starting' | 'url-base' | 'html' | 'empty-page' | 'hang';

export interface ServerTitle {
  name: string;
  /** A film's files, or a show's folders. */
  paths: string[];
  /** Makes it a show. */
  episodes?: string[];
  trailer?: string;
  streamedHeight?: number;
}

export const PNG = Buffer.from('89504e470d0a1a0a', 'hex');
const PAGE_LIMIT = 2;
const HTML = { 'content-type': 'text/html' };

/** Plex (with plex.tv), Jellyfin or Emby: library 1 is /remote/films, and 2 is /remote/shows. */
export async function startMediaServer(type: ServerType, titles: ServerTitle[]) {
  const apiKey = 'media-server-token';
  const state = { fault: undefined as Fault | undefined, agreed: false, told: [] as string[] };
  const all = titles.map((title, at) => ({ ...title, id: String(at + 1) }));
  const page = (library: string | null | undefined, start: string | null) => {
    const listed = all.filter(({ episodes }) => (episodes ? '2' : '1') === library);
    const isCut = state.fault === 'empty-page' && Number(start) > 0;
    return {
      total: listed.length,
      items: isCut ? [] : listed.slice(Number(start), Number(start) + PAGE_LIMIT),
    };
  };
  const media = (files: string[]) => files.map((file) => ({ Part: [{ file }] }));
  const plexRecord = ({ id, name, paths, episodes }: (typeof all)[number]) => ({
    ...{ ratingKey: id, title: name, type: episodes ? 'show' : 'movie', thumb: `/thumb/${id}` },
    ...{ Guid: [{ id: `tmdb://${id}` }], Media: episodes ? undefined : media(paths) },
  });

  function plex(path: string, query: URLSearchParams): object | undefined {
    const [, , area, id, part] = path.split('/');
    const title = all.find((each) => each.id === id);
    if (path === '/identity') return { machineIdentifier: 'attic', version: '1.41' };
    if (path === '/library/sections') {
      return {
        Directory: [
          { key: '1', type: 'movie', title: 'Films', Location: [{ path: '/remote/films' }] },
          { key: '2', type: 'show', title: 'Shows', Location: [{ path: '/remote/shows' }] },
          { key: '3', type: 'artist', title: 'Music', Location: [{ path: '/remote/music' }] },
        ],
      };
    }
    if (area === 'sections') {
      const { total, items } = page(id, query.get('X-Plex-Container-Start'));
      return { totalSize: total, Metadata: items.length ? items.map(plexRecord) : undefined };
    }
    if (!title) return undefined;
    if (part === 'allLeaves')
      return { Metadata: title.episodes?.map((file) => ({ Media: media([file]) })) };
    if (part === 'extras') {
      const height = title.streamedHeight ?? 0;
      return {
        Metadata: [
          { subtype: 'trailer', guid: 'file:///own.mkv', Media: [{ width: 3840, height: 2160 }] },
          { subtype: 'trailer', guid: 'iva://1', Media: [{ width: (height * 16) / 9, height }] },
        ],
      };
    }
    return {
      Metadata: [{ ...plexRecord(title), Location: title.paths.map((path) => ({ path })) }],
    };
  }

  function jellyfin(path: string, query: URLSearchParams): object | undefined {
    if (path === '/System/Info') return { Version: '10.11.0' };
    if (path === '/Library/VirtualFolders') {
      return [
        { ItemId: '1', Name: 'Films', CollectionType: 'movies', Locations: ['/remote/films'] },
        { ItemId: '2', Name: 'Shows', CollectionType: 'tvshows', Locations: ['/remote/shows'] },
        { ItemId: '3', Name: 'Music', CollectionType: 'music', Locations: ['/remote/music'] },
      ];
    }
    if (path !== '/Items') return undefined;
    const { total, items } = page(query.get('ParentId'), query.get('StartIndex'));
    const asked = (field: string, value: unknown) =>
      query.get('Fields')?.includes(field) && { [field]: value };
    const Items = items.map(({ id, name, paths, episodes, trailer }) => ({
      ...{ Id: id, Name: name, Type: episodes ? 'Series' : 'Movie', ImageTags: { Primary: 'a' } },
      ...asked('Path', paths[0]),
      ...asked('ProviderIds', { Tmdb: id }),
      ...asked('RemoteTrailers', trailer ? [{ Url: trailer }] : []),
    }));
    return { Items, TotalRecordCount: total };
  }

  const server = await serveOnLoopback(async (request, response, url) => {
    const { headers, method } = request;
    if (url.pathname.startsWith('/api/v2/pins')) {
      return sendJson(response, {
        id: 7,
        code: 'abcd',
        authToken: state.agreed ? 'account-token' : null,
      });
    }
    if (url.pathname === '/api/v2/resources' && headers['x-plex-token'] === 'account-token') {
      const connections = [{ uri: `http://${headers.host}`, local: true }];
      return sendJson(response, [
        {
          name: 'Attic',
          provides: 'server',
          clientIdentifier: 'attic',
          accessToken: apiKey,
          connections,
        },
      ]);
    }

    const { fault } = state;
    if (fault === 'hang') return;
    if (fault === 'starting') return response.writeHead(503).end();
    if (fault === 'html') return response.writeHead(200, HTML).end('<html></html>');
    if (fault === 'url-base')
      return response.writeHead(307, { location: `/base${request.url}` }).end();
    if (fault === 'busy-once') {
      state.fault = undefined;
      return response.writeHead(429, { 'retry-after': '0' }).end();
    }
    const allowed = {
      plex: headers['x-plex-token'] === apiKey || url.pathname === '/identity',
      jellyfin: headers.authorization === `MediaBrowser Token="${apiKey}"`,
      emby: headers['x-emby-token'] === apiKey && url.pathname.startsWith('/emby/'),
    };
    if (!allowed[type]) return response.writeHead(401, HTML).end('<h1>Unauthorized</h1>');

    const path = type === 'emby' ? url.pathname.slice('/emby'.length) : url.pathname;
    if (/\/(thumb|Primary)$/.test(path)) return response.end(PNG);
    if (/\/(refresh|Updated)$/.test(path)) {
      state.told.push(
        `${method} ${path} ${url.searchParams.get('path') ?? (await text(request))}`.trim(),
      );
      return response.writeHead(200, HTML).end('<html>OK</html>');
    }
    const body = (type === 'plex' ? plex : jellyfin)(path, url.searchParams);
    if (!body) return response.writeHead(404).end();
    return sendJson(response, type === 'plex' ? { MediaContainer: body } : body);
  });
  return { ...server, apiKey, state };
}
