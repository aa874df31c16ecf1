import type { PickMedia } from './ranker/types.js';

/** What a person would type. Uploaders name a language in that language: "Trailer Deutsch". */
export function searchQuery({ kind, title, year }: PickMedia, language?: string): string {
  const named =
    language?.length === 2 && language !== 'en'
      ? new Intl.DisplayNames(language, { type: 'language' }).of(language)
      : undefined;
  return [title, year, kind === 'series' && 'series', 'trailer', named].filter(Boolean).join(' ');
}
