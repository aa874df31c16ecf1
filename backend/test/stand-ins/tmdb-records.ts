export interface TmdbVideo {
  key: string;
  type: string;
  name: string;
  language: string | null;
  official?: boolean;
  site?: string;
  season?: number;
}

/** A title on the stand-in. It is read at each request, so a test may change it. */
export interface TmdbTitle {
  kind: 'movie' | 'series';
  id: number;
  title: string;
  year: number;
  imdbId?: string;
  tvdbId?: number;
  originalTitle?: string;
  originalLanguage?: string;
  alternativeTitles?: string[];
  translations?: Record<string, string>;
  videos?: TmdbVideo[];
}

export function summaryOf(entry: TmdbTitle): object {
  const { id, title, originalTitle = title, originalLanguage = 'en' } = entry;
  const date = `${entry.year}-01-01`;
  const named =
    entry.kind === 'movie'
      ? { title, original_title: originalTitle, release_date: date }
      : { name: title, original_name: originalTitle, first_air_date: date };
  return { id, adult: false, original_language: originalLanguage, ...named };
}

export function detailsOf(entry: TmdbTitle, query: URLSearchParams): object {
  const isFilm = entry.kind === 'movie';
  const others = (entry.alternativeTitles ?? []).map((title) => ({ iso_3166_1: 'US', title }));
  const translations = Object.entries(entry.translations ?? {}).map(([language, title]) => ({
    iso_639_1: language,
    iso_3166_1: language.toUpperCase(),
    data: { [isFilm ? 'title' : 'name']: title, overview: '' },
  }));
  const appendable = Object.entries({
    videos: videosOf(entry, query),
    alternative_titles: { [isFilm ? 'titles' : 'results']: others },
    translations: { translations },
  });
  const asked = query.get('append_to_response')?.split(',') ?? [];
  const appended = appendable.filter(([name]) => asked.includes(name));
  return { ...summaryOf(entry), ...Object.fromEntries(appended) };
}

/** English only, unless other languages are asked for. */
export function videosOf(entry: TmdbTitle, query: URLSearchParams, season = 0): object {
  const languages = (query.get('include_video_language') ?? 'en').split(',');
  const results = (entry.videos ?? [])
    .filter((video) => (video.season ?? 0) === season && languages.includes(`${video.language}`))
    .map(({ key, type, name, language, official = true, site = 'YouTube' }) => ({
      ...{ key, type, name, official, site },
      iso_639_1: language,
      size: 1080,
    }));
  return { results };
}

/** A search looks in every name, but shows only the English and the original one. */
export function answersTo(entry: TmdbTitle, query: URLSearchParams): boolean {
  const year = query.get(entry.kind === 'movie' ? 'primary_release_year' : 'first_air_date_year');
  const { title, originalTitle = title, alternativeTitles = [], translations = {} } = entry;
  const names = [title, originalTitle, ...alternativeTitles, ...Object.values(translations)];
  const plain = (text: string) =>
    text
      .normalize('NFKD')
      .replace(/[^\p{L}\p{N}]/gu, '')
      .toLowerCase();
  const words = plain(query.get('query') ?? '');
  return (!year || Number(year) === entry.year) && names.some((n) => plain(n).includes(words));
}
