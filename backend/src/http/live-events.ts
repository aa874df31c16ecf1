import { z } from 'zod';
import { recycleBinChangeSchema } from '../downloads/schemas.js';
import { historyEventSchema } from '../history/schemas.js';
import { mediaSummarySchema } from '../library/schemas.js';
import { logEntrySchema } from '../logs/entry.js';
import { profileSchema } from '../profiles/schemas.js';
import { jobSchema, taskSchema } from '../scheduler/http/index.js';

export const liveEventSchema = z
  .discriminatedUnion('type', [
    z.object({ type: z.literal('hello'), version: z.string() }).describe('Opens each connection'),
    z.object({ type: z.literal('heartbeat') }).describe('Sent every 20 seconds'),
    z.object({ type: z.literal('job'), job: jobSchema }).describe('A job changed or progressed'),
    z
      .object({ type: z.literal('jobs-queued'), queue: z.string(), count: z.int() })
      .describe('Many jobs were queued at once'),
    z.object({ type: z.literal('task'), task: taskSchema }).describe('A task was added or changed'),
    z.object({ type: z.literal('task-removed'), id: z.string() }),
    z
      .object({ type: z.literal('log'), entries: z.array(logEntrySchema), skipped: z.int() })
      .describe('New log lines, oldest first, and how many before them were left out'),
    z.object({ type: z.literal('media'), items: z.array(mediaSummarySchema) }),
    z.object({ type: z.literal('library') }).describe('Titles came or went, or very many changed'),
    z.object({ type: z.literal('view'), id: z.int() }).describe('A view was saved or deleted'),
    z.object({ type: z.literal('connections') }).describe('A connection or its sync state changed'),
    recycleBinChangeSchema
      .extend({ type: z.literal('recycle-bin') })
      .describe('Files came or went'),
    z
      .object({ type: z.literal('history'), items: z.array(historyEventSchema), skipped: z.int() })
      .describe('New history, newest first, and how many older events were left out'),
    z.object({ type: z.literal('profile'), profile: profileSchema }).describe('Added or changed'),
    z.object({ type: z.literal('profile-removed'), id: z.int() }),
    z.object({ type: z.literal('workers') }).describe('A worker came, went or got further'),
    z.object({ type: z.literal('system') }).describe('Settings, warnings or the pause changed'),
  ])
  .meta({ id: 'LiveEvent' });

export type LiveEvent = z.infer<typeof liveEventSchema>;
