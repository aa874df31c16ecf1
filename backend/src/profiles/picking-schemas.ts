import { z } from 'zod';

const list = z.array(z.string().trim().min(1).max(200)).max(100);
const count = z.int().min(0).max(20);
const seconds = z.int().min(1).max(7200).nullable();

/** The part of a profile that says which videos are wanted. */
export const pickingFields = z.object({
  languages: z
    .array(z.string().regex(/^([a-z]{2}|original|any)$/, 'Use codes such as de or en.'))
    .min(1, 'Name at least one language, or "any".')
    .max(20)
    .describe('ISO 639-1 codes, `original` and `any`, the most wanted first'),
  replaceFallbacks: z.boolean().describe('Look monthly for a better language, and swap it in'),
  counts: z
    .object({
      trailer: count,
      teaser: count,
      clip: count,
      featurette: count,
      'behind-the-scenes': count,
    })
    .describe('How many videos of each kind a title should have'),
  seasonTrailers: z.boolean().describe('One for each season that has a folder'),
  searchQuery: z
    .string()
    .trim()
    .max(200)
    .regex(
      /^([^{}]|\{(title|year|kind|season|language|is_movie|studio)\})*$/,
      'Use only {title}, {year}, {kind}, {season}, {language}, {is_movie} and {studio}.',
    )
    .describe('What to search YouTube for; empty for the usual words'),
  includeWords: list.describe('All must be in a video’s name; `a||b` is either'),
  excludeWords: list.describe('None may be in a video’s name; `a&&b` is both together'),
  allowedChannels: list.describe('Names, @handles or ids; if any is given, no other will do'),
  blockedChannels: list,
  minSeconds: seconds.describe('For trailers and teasers; null leaves it to the ranker'),
  maxSeconds: seconds,
});

export const PICKING_DEFAULTS: z.infer<typeof pickingFields> = {
  languages: ['en', 'original', 'any'],
  replaceFallbacks: false,
  counts: { trailer: 1, teaser: 0, clip: 0, featurette: 0, 'behind-the-scenes': 0 },
  seasonTrailers: false,
  searchQuery: '',
  includeWords: [],
  excludeWords: [],
  allowedChannels: [],
  blockedChannels: [],
  minSeconds: null,
  maxSeconds: null,
};
