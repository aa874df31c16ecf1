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

type Reader = (values: NameValues) => string | number | undefined;

const READERS: Record<string, Reader> = {
  title: ({ title }) => title,
  clean_title: (values) => shortNamesOf(values).cleanTitle,
  title_slug: (values) => shortNamesOf(values).slug,
  year: ({ year }) => year || undefined,
  is_movie: ({ kind }) => kind,
  language: ({ originalLanguage }) => originalLanguage,
  studio: ({ studio }) => studio,
  imdb_id: ({ imdbId }) => imdbId,
  tmdb_id: ({ tmdbId }) => tmdbId,
  tvdb_id: ({ tvdbId }) => tvdbId,
  txdb_id: txdbIdOf,
  folder_name: ({ folder }) => basename(folder),
  media_filename: ({ videoStem, title, year }) =>
    videoStem ?? (year ? `${title} (${year})` : title),
  resolution: ({ video }) => (video ? `${resolutionOf(video)}p` : '[resolution]'),
  vcodec: ({ video }) => video?.videoCodec ?? '[video codec]',
  acodec: ({ video }) => video?.audioCodec ?? '[audio codec]',
  youtube_id: ({ video }) => video?.id ?? '[video id]',
  ext: ({ extension }) => extension,
};

/** A doubled brace stands for itself, as in `{{tmdb-{tmdb_id}}}`. */
const TOKEN = /\{\{|\}\}|\{([^{}]*)\}/g;
/** Brackets around a single placeholder, which go when it is unknown. */
const BRACKETED = / ?(?:\(\{(\w+)\}\)|\[(?:\w+-)?\{(\w+)\}\]|\{\{\w+-\{(\w+)\}\}\})/g;

export function placeholdersIn(template: string): string[] {
  return [...template.matchAll(TOKEN)].flatMap(([, name]) => name ?? []);
}

/** What is wrong with a template for a relative path, whose parts are divided by "/". */
export function pathFault(template: string): string | undefined {
  const unknown = placeholdersIn(template).find((name) => !Object.hasOwn(READERS, name));
  if (unknown !== undefined) {
    const known = Object.keys(READERS).map((name) => `{${name}}`);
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
      : safeText(String(READERS[name]?.(values) ?? ''));
  return part
    .replace(BRACKETED, (whole, round?: string, square?: string, curly?: string) =>
      valueOf(round ?? square ?? curly ?? '') ? whole : '',
    )
    .replace(TOKEN, (token, name?: string) =>
      name === undefined ? token.charAt(0) : valueOf(name),
    );
}
