import { z } from 'zod';
import { VIDEO_KINDS } from '../picking/ranker/types.js';

export const videoKindSchema = z.enum(VIDEO_KINDS).meta({ id: 'VideoKind' });

export const mediaStatusSchema = z
  .enum([
    'downloaded',
    'streamed',
    'downloading',
    'missing',
    'review',
    'failed',
    'waiting',
    'unknown',
    'unmonitored',
  ])
  .meta({
    id: 'MediaStatus',
    description:
      '`missing`: wanted, and next in line. `failed`: no good video yet; it will be tried again. ' +
      '`streamed`: Plex streams a trailer for it, so none is downloaded. ' +
      '`review`: its candidates are doubtful, and need a person. ' +
      '`waiting`: the film or first episode is not there yet. `unknown`: its folder cannot be seen. ' +
      '`unmonitored`: it is not monitored, or no enabled profile wants a trailer for it.',
  });

export const mediaSummarySchema = z
  .object({
    id: z.int(),
    kind: z.enum(['movie', 'series']),
    title: z.string(),
    year: z.int().nullable(),
    monitored: z.boolean(),
    status: mediaStatusSchema,
    posterUrl: z.string().nullable().describe("Relative to the app's base address"),
    folder: z.string(),
    addedAt: z.iso.datetime(),
    rating: z.number().nullable(),
    runtime: z.int().nullable().describe('In minutes'),
    fileCount: z.int().describe('Its trailers and extras'),
    fileBytes: z.int(),
  })
  .meta({ id: 'MediaSummary' });

export const trailerSchema = z
  .object({
    id: z.int(),
    path: z.string().describe("Relative to the title's folder, or absolute in a separate one"),
    origin: z.enum(['downloaded', 'found']),
    profileId: z.int().nullable(),
    kind: videoKindSchema,
    season: z.int().describe('0 is the title as a whole'),
    language: z.string().nullable(),
    fault: z.string().nullable().describe('What the last check of files found wrong with it'),
    isFallback: z.boolean().describe('It is not in the most wanted language'),
    size: z.int(),
    addedAt: z.iso.datetime(),
    streamUrl: z.string().describe("Relative to the app's base address"),
    videoUrl: z.string().nullable().describe('Where it was downloaded from'),
    videoTitle: z.string().nullable(),
    duration: z.number().nullable().describe('In seconds'),
    width: z.int().nullable(),
    height: z.int().nullable(),
    videoCodec: z.string().nullable(),
    audioCodec: z.string().nullable(),
  })
  .meta({ id: 'Trailer' });

export const mediaDetailSchema = mediaSummarySchema
  .extend({
    originalTitle: z.string().nullable(),
    overview: z.string().nullable(),
    studio: z.string().nullable(),
    genres: z.array(z.string()),
    tmdbId: z.int().nullable(),
    tvdbId: z.int().nullable(),
    imdbId: z.string().nullable(),
    backdropUrl: z.string().nullable(),
    connections: z.array(
      z.object({
        id: z.int(),
        name: z.string(),
        pageUrl: z.string().nullable().describe('The title’s page in Radarr or Sonarr'),
      }),
    ),
    trailers: z.array(trailerSchema),
  })
  .meta({ id: 'MediaDetail' });

export const SORT_KEYS = [
  ...['title', 'year', 'added', 'status', 'monitored'],
  ...['rating', 'runtime', 'files', 'size', 'folder'],
] as const;

/** The most titles that one request may name by id. */
export const MAX_IDS = 10_000;

export const mediaFilterSchema = z.object({
  q: z.string().max(200).optional().describe('Words of the title; case and accents are ignored'),
  kind: z.enum(['movie', 'series']).optional(),
  status: mediaStatusSchema.optional(),
  view: z.coerce.number().int().positive().optional().describe('The id of a saved view'),
  monitored: z.boolean().optional(),
});

export const mediaListSchema = mediaFilterSchema.extend({
  monitored: z.stringbool().optional(),
  sort: z
    .enum([...SORT_KEYS.flatMap((key) => [key, `-${key}` as const]), 'relevance'])
    .default('title')
    .describe(
      '`relevance`: the very title that `q` names, then titles that start with it, ' +
        'then those with words that do, then the rest',
    ),
});

const offset = z.coerce.number().int().min(0).describe('How many titles to pass over');

export const mediaQuerySchema = mediaListSchema.extend({
  offset: offset.optional(),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
  cursor: z.string().max(2000).optional().describe('`next` from the page before'),
});

export const idQuerySchema = mediaListSchema.extend({
  offset: offset.default(0),
  limit: z.coerce.number().int().min(1).max(MAX_IDS).default(100),
});

export const mediaPositionSchema = z.object({
  index: z.int().describe('How many titles of the list stand before it'),
  previous: mediaSummarySchema.optional(),
  next: mediaSummarySchema.optional(),
});

export const mediaPageSchema = z.object({
  items: z.array(mediaSummarySchema),
  total: z.int(),
  next: z.string().nullable(),
});

export const statsSchema = z.object({
  movies_count: z.int(),
  movies_monitored: z.int(),
  series_count: z.int(),
  series_monitored: z.int(),
  trailers_downloaded: z.int().describe('Trailers on disk that Teasarr wrote'),
  trailers_detected: z.int().describe('Titles that have a trailer, whoever put it there'),
});

export type MediaStatus = z.infer<typeof mediaStatusSchema>;
export type MediaSummary = z.infer<typeof mediaSummarySchema>;
export type MediaDetail = z.infer<typeof mediaDetailSchema>;
export type MediaQuery = z.infer<typeof mediaQuerySchema>;
export type MediaFilter = z.infer<typeof mediaFilterSchema>;
export type MediaList = z.infer<typeof mediaListSchema>;
export type MediaSort = MediaList['sort'];
export type SortKey = (typeof SORT_KEYS)[number] | 'relevance';
export type IdQuery = z.infer<typeof idQuerySchema>;
export type MediaPosition = z.infer<typeof mediaPositionSchema>;
export type MediaPage = z.infer<typeof mediaPageSchema>;
export type TrailerView = z.infer<typeof trailerSchema>;
export type Stats = z.infer<typeof statsSchema>;
