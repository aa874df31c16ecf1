import { z } from 'zod';
import { candidateSchema } from '../picking/candidate-record.js';
import { jobSchema } from '../scheduler/http/index.js';

export const downloadRequestSchema = z.object({
  url: z
    .url({ protocol: /^https?$/, error: 'Give a video address that starts with http or https.' })
    .trim()
    .max(2048)
    .optional()
    .describe('Pin this video to the title'),
});

/** Where one title stands with one profile. */
export const standingSchema = z
  .object({
    profileId: z.int(),
    profileName: z.string(),
    summary: z.string().describe('One sentence on where it stands'),
    nextAttemptAt: z.iso.datetime().nullable(),
    job: jobSchema.nullable().describe('The download that is queued or running'),
    candidates: z.array(candidateSchema),
  })
  .meta({ id: 'Standing' });

export const sitePauseSchema = z
  .object({ until: z.iso.datetime(), reason: z.string() })
  .meta({ id: 'SitePause' });

export type Standing = z.infer<typeof standingSchema>;
export type SitePause = z.infer<typeof sitePauseSchema>;
