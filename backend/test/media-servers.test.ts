import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { adapterFor } from '../src/connections/adapters.js';
import { connectionSettingsSchema } from '../src/connections/schemas.js';
import { linksOf } from '../src/downloads/pick-request.js';
import { SourceRepository } from '../src/library/sources.js';
import { request } from '../src/outside/request.js';
import { tempFolder } from './files.js';
import {
  PNG,
  startMediaServer,
  type ServerTitle,
  type ServerType,
} from './stand-ins/media-server.js';
import { startServer } from './test-server.js';

const FILMS = ['Salt Road', 'Low Tide', 'Ninth Orchard'];
const film = (name: string, more = {}) => ({
  name,
  paths: [`/remote/films/${name}/${name}.mkv`],
  ...more,
});
const SHOW = { name: 'Harbour', paths: ['/remote/shows/Harbour'], episodes: [] };
const { signal } = new AbortController();

async function standIn(
  type: ServerType,
  titles: ServerTitle[] = [...FILMS.map((name) => film(name)), SHOW],
) {
  const home = tempFolder([
    ...FILMS.map((name) => `films/${name}/${name}.mkv`),
    'shows/Harbour/Harbour S01E01.mkv',
  ]);
  const remote = await startMediaServer(type, titles);
  onTestFinished(() => remote.close());
  const settings = {
    type,
    name: 'Attic',
    url: remote.origin,
    apiKey: remote.apiKey,
    pathMappings: [{ from: '/remote', to: home }],
  };
  const adapter = (more = {}) =>
    adapterFor(connectionSettingsSchema.parse({ ...settings, ...more }));
  const entries = async (more = {}) => {
    const found = [];
    for await (const item of adapter(more).list(signal))
      if (item.type === 'entry') found.push(item.entry);
    return found;
  };
  return { home, remote, settings, adapter, entries };
}

describe.each(['plex', 'jellyfin', 'emby'] as const)('the %s adapter', (type) => {
  it('lists every page of the chosen libraries, and serves their artwork', async () => {
    const { home, adapter, entries } = await standIn(type);
    const all = await entries();

    expect(all.map(({ title }) => title)).toEqual([...FILMS, 'Harbour']);
    expect(all[0]).toMatchObject({
      folder: join(home, 'films/Salt Road'),
      videoFile: 'Salt Road.mkv',
      tmdbId: 1,
    });
    expect(await entries({ libraries: ['2'] })).toMatchObject([
      { folder: join(home, 'shows/Harbour') },
    ]);
    expect(await adapter().artwork?.(all[0]!.externalId, 'poster')).toEqual(PNG);
  });

  it('names each fault, and waits out a 429', async () => {
    const { remote, adapter, entries } = await standIn(type);
    await expect(adapter({ apiKey: 'wrong' }).describe()).rejects.toMatchObject({
      code: 'wrong-key',
    });
    for (const [fault, code] of [
      ['starting', 'starting'],
      ['html', 'wrong-app'],
      ['url-base', 'url-base-missing'],
      ['empty-page', 'bad-reply'],
    ] as const) {
      remote.state.fault = fault;
      await expect(entries()).rejects.toMatchObject({ code });
    }
    remote.state.fault = 'busy-once';
    expect(await entries()).toHaveLength(4);
  });
});

describe('an outside call', () => {
  it('gives up on a hang without quoting the query, and on a reply that is too large', async () => {
    const { remote } = await standIn('plex');
    const reply = await request(`${remote.origin}/identity`, { maxBytes: 5 });
    await expect(reply.json()).rejects.toThrow('over 5 bytes');
    remote.state.fault = 'hang';
    await expect(request(`${remote.origin}/?key=secret`, { timeout: 20 })).rejects.toThrow(
      `Cannot reach ${remote.origin}: it did not answer in time.`,
    );
  });
});

