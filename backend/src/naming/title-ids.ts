export interface TitleIds {
  tmdbId: number | null;
  tvdbId: number | null;
  imdbId: string | null;
}

const TMDB = /[[{(]?(?<![a-z])tmdb[ _-]?(?:id)?[ =:_-]*(\d{1,9})(?!\d)\s*[\]})]?/gi;
const TVDB = /[[{(]?(?<![a-z])tvdb[ _-]?(?:id)?[ =:_-]*(\d{1,9})(?!\d)\s*[\]})]?/gi;
const IMDB = /[[{(]?(?<![a-z])(?:imdb[ _-]?(?:id)?[ =:_-]*)?(tt\d{7,10})(?!\d)\s*[\]})]?/gi;

/** Takes `{tmdb-1}`, `[tvdbid=1]`, `(tt0000001)` and the like out of a name. */
export function takeIds(name: string): { ids: TitleIds; rest: string } {
  const first = (pattern: RegExp) => [...name.matchAll(pattern)][0]?.[1];
  return {
    ids: {
      tmdbId: Number(first(TMDB)) || null,
      tvdbId: Number(first(TVDB)) || null,
      imdbId: first(IMDB)?.toLowerCase() ?? null,
    },
    rest: name.replace(TMDB, ' ').replace(TVDB, ' ').replace(IMDB, ' '),
  };
}
