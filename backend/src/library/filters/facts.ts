import type { Entry } from '../../connections/entry.js';
import { caseless } from '../../naming/caseless.js';
import { foldText } from '../../naming/fold.js';

/** Radarr's and Sonarr's short names, with the like made up for a title that they do not list. */
export function shortNamesOf(entry: Pick<Entry, 'title' | 'year' | 'cleanTitle' | 'slug'>): {
  cleanTitle: string;
  slug: string;
} {
  const words = foldText(entry.title).split(' ');
  return {
    cleanTitle: entry.cleanTitle ?? words.join(''),
    slug: entry.slug ?? [...words, entry.year].filter(Boolean).join('-'),
  };
}

/** A film goes by its TMDB id, and a series by its TVDB id. */
export function txdbIdOf(entry: Pick<Entry, 'kind' | 'tmdbId' | 'tvdbId'>): string | undefined {
  return (entry.kind === 'movie' ? entry.tmdbId : entry.tvdbId)?.toString();
}

const text = (value: string | undefined) => (value && caseless(value)) || undefined;

/** The small facts that filters read, merged and made caseless once rather than in every query. */
export function toFilterFacts(entry: Entry) {
  const { cleanTitle, slug } = shortNamesOf(entry);
  return {
    title: text(entry.title),
    cleanTitle: text(cleanTitle),
    slug: text(slug),
    studio: text(entry.studio),
    collection: text(entry.collection),
    language: text(entry.originalLanguage),
    imdbId: text(entry.imdbId),
    txdbId: txdbIdOf(entry),
    trailerLink: text(entry.trailerLink),
    genres: entry.genres?.map(caseless),
    tags: entry.tags?.map(caseless),
    tmdbId: entry.tmdbId,
    tvdbId: entry.tvdbId,
    runtime: entry.runtime,
    rating: entry.rating,
    seasonCount: entry.seasonCount,
    arrMonitored: entry.arrMonitored,
  };
}

export type FilterFact = keyof ReturnType<typeof toFilterFacts>;