describe('Plex', () => {
  it('gives a show the folder with most episodes, never the library root', async () => {
    const episodes = ['A/1.mkv', 'B/2.mkv', 'B/3.mkv'].map((file) => `/remote/shows/${file}`);
    const { home, entries } = await standIn('plex', [
      { name: 'Split', paths: ['/remote/shows/A', '/remote/shows/B'], episodes },
      { name: 'Rooted', paths: ['/remote/shows'], episodes },
      { name: 'Loose', paths: ['/remote/shows'], episodes: ['/remote/shows/1.mkv'] },
    ]);
    const folder = join(home, 'shows/B');
    expect(await entries()).toMatchObject([
      { title: 'Split', folder },
      { title: 'Rooted', folder },
    ]);
  });

  it('makes a copy in another folder a title of its own', async () => {
    const paths = ['HD/a cd1.mkv', 'HD/a cd2.mkv', '4K/a.mkv'].map(
      (file) => `/remote/films/${file}`,
    );
    const { entries } = await standIn('plex', [{ name: 'Salt Road', paths }]);
    expect((await entries()).map(({ videoFile }) => videoFile)).toEqual(['a cd1.mkv', 'a.mkv']);
  });

  it('signs in by PIN, and keeps the tokens to itself', async () => {
    const { remote, settings } = await standIn('plex');
    const teasarr = await startServer({ DOWNLOADS_ENABLED: 'false', PLEX_TV_URL: remote.origin });
    const { id, url } = await teasarr.post('/connections/plex-sign-ins');
    expect(url).toContain('code=abcd');
    expect(await teasarr.get(`/connections/plex-sign-ins/${id}`)).toEqual({ servers: null });

    remote.state.agreed = true;
    expect(await teasarr.get(`/connections/plex-sign-ins/${id}`)).toEqual({
      servers: [{ name: 'Attic', urls: [remote.origin] }],
    });
    const saved = await teasarr.connect({ ...settings, apiKey: undefined, signIn: id });
    expect(saved.mediaCount).toBe(4);
    expect(JSON.stringify([saved, teasarr.logged])).not.toMatch(/(account|server)-token/);
  });

  it('is left to stream a trailer that is good enough', async () => {
    const { settings, adapter } = await standIn('plex', [
      film('Salt Road', { streamedHeight: 1080 }),
    ]);
    const teasarr = await startServer();
    await teasarr.connect({ ...settings, skipStreamedFrom: 1080 });

    expect(await adapter().streamedResolution?.('1', signal)).toBe(1080);
    expect(JSON.stringify(await teasarr.get('/jobs'))).toContain('Attic streams a 1080p trailer');
    expect((await teasarr.get('/media?status=streamed')).total).toBe(1);
  });
});

describe('a media server beside another connection', () => {
  it('flags an unmapped root once, suggests a mapping, and doubles no title', async () => {
    const { home, settings } = await standIn('plex');
    const teasarr = await startServer({ DOWNLOADS_ENABLED: 'false' });
    await teasarr.connect({
      type: 'folder',
      name: 'Films',
      path: join(home, 'films'),
      kind: 'movie',
    });
    const shows = { from: '/remote/shows', to: join(home, 'shows') };
    const partial = { ...settings, pathMappings: [shows] };

    const { id, warnings } = await teasarr.connect(partial);
    expect(warnings).toEqual([expect.stringContaining('/remote/films cannot be seen')]);
    expect((await teasarr.get('/media')).total).toBe(4);

    const { suggestedMappings } = await teasarr.post('/connections/test', partial);
    expect(suggestedMappings).toEqual([{ from: '/remote/films', to: join(home, 'films') }]);
    await teasarr.call('PUT', `/connections/${id}`, {
      ...settings,
      pathMappings: [shows, ...suggestedMappings],
    });
    await teasarr.settle();
    expect(await teasarr.get(`/connections/${id}`)).toMatchObject({ mediaCount: 4, warnings: [] });
    expect((await teasarr.get('/media')).total).toBe(4);
  });

  it.each([
    [
      'plex',
      [
        'GET /library/sections/1/refresh /remote/films/Salt Road',
        'PUT /library/metadata/1/refresh',
      ],
    ],
    [
      'jellyfin',
      [
        'POST /Library/Media/Updated {"Updates":[{"Path":"/remote/films/Salt Road","UpdateType":"Modified"}]}',
      ],
    ],
  ] as const)(
    'tells %s once of a changed title, after a failure too, and ignores the HTML reply',
    async (type, told) => {
      const { remote, settings } = await standIn(type);
      const teasarr = await startServer({ DOWNLOADS_ENABLED: 'false' });
      const { id } = await teasarr.connect(settings);
      const { events, serverRefresh } = teasarr.server.app;
      const mediaId = (await teasarr.get('/media?q=salt')).items[0].id;
      await events.emit('files:changed', { mediaId });
      await events.emit('files:changed', { mediaId });
      expect(JSON.stringify(await teasarr.get('/jobs'))).toContain('refresh-server');

      remote.state.fault = 'starting';
      await expect(serverRefresh.flush(id, signal)).rejects.toThrow('starting up');
      remote.state.fault = undefined;
      await serverRefresh.flush(id, signal);
      await serverRefresh.flush(id, signal);
      expect(remote.state.told).toEqual(told);
    },
  );

  it('offers its trailer links as candidates', async () => {
    const trailer = 'https://www.youtube.com/watch?v=SaltRoad001';
    const { settings } = await standIn('jellyfin', [film('Salt Road', { trailer })]);
    const teasarr = await startServer({ DOWNLOADS_ENABLED: 'false' });
    await teasarr.connect(settings);
    expect(linksOf({ sources: await new SourceRepository(teasarr.server.app.db).of(1) })).toEqual([
      { source: 'server', url: trailer },
    ]);
  });
});
