import { z } from 'zod';
import {
  mediaStatusSchema,
  mediaSummarySchema,
  trailerSchema,
  type MediaStatus,
} from '../library/schemas.js';

// An object, since OpenAPI loses the names of a record's keys.
const counts = Object.fromEntries(mediaStatusSchema.options.map((status) => [status, z.int()]));
const coverageSchema = z
  .object(counts as Record<MediaStatus, z.ZodInt>)
  .describe('Titles in each status');

export const overviewQuerySchema = z.object({
  timeZone: z
    .string()
    .max(100)
    .refine(isTimeZone, 'Give a time zone such as Europe/Berlin.')
    .default('UTC')
    .describe('Where days begin and end'),
});

const daySchema = z.object({
  date: z.iso.date(),
  downloaded: z.int(),
  unmatched: z.int().describe('No video was good enough, or a person has to choose'),
  failed: z.int(),
});

export const overviewSchema = z
  .object({
    coverage: z.object({ movie: coverageSchema, series: coverageSchema }),
    days: z.array(daySchema).describe('The last 30, today last'),
    newest: z
      .array(
        trailerSchema
          .pick({ addedAt: true, streamUrl: true })
          .extend({ media: mediaSummarySchema }),
      )
      .describe('The titles that got a trailer last, each with that trailer'),
    attention: z.object({
      review: z.int(),
      unreachable: z.int().describe('Titles whose folders cannot be seen'),
      failedDownloads: z.int(),
      faultyFiles: z.int(),
      failedChecks: z.int().describe('At the last health task'),
    }),
  })
  .meta({ id: 'Overview' });

export const backlogSchema = z
  .object({
    count: z.int().describe('Videos still to fetch'),
    seconds: z.int().describe('The work that they are, without any wait'),
    measured: z.boolean().describe('False until a download has been timed'),
    heldBy: z
      .enum(['wizard', 'tools', 'preview-mode', 'user', 'workers', 'site', 'quiet-hours'])
      .nullable()
      .describe('What keeps them back now'),
    endsAt: z.iso
      .datetime()
      .nullable()
      .describe('Null with no backlog, or if it waits for a person'),
  })
  .meta({ id: 'Backlog' });

export type OverviewView = z.infer<typeof overviewSchema>;
export type Day = z.infer<typeof daySchema>;
export type BacklogView = z.infer<typeof backlogSchema>;

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}
