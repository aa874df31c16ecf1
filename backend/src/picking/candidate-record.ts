import { z } from 'zod';
import type { RankedCandidate } from './ranker/types.js';

export const candidateSchema = z
  .object({
    id: z.string(),
    source: z.string(),
    title: z.string(),
    url: z.string().nullable(),
    channel: z.string().nullable(),
    duration: z.number().nullable(),
    score: z.number(),
    outcome: z.enum(['downloaded', 'failed', 'rejected', 'doubtful', 'blocked', 'untried']),
    spoken: z.string().nullable().describe('The language that it is taken to be in'),
    error: z.string().nullable().describe('Why fetching it failed'),
    reasons: z.array(z.object({ text: z.string(), points: z.number(), rejects: z.boolean() })),
  })
  .meta({ id: 'Candidate' });

/** A candidate as the user sees it afterwards: how it was judged, and what came of it. */
export type CandidateRecord = RankedCandidate & Omit<z.infer<typeof candidateSchema>, 'source'>;

/** The outcome of a candidate with which nothing has been done. */
export function verdictOf({ accepted, doubtful }: RankedCandidate): CandidateRecord['outcome'] {
  if (accepted) return 'untried';
  return doubtful ? 'doubtful' : 'rejected';
}
