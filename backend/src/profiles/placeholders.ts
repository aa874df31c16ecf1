import { basename } from 'node:path';
import type { Entry } from '../connections/entry.js';
import { safeText } from '../files/safe-name.js';
import { shortNamesOf, txdbIdOf } from '../library/filters/facts.js';
import { resolutionOf } from '../naming/resolution.js';

type Facts =
  | 'kind'
  | 'title'
  | 'year'
  | 'folder'
  | 'cleanTitle'
  | 'slug'
  | 'studio'
  | 'originalLanguage'
  | 'imdbId'
  | 'tmdbId'
  | 'tvdbId';

export interface NameValues extends Pick<Entry, Facts> {
  /** The film's file name without its extension, if it has a file. */
  videoStem: string | undefined;
  extension: string;
  /** The finished file as it was probed, so that a name states the fact and not the wish. */
  video?: { id: string; width: number; height: number; videoCodec: string; audioCodec: string };
}

interface Placeholder {
  meaning: string;
  read: (values: NameValues) => string | number | undefined;
}

const PLACEHOLDERS: Record<string, Placeholder> = {
  title: { meaning: 'The title', read: ({ title }) => title },
  year: { meaning: 'Its year', read: ({ year }) => year || undefined },
  media_filename: {
    meaning: 'The film’s file name, without its extension',
    read: ({ videoStem, title, year }) => videoStem ?? (year ? `${title} (${year})` : title),
  },
  folder_name: {
    meaning: 'The name of the title’s folder',
    read: ({ folder }) => basename(folder),
  },
  clean_title: {
    meaning: 'The title as letters and digits only',
    read: (values) => shortNamesOf(values).cleanTitle,
  },
  title_slug: {
    meaning: 'The title as in a web address',
    read: (values) => shortNamesOf(values).slug,
  },
  is_movie: { meaning: '“movie” or “series”', read: ({ kind }) => kind },
  language: { meaning: 'The original language', read: ({ originalLanguage }) => originalLanguage },
  studio: { meaning: 'The studio or network', read: ({ studio }) => studio },
  imdb_id: { meaning: 'The IMDb id', read: ({ imdbId }) => imdbId },
  tmdb_id: { meaning: 'The TMDB id', read: ({ tmdbId }) => tmdbId },
  tvdb_id: { meaning: 'The TVDB id', read: ({ tvdbId }) => tvdbId },
  txdb_id: { meaning: 'TMDB’s id for a film, TVDB’s for a series', read: txdbIdOf },
  resolution: {
    meaning: 'The file’s resolution, such as 1080p',
    read: ({ video }) => (video ? `${resolutionOf(video)}p` : '[resolution]'),
  },
  vcodec: { meaning: 'Its video codec', read: ({ video }) => video?.videoCodec ?? '[video codec]' },
  acodec: { meaning: 'Its audio codec', read: ({ video }) => video?.audioCodec ?? '[audio codec]' },
  youtube_id: { meaning: 'The video’s id', read: ({ video }) => video?.id ?? '[video id]' },
  ext: { meaning: 'The container’s extension', read: ({ extension }) => extension },
};

export function listPlaceholders(): { token: string; meaning: string }[] {
  return Object.entries(PLACEHOLDERS).map(([name, { meaning }]) => ({
    token: `{${name}}`,
    meaning,
  }));
}

/** A doubled brace stands for itself, as in `{{tmdb-{tmdb_id}}}`. */
const TOKEN = /\{\{|\}\}|\{([^{}]*)\}/g;
/** Brackets around a single placeholder, which go when it is unknown. */
const BRACKETED = / ?(?:\(\{(\w+)\}\)|\[(?:\w+-)?\{(\w+)\}\]|\{\{\w+-\{(\w+)\}\}\})/g;

export function placeholdersIn(template: string): string[] {
  return [...template.matchAll(TOKEN)].flatMap(([, name]) => name ?? []);
}

/** What is wrong with a template for a relative path, whose parts are divided by "/". */
export function pathFault(template: string): string | undefined {
  const unknown = placeholdersIn(template).find((name) => !Object.hasOwn(PLACEHOLDERS, name));
  if (unknown !== undefined) {
    const known = listPlaceholders().map(({ token }) => token);
    return `{${unknown}} is not a placeholder. Use ${known.join(', ')}.`;
  }
  const literal = template.replace(TOKEN, 'x');
  if (/[<>:"\\|?*{}\p{Cc}]/u.test(literal)) {
    return 'A name cannot hold any of < > : " \\ | ? *, and a brace must be doubled.';
  }
  if (literal.split('/').some((part) => /^\s*(\.|$)/.test(part))) {
    return 'The path must stay inside its folder, and no part may be empty or start with a dot.';
  }
  return undefined;
}

/** Fills one part of a path. No value can bring a separator with it. */
export function fill(part: string, values: NameValues): string {
  const valueOf = (name: string): string =>
    // Unchanged, because Emby and Kodi want it to the letter, and the disk has already accepted it.
    name === 'media_filename' && values.videoStem !== undefined
      ? values.videoStem
      : safeText(String(PLACEHOLDERS[name]?.read(values) ?? ''));
  return part
    .replace(BRACKETED, (whole, round?: string, square?: string, curly?: string) =>
      valueOf(round ?? square ?? curly ?? '') ? whole : '',
    )
    .replace(TOKEN, (token, name?: string) =>
      name === undefined ? token.charAt(0) : valueOf(name),
    );
}
