import { z } from 'zod';
import { VIDEO_KINDS, type Candidate, type PickCase } from './types.js';

const text = z.string().nullish();
const number = z.number().nonnegative().nullish();
const words = z.array(z.string()).default([]);
const id = z.union([z.string(), z.number()]);
const oneOf = <const Word extends string>(...values: [Word, ...Word[]]) =>
  z.string().trim().toLowerCase().pipe(z.enum(values));

const listed = {
  name: text,
  language: text,
  official: z.boolean().nullish(),
  season: number,
  size: number,
};
const relative = z.object({
  kind: oneOf('movie', 'series').default('movie'),
  title: z.string(),
  year: number,
});

const candidate = z
  .object({
    ...listed,
    id: id.transform(String),
    source: oneOf('pin', 'tmdb', 'radarr', 'nfo', 'server', 'search').optional(),
    title: text,
    url: text,
    channel: text,
    channelId: text,
    channelHandle: text,
    duration: number,
    views: number,
    liveStatus: text,
    width: number,
    height: number,
    uploadYear: number,
    type: text,
    iso_639_1: text,
    listing: z.object({ ...listed, type: z.string() }).nullish(),
    unchecked: z.boolean().nullish(),
  })
  .transform(({ type, name, official, season, size, iso_639_1, ...own }): Candidate => {
    // A catalogue's entry may be pasted as it is, with its fields at the top level.
    const language = own.language ?? iso_639_1;
    const listing = own.listing ?? (type ? { type, name, language, official, season, size } : null);
    return {
      ...own,
      listing,
      source: own.source ?? (listing ? 'tmdb' : 'search'),
      title: own.title ?? listing?.name ?? name ?? '',
      unchecked: own.unchecked ?? (listing !== null && own.duration === undefined),
    };
  });

/** A case as `teasarr pick` reads it. Unknown fields are dropped. */
export const caseSchema: z.ZodType<PickCase & { id?: string | number | null }> = z.object({
  id: id.nullish(),
  media: relative.extend({
    title: z.string().trim().min(1),
    originalTitle: text,
    alternativeTitles: z.array(z.string()).nullish(),
    translations: z.record(z.string(), z.string()).nullish(),
    originalLanguage: text,
    released: z.boolean().nullish(),
  }),
  want: z
    .object({ kind: oneOf(...VIDEO_KINDS).optional(), season: z.int().min(0).optional() })
    .nullish(),
  languages: z
    .array(
      z
        .string()
        .trim()
        .regex(
          /^([a-z]{2}([-_]\w+)*|original|any)$/i,
          'use a code such as de, "original" or "any"',
        ),
    )
    .nullish(),
  rules: z
    .object({
      includeWords: words,
      excludeWords: words,
      allowedChannels: words,
      blockedChannels: words,
      minSeconds: number,
      maxSeconds: number,
    })
    .nullish(),
  library: z.array(relative).nullish(),
  candidates: z.array(candidate),
});
