import { z } from 'zod';
import { resolutionOf } from '../../naming/resolution.js';
import { optional, text } from '../arr/record.js';
import { idsOf, type Item } from './server-api.js';

const number = optional(z.number());
const tags = optional(z.array(z.object({ tag: z.string() })));

export const filesSchema = z.object({
  Media: optional(
    z.array(
      z.object({
        width: number,
        height: number,
        Part: optional(z.array(z.object({ file: text }))),
      }),
    ),
  ),
});

const recordSchema = filesSchema.extend({
  ratingKey: z.coerce.string().regex(/^\d+$/),
  type: z.enum(['movie', 'show']),
  title: z.string().min(1),
  originalTitle: text,
  year: number,
  summary: text,
  studio: text,
  duration: number,
  audienceRating: number,
  childCount: number,
  thumb: text,
  art: text,
  guid: text,
  Guid: optional(z.array(z.object({ id: z.string() }))),
  Genre: tags,
  Collection: tags,
  Location: optional(z.array(z.object({ path: z.string() }))),
});

const extraSchema = filesSchema.extend({ subtype: text, guid: text });

export function filesOf({ Media = [] }: z.infer<typeof filesSchema>): string[] {
  return Media.flatMap(({ Part = [] }) => Part.flatMap(({ file }) => file ?? []));
}

export function toItem(raw: unknown): Item | undefined {
  const record = recordSchema.safeParse(raw).data;
  if (!record) return undefined;
  const guids = [record.guid ?? '', ...(record.Guid ?? []).map(({ id }) => id)];
  return {
    id: record.ratingKey,
    paths: record.Location?.map(({ path }) => path) ?? filesOf(record),
    facts: {
      ...idsOf(guids.map(readGuid)),
      kind: record.type === 'show' ? 'series' : 'movie',
      title: record.title,
      originalTitle: record.originalTitle,
      year: record.year,
      overview: record.summary,
      studio: record.studio,
      runtime: record.duration && Math.round(record.duration / 60_000),
      rating: record.audienceRating,
      seasonCount: record.childCount,
      genres: record.Genre?.map(({ tag }) => tag),
      collection: record.Collection?.[0]?.tag,
      artwork: { poster: record.thumb, backdrop: record.art },
    },
  };
}

/** `tmdb://603`, or a legacy agent's `com.plexapp.agents.thetvdb://88651?lang=en`. */
function readGuid(guid: string): [string, string] {
  const [, agent = '', id = ''] = /(\w+):\/\/(\w+)/.exec(guid) ?? [];
  return [agent.replace('themoviedb', 'tmdb').replace('thetvdb', 'tvdb'), id];
}

/** Plex's own trailers have an `iva://` guid; local files are in the same list. */
export function streamedResolutionOf(raw: unknown): number {
  const extra = extraSchema.safeParse(raw).data;
  if (extra?.subtype !== 'trailer' || !extra.guid?.startsWith('iva://')) return 0;
  const sizes = (extra.Media ?? []).map(({ width, height }) =>
    width && height ? resolutionOf({ width, height }) : 0,
  );
  return Math.max(0, ...sizes);
}
