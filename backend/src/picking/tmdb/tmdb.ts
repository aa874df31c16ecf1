import type { Settings } from '../../config/settings.js';
import type { Logger } from '../../log.js';
import type { CatalogueEntry, CatalogueQuery, FilmCatalogue } from '../film-catalogue.js';
import { TmdbClient } from './client.js';
import { TitleLookup } from './title-lookup.js';

/** The Movie Database, with whichever key and address the settings hold at the time. */
export class Tmdb implements FilmCatalogue {
  private client: TmdbClient | undefined;

  constructor(private readonly parts: { settings: Settings; log: Logger }) {}

  async lookUp(query: CatalogueQuery): Promise<CatalogueEntry | undefined> {
    const { tmdbApiKey: key, tmdbUrl: url } = this.parts.settings.current;
    // A new key or address starts afresh: nothing is cached, and no fault is held against it.
    if (this.client?.access.key !== key || this.client.access.url !== url) {
      this.client = key ? new TmdbClient({ key, url }, this.parts.log) : undefined;
    }
    return this.client && new TitleLookup(this.client, query).run();
  }
}
