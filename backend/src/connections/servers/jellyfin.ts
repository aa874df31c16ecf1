import { z } from 'zod';
import { Problem } from '../../problem.js';
import { optional, text } from '../arr/record.js';
import type { ServerSettings } from '../schemas.js';
import { ServiceClient } from '../service-client.js';
import { idsOf, PAGE_SIZE, PAGE_TIMEOUT, paged, type Item, type ServerApi } from './server-api.js';

const number = optional(z.number());
const infoSchema = z.object({ Version: z.string() });
const foldersSchema = z.array(
  z.object({
    ItemId: z.string(),
    Name: z.string(),
    CollectionType: text,
    Locations: z.array(z.string()).default([]),
  }),
);
const pageSchema = z
  .object({ Items: z.array(z.unknown()).default([]), TotalRecordCount: z.int() })
  .transform((page) => ({ records: page.Items, total: page.TotalRecordCount }));
const recordSchema = z.object({
  Id: z.string().min(1),
  Type: z.enum(['Movie', 'Series']),
  Name: z.string().min(1),
  Path: text,
  OriginalTitle: text,
  Overview: text,
  ProductionYear: number,
  RunTimeTicks: number,
  CommunityRating: number,
  Genres: optional(z.array(z.string())),
  Studios: optional(z.array(z.object({ Name: text }))),
  ProviderIds: optional(z.record(z.string(), z.string())),
  RemoteTrailers: optional(z.array(z.object({ Url: text }))),
  ImageTags: optional(z.object({ Primary: text })),
  BackdropImageTags: optional(z.array(z.string())),
});

const FIELDS = 'Path,ProviderIds,RemoteTrailers,OriginalTitle,Overview,Genres,Studios';
const TICKS_A_MINUTE = 600_000_000;
/** Each link costs a request to the video site. */
const MAX_LINKS = 3;

/** Jellyfin and Emby share an API, but Jellyfin 12 refuses Emby's header and its base path. */
export function jellyfinApi(settings: ServerSettings): ServerApi {
  const isEmby = settings.type === 'emby';
  const app = isEmby ? 'Emby' : 'Jellyfin';
  const client = new ServiceClient(
    {
      app,
      prefix: isEmby && !/\/emby$/i.test(settings.url) ? 'emby/' : '',
      headers: isEmby
        ? { 'x-emby-token': settings.apiKey }
        : { authorization: `MediaBrowser Token="${settings.apiKey}"` },
      keyAdvice: `Make one under API Keys in ${app}'s dashboard.`,
    },
    settings,
  );

  return {
    describe: async () => `${app} ${(await client.get('System/Info', infoSchema)).Version}`,

    async libraries(signal) {
      return (await client.get('Library/VirtualFolders', foldersSchema, signal))
        .filter(({ CollectionType = 'mixed' }) =>
          ['movies', 'tvshows', 'mixed'].includes(CollectionType),
        )
        .map(({ ItemId, Name, Locations }) => ({ id: ItemId, name: Name, locations: Locations }));
    },

    async *items({ id }, signal) {
      const query = new URLSearchParams({
        ParentId: id,
        Recursive: 'true',
        IncludeItemTypes: 'Movie,Series',
        CollapseBoxSetItems: 'false',
        SortBy: 'SortName',
        Fields: isEmby ? `${FIELDS},ProductionYear,CommunityRating` : FIELDS,
        Limit: String(PAGE_SIZE),
      }).toString();
      const read = (start: number) =>
        client.get(`Items?${query}&StartIndex=${start}`, pageSchema, signal, PAGE_TIMEOUT);
      for await (const record of paged(read)) yield toItem(record);
    },

    artwork: (id, kind) =>
      client.image(
        `Items/${encodeURIComponent(id)}/Images/${kind === 'poster' ? 'Primary' : 'Backdrop'}`,
      ),

    async refresh(changes, signal) {
      const Updates = changes.map(({ folder }) => ({ Path: folder, UpdateType: 'Modified' }));
      if (await client.command('POST', 'Library/Media/Updated', signal, { Updates })) return;
      throw new Problem('unavailable', `${app} would not take the list of changed folders.`);
    },
  };
}

function toItem(raw: unknown): Item | undefined {
  const record = recordSchema.safeParse(raw).data;
  if (!record) return undefined;
  return {
    id: record.Id,
    paths: record.Path ? [record.Path] : [],
    facts: {
      ...idsOf(Object.entries(record.ProviderIds ?? {})),
      kind: record.Type === 'Series' ? 'series' : 'movie',
      title: record.Name,
      originalTitle: record.OriginalTitle,
      year: record.ProductionYear,
      overview: record.Overview,
      runtime: record.RunTimeTicks && Math.round(record.RunTimeTicks / TICKS_A_MINUTE),
      rating: record.CommunityRating,
      genres: record.Genres,
      studio: record.Studios?.[0]?.Name,
      remoteTrailers: record.RemoteTrailers?.flatMap(({ Url }) => Url ?? []).slice(0, MAX_LINKS),
      artwork: { poster: record.ImageTags?.Primary, backdrop: record.BackdropImageTags?.[0] },
    },
  };
}
