import { dirname } from 'node:path';
import { z } from 'zod';
import type { Entry } from '../entry.js';
import { languageCode } from '../languages.js';

/** A fact that is absent, empty, zero or of an odd type is unknown; it never costs the title. */
export function optional<Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> {
  return schema
    .nullish()
    .catch(undefined)
    .transform((value) => value || undefined)
    .optional();
}

export const text = optional(z.string());
const whole = optional(z.int());

/** The fields that Radarr's films and Sonarr's series share. */
export const recordSchema = z.object({
  id: z.int(),
  title: z.string().min(1),
  path: z.string().min(1),
  rootFolderPath: text,
  cleanTitle: text,
  titleSlug: text,
  monitored: optional(z.boolean()),
  year: whole,
  tmdbId: whole,
  tvdbId: whole,
  imdbId: text,
  status: text,
  overview: text,
  runtime: whole,
  genres: optional(z.array(z.string())),
  tags: optional(z.array(z.int())),
  originalLanguage: optional(z.object({ name: z.string() })),
  images: optional(z.array(z.object({ coverType: text, url: text, remoteUrl: text }))),
});

export interface RecordContext {
  toLocal(reportedPath: string): string;
  tagLabels: Map<number, string>;
}

/** What sets Radarr and Sonarr apart. */
export interface ArrApp {
  name: 'Radarr' | 'Sonarr';
  listPath: string;
  /** Throws a ZodError if the record lacks an id, a title or a path. */
  toEntry(record: unknown, context: RecordContext): Entry;
}

export function commonFacts(
  record: z.infer<typeof recordSchema>,
  { toLocal, tagLabels }: RecordContext,
): Omit<Entry, 'kind'> {
  const folder = toLocal(record.path);
  const root = record.rootFolderPath && toLocal(record.rootFolderPath);
  const cover = (type: string): string | undefined => {
    const image = record.images?.find(({ coverType }) => coverType === type);
    return image?.url ?? image?.remoteUrl;
  };
  return {
    externalId: String(record.id),
    title: record.title,
    root: root && folder.startsWith(root) ? root : dirname(folder),
    folder,
    sharesFolder: folder === root,
    cleanTitle: record.cleanTitle,
    slug: record.titleSlug,
    arrMonitored: record.monitored ?? false,
    year: record.year,
    tmdbId: record.tmdbId,
    tvdbId: record.tvdbId,
    imdbId: record.imdbId,
    released: ['tba', 'announced', 'upcoming'].includes(record.status ?? '') ? false : undefined,
    overview: record.overview,
    runtime: record.runtime,
    genres: record.genres,
    tags: record.tags?.flatMap((id) => tagLabels.get(id) ?? []),
    originalLanguage: record.originalLanguage && languageCode(record.originalLanguage.name),
    artwork: { poster: cover('poster'), backdrop: cover('fanart') },
  };
}
