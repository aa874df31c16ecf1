import { z } from 'zod';
import { MAX_IDS, mediaFilterSchema } from '../library/schemas.js';

const ids = z
  .array(z.int().positive())
  .max(MAX_IDS, `Name at most ${MAX_IDS} titles. For more, give a filter.`);

// Strict, because a misspelt part of a filter would otherwise select the whole library.
export const selectionSchema = z
  .union(
    [
      z.strictObject({ ids }),
      z.strictObject({ filter: mediaFilterSchema.strict(), except: ids.optional() }),
    ],
    {
      // A union would hide a list's own refusal behind its general one.
      error: ({ errors }) =>
        errors?.flat().find(({ code }) => code === 'too_big')?.message ??
        'Give either `ids`, or a `filter` with optional ids in `except`.',
    },
  )
  .meta({ id: 'Selection' });

const selection = selectionSchema;

export const batchRequestSchema = z.discriminatedUnion('action', [
  z.strictObject({ action: z.enum(['monitor', 'unmonitor']), selection }),
  z.strictObject({ action: z.literal('download'), selection, profileId: z.int() }),
  z.strictObject({
    action: z.literal('remove'),
    selection,
    includeFound: z.boolean().default(false).describe('Also files that Teasarr did not write'),
    unmonitor: z.boolean().default(true).describe('Otherwise they are downloaded again'),
  }),
]);

export const batchSchema = z
  .object({
    id: z.int(),
    jobId: z.string().nullable().describe('Its job, while that lasts'),
    action: z.enum(['monitor', 'unmonitor', 'download', 'remove', 'undo']),
    status: z.enum(['running', 'finished', 'stopped']),
    total: z.int(),
    done: z.int(),
    skipped: z.int(),
    reasons: z
      .array(z.object({ reason: z.string(), count: z.int(), example: z.string().nullable() }))
      .describe('The commonest reasons for skipping, each with one of its titles'),
    canUndo: z.boolean(),
  })
  .meta({ id: 'Batch' });

const files = z.object({ count: z.int(), bytes: z.int() });

export const holdingsSchema = z
  .object({
    titles: z.int(),
    downloaded: files.describe('Files that Teasarr wrote'),
    found: files.describe('Files that were put there in another way'),
    recycleDays: z.int().describe('How long the recycle bin keeps a file; 0 is for ever'),
  })
  .meta({ id: 'Holdings' });

export type Selection = z.infer<typeof selectionSchema>;
export type BatchRequest = z.infer<typeof batchRequestSchema>;
export type Batch = z.infer<typeof batchSchema>;
export type Holdings = z.infer<typeof holdingsSchema>;

type WithoutSelection<Request> = Request extends unknown ? Omit<Request, 'selection'> : never;

/** What a batch does to each of its titles. */
export type Plan = WithoutSelection<BatchRequest> | { action: 'undo' };
