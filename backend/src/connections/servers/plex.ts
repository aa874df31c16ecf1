import { z } from 'zod';
import { Problem } from '../../problem.js';
import type { ServerSettings } from '../schemas.js';
import { ServiceClient } from '../service-client.js';
import { filesOf, filesSchema, streamedResolutionOf, toItem } from './plex-records.js';
import { PAGE_SIZE, PAGE_TIMEOUT, paged, type ServerApi } from './server-api.js';

const identitySchema = z.object({
  MediaContainer: z.object({ machineIdentifier: z.string(), version: z.string().default('') }),
});
const sectionSchema = z.object({
  key: z.coerce.string(),
  type: z.string(),
  title: z.string(),
  Location: z.array(z.object({ path: z.string() })).default([]),
});
const sectionsSchema = z.object({
  MediaContainer: z.object({ Directory: z.array(sectionSchema).default([]) }),
});
const pageSchema = z
  .object({
    MediaContainer: z.object({
      totalSize: z.int().optional(),
      Metadata: z.array(z.unknown()).default([]),
    }),
  })
  .transform(({ MediaContainer: { Metadata, totalSize } }) => ({
    records: Metadata,
    total: totalSize ?? Metadata.length,
  }));

type Address = Pick<ServerSettings, 'url' | 'verifyTls'>;

function plexClient(address: Address, token?: string): ServiceClient {
  const headers = {
    'x-plex-product': 'Teasarr',
    'x-plex-client-identifier': 'teasarr',
    ...(token && { 'x-plex-token': token }),
  };
  const keyAdvice = 'Sign in to Plex again, or paste a new token.';
  return new ServiceClient({ app: 'Plex', prefix: '', headers, keyAdvice }, address);
}

/** Needs no token, and is sent none. */
export async function plexIdentity(
  address: Address,
): Promise<{ machineIdentifier: string; version: string }> {
  return (await plexClient(address).get('identity', identitySchema)).MediaContainer;
}

export function plexApi(settings: ServerSettings): ServerApi {
  const client = plexClient(settings, settings.apiKey);
  const metadata = (id: string) => `library/metadata/${encodeURIComponent(id)}`;
  const section = (id: string) => `library/sections/${encodeURIComponent(id)}`;
  const read = (path: string, signal: AbortSignal) =>
    client.get(path, pageSchema, signal, PAGE_TIMEOUT);
  const all = (path: string, signal: AbortSignal) =>
    paged((start) =>
      read(`${path}X-Plex-Container-Start=${start}&X-Plex-Container-Size=${PAGE_SIZE}`, signal),
    );

  return {
    describe: async () => `Plex ${(await plexIdentity(settings)).version}`.trim(),

    async libraries(signal) {
      const { Directory } = (await client.get('library/sections', sectionsSchema, signal))
        .MediaContainer;
      return Directory.filter(({ type }) => type === 'movie' || type === 'show').map((each) => ({
        id: each.key,
        name: each.title,
        kind: each.type === 'show' ? 'series' : 'movie',
        locations: each.Location.map(({ path }) => path),
      }));
    },

    async *items({ id, kind }, signal) {
      const path = `${section(id)}/all?type=${kind === 'series' ? 2 : 1}&includeGuids=1&`;
      for await (const record of all(path, signal)) {
        const item = toItem(record);
        if (item && kind === 'series' && item.paths.length === 0) {
          // A listing does not say where a show is.
          const whole = toItem((await read(metadata(item.id), signal)).records[0]);
          yield whole && { ...item, paths: whole.paths };
        } else {
          yield item;
        }
      }
    },

    async episodeFiles(id, signal) {
      const files: string[] = [];
      for await (const record of all(`${metadata(id)}/allLeaves?`, signal)) {
        files.push(...filesOf(filesSchema.safeParse(record).data ?? { Media: [] }));
      }
      return files;
    },

    artwork: (id, kind) => client.image(`${metadata(id)}/${kind === 'poster' ? 'thumb' : 'art'}`),

    async streamedResolution(id, signal) {
      const { records } = await client.get(`${metadata(id)}/extras`, pageSchema, signal);
      return Math.max(0, ...records.map(streamedResolutionOf));
    },

    async refresh(changes, signal) {
      for (const { libraryId, folder, itemId } of changes) {
        const scan = `${section(libraryId)}/refresh?path=${encodeURIComponent(folder)}`;
        if (
          !(await client.command('GET', scan, signal)) &&
          !(await client.command('POST', scan, signal))
        ) {
          throw new Problem('unavailable', `Plex would not scan ${folder}.`);
        }
        // A scan alone often leaves a new trailer unattached.
        if (itemId) await client.command('PUT', `${metadata(itemId)}/refresh`, signal);
      }
    },
  };
}
