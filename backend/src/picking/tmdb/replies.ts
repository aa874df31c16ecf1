import { z } from 'zod';

// TMDB writes an unknown value as null or as "", or leaves it out.
const text = z.string().trim().min(1).optional().catch(undefined);

/** One unreadable item does not spoil the rest. */
function listOf<Item>(item: z.ZodType<Item>) {
  return z.array(z.unknown()).transform((all) => all.flatMap((x) => item.safeParse(x).data ?? []));
}

export const errorReply = z.object({ status_code: z.number() });

const video = z.object({
  site: z.string(),
  key: z.string().trim(),
  type: z.string(),
  name: text,
  iso_639_1: text,
  official: z.boolean().optional().catch(undefined),
  size: z.number().optional().catch(undefined),
});

export const videosReply = z.object({ results: listOf(video) });

/** A film has a title and a release date where a series has a name and a first air date. */
const summary = z.object({
  id: z.int().positive(),
  title: text,
  name: text,
  original_title: text,
  original_name: text,
  original_language: text,
  release_date: text,
  first_air_date: text,
});

export const findReply = z.object({ movie_results: listOf(summary), tv_results: listOf(summary) });

export const searchReply = z.object({ results: listOf(summary), total_pages: z.number() });

const titles = listOf(z.object({ title: z.string().trim().min(1) })).optional();
const translation = z.object({
  iso_639_1: z.string().regex(/^[a-z]{2}$/),
  iso_3166_1: text,
  data: z.object({ title: text, name: text }),
});

export const detailsReply = summary.extend({
  status: text,
  videos: videosReply.optional().catch(undefined),
  alternative_titles: z.object({ titles, results: titles }).optional().catch(undefined),
  translations: z
    .object({ translations: listOf(translation) })
    .optional()
    .catch(undefined),
});

export type ListedVideo = z.infer<typeof video>;
export type Summary = z.infer<typeof summary>;
export type Details = z.infer<typeof detailsReply>;
