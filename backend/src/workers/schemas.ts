import { z } from 'zod';

const text = z.string().max(2000);
const short = z.string().max(100);

/** Nginx refuses a body of over a mebibyte unless told otherwise, so files travel in parts. */
export const PART_BYTES = 1_000_000;

const activitySchema = z.object({
  title: text.describe('Of the video'),
  stage: short,
  percent: z.number().optional(),
});

/** Later versions may only add optional fields, or a worker could not be told to upgrade. */
export const greetingSchema = z.object({
  name: short.min(1),
  versions: z.object({ teasarr: short, ytdlp: short.nullable(), ffmpeg: short.nullable() }),
  slots: z.int().min(1).max(16).describe('Downloads that it takes at once'),
  activities: z.array(activitySchema).max(16),
  problem: text.nullable().describe('Why it takes no work, and what to do'),
});

export const welcomeSchema = z.object({ queue: z.string() });

const workerSchema = greetingSchema.extend({
  id: z.string(),
  state: z.enum(['present', 'stopped', 'silent']),
  lastSeenAt: z.iso.datetime(),
});

export const workersSchema = z
  .object({
    queue: z.enum(['redis', 'postgres']).nullable().describe('Null without QUEUE_URL'),
    queueProblem: z.string().nullable().describe('What is wrong, and what to do'),
    items: z.array(workerSchema).describe('Those seen in the past day'),
  })
  .meta({ id: 'Workers' });

export const wordSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('working'),
    progress: z.record(short, z.union([text, z.number(), z.null()])).optional(),
  }),
  z.object({ kind: z.literal('returned'), result: z.unknown() }),
  z.object({
    kind: z.literal('threw'),
    error: z.object({
      name: short,
      message: z.string(),
      until: z.iso.datetime().optional(),
      final: z.boolean().optional(),
    }),
  }),
  z.object({ kind: z.literal('gave-back') }),
]);

export type Activity = z.infer<typeof activitySchema>;
export type Greeting = z.infer<typeof greetingSchema>;
export type Welcome = z.infer<typeof welcomeSchema>;
export type WorkerView = z.infer<typeof workerSchema>;
export type WorkersView = z.infer<typeof workersSchema>;
