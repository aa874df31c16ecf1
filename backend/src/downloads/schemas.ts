import { z } from 'zod';
import { mediaSummarySchema, videoKindSchema } from '../library/schemas.js';
import { candidateSchema } from '../picking/candidate-record.js';
import { jobSchema } from '../scheduler/http/index.js';

/** Which of a title's videos is meant. */
export const slotChoiceSchema = z.object({
  profileId: z.coerce.number().int().optional().describe('The first that fits, unless given'),
  kind: videoKindSchema.default('trailer'),
  season: z.coerce.number().int().min(0).default(0).describe('0 is the title as a whole'),
});

export const videoUrlSchema = z
  .url({ protocol: /^https?$/, error: 'Give a video address that starts with http or https.' })
  .trim()
  .max(2048);

export const downloadRequestSchema = slotChoiceSchema.extend({
  url: videoUrlSchema.optional().describe('Pin this video; it replaces one that Teasarr wrote'),
});

export const searchRequestSchema = slotChoiceSchema.extend({
  query: z.string().trim().min(1, 'Give some words to search for.').max(200),
});

const slotFields = {
  profileId: z.int(),
  profileName: z.string(),
  kind: videoKindSchema,
  season: z.int(),
};

/** Where a title stands with one profile, for one kind of video and one season. */
export const standingSchema = z
  .object({
    ...slotFields,
    have: z.int(),
    want: z.int(),
    summary: z.string().describe('One sentence on where it stands'),
    needsReview: z.boolean(),
    pinnedUrl: z.string().nullable(),
    nextAttemptAt: z.iso.datetime().nullable(),
    job: jobSchema.nullable().describe('The download that is queued or running'),
    candidates: z.array(candidateSchema),
  })
  .meta({ id: 'Standing' });

export const reviewItemSchema = z
  .object({
    ...slotFields,
    media: mediaSummarySchema,
    candidates: z.array(candidateSchema).describe('The doubtful ones, the likeliest first'),
  })
  .meta({ id: 'ReviewItem' });

export const previewItemSchema = z
  .object({
    ...slotFields,
    media: mediaSummarySchema,
    why: z.string(),
    path: z.string().describe('Where it would go'),
  })
  .meta({ id: 'PreviewItem' });

export const blockedVideoSchema = z
  .object({ url: z.string(), title: z.string().nullable(), blockedAt: z.iso.datetime() })
  .meta({ id: 'BlockedVideo' });

export const recycledFileSchema = z
  .object({
    id: z.int(),
    mediaId: z.int().nullable(),
    mediaKind: z.enum(['movie', 'series']).nullable(),
    label: z.string().describe('The title that it belonged to'),
    path: z.string().describe('Where it was'),
    size: z.int(),
    reason: z.string(),
    removedAt: z.iso.datetime(),
    expiresAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'RecycledFile' });

export const recycleBinChangeSchema = z.object({
  added: z.array(recycledFileSchema),
  removed: z.array(z.int()),
  total: z.int().describe('How many files the bin now holds'),
});

export const sitePauseSchema = z
  .object({ until: z.iso.datetime(), reason: z.string() })
  .meta({ id: 'SitePause' });

export type SlotChoice = z.infer<typeof slotChoiceSchema>;
export type Standing = z.infer<typeof standingSchema>;
export type ReviewItem = z.infer<typeof reviewItemSchema>;
export type PreviewItem = z.infer<typeof previewItemSchema>;
export type BlockedVideo = z.infer<typeof blockedVideoSchema>;
export type RecycleBinChange = z.infer<typeof recycleBinChangeSchema>;
export type RecycledFile = z.infer<typeof recycledFileSchema>;
export type SitePause = z.infer<typeof sitePauseSchema>;
