import type { Entry } from '../connections/entry.js';
import type { Listing } from './ranker/types.js';

/** What a catalogue such as TMDB knows of one title. */
export interface CatalogueEntry {
  /** Only those on a known video site, each with its canonical address. */
  videos: { id: string; url: string; listing: Listing }[];
  originalTitle?: string;
  originalLanguage?: string;
  alternativeTitles: string[];
  /** Its title in each language, by ISO 639-1 code. */
  translations: Record<string, string>;
  released?: boolean;
}

export interface CatalogueQuery {
  title: Pick<Entry, 'kind' | 'title' | 'year' | 'tmdbId' | 'tvdbId' | 'imdbId'>;
  /** ISO 639-1 codes, `original` and `any`. */
  languages: string[];
  /** 0 for the title as a whole. */
  season: number;
  signal: AbortSignal;
}

export interface FilmCatalogue {
  /** Undefined without a key, or for a title that it does not know. Throws a Problem on a fault. */
  lookUp(query: CatalogueQuery): Promise<CatalogueEntry | undefined>;
}
