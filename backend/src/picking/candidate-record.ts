import { z } from 'zod';

export const candidateSchema = z
  .object({
    id: z.string(),
    source: z.string(),
    title: z.string(),
    url: z.string().nullable(),
    channel: z.string().nullable(),
    duration: z.number().nullable(),
    score: z.number(),
    outcome: z.enum(['downloaded', 'failed', 'rejected', 'untried']),
    error: z.string().nullable().describe('Why fetching it failed'),
    reasons: z.array(z.object({ text: z.string(), points: z.number(), rejects: z.boolean() })),
  })
  .meta({ id: 'Candidate' });

/** A candidate as the user sees it afterwards: how it was judged, and what came of it. */
export type CandidateRecord = z.infer<typeof candidateSchema>;
