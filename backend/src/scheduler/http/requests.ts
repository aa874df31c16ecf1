import { z } from 'zod';
import type { Duration } from '../duration.js';
import { JOB_STATUSES } from '../job.js';

/** The scheduler itself says what is wrong with the text of one. */
const duration = z
  .union([z.number(), z.string().max(100)])
  .transform((given) => given as Duration)
  .describe('Milliseconds, or text such as 15m');

export const params = z.object({ id: z.string() });

export const pageQuerySchema = z.object({
  limit: z.coerce.number().int().min(0).max(1000).default(100),
  offset: z.coerce.number().int().min(0).default(0),
});

export const jobQuerySchema = pageQuerySchema.extend({
  status: z
    .union([z.string(), z.array(z.string())])
    .transform(
      (given) =>
        [given]
          .flat()
          .join()
          .toLowerCase()
          .match(/[^\s,]+/g) ?? [...JOB_STATUSES],
    )
    .pipe(z.array(z.enum(JOB_STATUSES)))
    .optional()
    .describe(`Any of ${JOB_STATUSES.join(', ')}, with commas between`),
  queue: z.string().optional(),
  handler: z.string().optional(),
  taskId: z.string().optional(),
  q: z.string().trim().max(200).optional().describe('Text in the label, handler or error'),
});

export const runsQuerySchema = z.object({
  since: z.iso.datetime({ offset: true }).optional().describe('A day before now unless given'),
  bucket: z.string().max(100).default('1h').describe('The length of each step, such as 15m'),
});

export const scheduleOptionsSchema = z.union(
  [
    z.strictObject({ every: duration, delay: duration.optional() }),
    z.strictObject({ cron: z.string().max(500), timeZone: z.string().max(100).optional() }),
    z.strictObject({ at: z.string().max(100) }),
    z.strictObject({ after: duration }),
  ],
  'A schedule needs exactly one of "every", "cron", "at" and "after".',
);

/** Strict, and without handler, module or executor: no request may choose what code runs. */
export const taskEditSchema = z.strictObject({
  name: z.string().trim().min(1).max(200).optional(),
  schedule: scheduleOptionsSchema.optional(),
  args: z.unknown().optional().describe('Refused for a task that runs a module'),
  timeout: duration.nullable().optional(),
  retries: z.int().min(0).optional(),
  catchUp: z.boolean().optional(),
});
