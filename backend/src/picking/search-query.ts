import { ANY, baseLanguage, resolveLanguages } from './ranker/languages.js';
import type { PickCase, PickMedia } from './ranker/types.js';
import { SEARCH_WORDS, type SearchWords } from './ranker/words/search-words.js';

export interface SearchRequest extends Pick<PickCase, 'want' | 'languages'> {
  media: PickMedia & { studio?: string | null };
  template?: string | null;
}

export interface SearchQuery {
  query: string;
  /** The place, in the list of languages, of the language that it looks for. */
  languageRank: number;
}

/** Each costs a request to the site. */
const MAX_QUERIES = 3;
const FILM_TEMPLATE = '{title} {year} {kind} {language}';
/** A season comes out years after its series began. */
const SEASON_TEMPLATE = '{title} {season} {kind} {language}';
const SERIES_TEMPLATE = '{title} {year} {series} {kind} {language}';

/** What a person would type, for the most wanted language first. */
export function searchQueries(request: SearchRequest): SearchQuery[] {
  const { media } = request;
  const languages = resolveLanguages(request.languages, media);
  const searches = languages.map((language, languageRank) => ({
    query: queryFor(request, titleIn(language, media), language),
    languageRank,
  }));
  if (media.originalTitle) {
    const original = baseLanguage(media.originalLanguage);
    const place = languages.findIndex((language) => language === original || language === ANY);
    const languageRank = place === -1 ? languages.length - 1 : place;
    const query = queryFor(request, media.originalTitle, languages[languageRank] ?? ANY);
    searches.push({ query, languageRank });
  }
  const keys = searches.map(({ query }) => query.toLowerCase());
  return searches.filter((_, at) => keys.indexOf(keys[at] ?? '') === at).slice(0, MAX_QUERIES);
}

function titleIn(language: string, media: PickMedia): string {
  const original = baseLanguage(media.originalLanguage) === language && media.originalTitle;
  // The library's own title is as a rule the English one, and the one that the user knows.
  const own = language === 'en' ? media.title : original;
  return media.translations?.[language] || own || media.title;
}

function queryFor(
  { media, want, template }: SearchRequest,
  title: string,
  language: string,
): string {
  const words = wordsOf(language);
  const kind = want?.kind ?? 'trailer';
  const values: Record<string, string> = {
    // Sonarr adds the year to a title that has a namesake.
    title: title.replace(/(?<=\S) \(\d{4}\)$/, ''),
    year: String(media.year || ''),
    kind: words[kind] ?? kind.replaceAll('-', ' '),
    season: want?.season ? words.season.replace('#', String(want.season)) : '',
    series: words.series,
    language: words.language,
    is_movie: media.kind,
    studio: media.studio ?? '',
  };
  const forSeries = want?.season ? SEASON_TEMPLATE : SERIES_TEMPLATE;
  return (template?.trim() || (media.kind === 'series' ? forSeries : FILM_TEMPLATE))
    .replace(/\{(\w+)\}/g, (whole, name: string) =>
      Object.hasOwn(values, name) ? (values[name] ?? '') : whole,
    )
    .replace(/\s+/g, ' ')
    .trim();
}

/** Uploaders name a language in that language: "Trailer svenska". */
function wordsOf(language: string): SearchWords {
  const name =
    language === ANY ? '' : new Intl.DisplayNames(language, { type: 'language' }).of(language);
  return SEARCH_WORDS[language] ?? { season: 'season #', series: 'series', language: name ?? '' };
}
