import { z } from 'zod';
import type { Settings } from '../../config/settings.js';
import type { Logger } from '../../log.js';
import { request } from '../../outside/request.js';
import { Problem } from '../../problem.js';
import type { CatalogueEntry, CatalogueQuery, FilmCatalogue } from '../film-catalogue.js';
import { TmdbClient } from './client.js';
import { TitleLookup } from './title-lookup.js';

const imagePath = z
  .string()
  .regex(/^\/[\w-]+\.\w+$/)
  .nullish();
const imagesSchema = z.object({ poster_path: imagePath, backdrop_path: imagePath });
const SIZES = { poster: 'w500', backdrop: 'w1280' };

/** The Movie Database, with whichever key and address the settings hold at the time. */
export class Tmdb implements FilmCatalogue {
  private client: TmdbClient | undefined;

  constructor(private readonly parts: { settings: Settings; log: Logger }) {}

  async lookUp(query: CatalogueQuery): Promise<CatalogueEntry | undefined> {
    const client = this.currentClient();
    return client && new TitleLookup(client, query).run();
  }

  /** The key does not go to the image host. */
  async picture(
    kind: 'movie' | 'series',
    id: number,
    shape: keyof typeof SIZES,
  ): Promise<Buffer | undefined> {
    const route = `${kind === 'movie' ? 'movie' : 'tv'}/${id}`;
    const path = (await this.currentClient()?.get(route, {}, imagesSchema))?.[`${shape}_path`];
    if (!path) return undefined;
    const url = `${this.parts.settings.current.tmdbImageUrl}/${SIZES[shape]}${path}`;
    const reply = await request(url, { retry: true });
    if (reply.ok) return reply.bytes();
    reply.discard();
    throw new Problem('unavailable', `TMDB’s image host answered with HTTP ${reply.status}.`);
  }

  private currentClient(): TmdbClient | undefined {
    const { tmdbApiKey: key, tmdbUrl: url } = this.parts.settings.current;
    // A new key or address starts afresh: nothing is cached, and no fault is held against it.
    if (this.client?.access.key !== key || this.client.access.url !== url) {
      this.client = key ? new TmdbClient({ key, url }, this.parts.log) : undefined;
    }
    return this.client;
  }
}
