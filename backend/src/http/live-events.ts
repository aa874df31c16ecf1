import { z } from 'zod';
import { settingsViewSchema } from '../config/schemas.js';
import { connectionSchema } from '../connections/schemas.js';
import { faultyFileSchema } from '../downloads/files/schemas.js';
import { recycleBinChangeSchema, reviewItemSchema } from '../downloads/schemas.js';
import { historyEventSchema } from '../history/schemas.js';
import { viewSchema } from '../library/saved-views/schemas.js';
import { mediaSummarySchema } from '../library/schemas.js';
import { logEntrySchema } from '../logs/entry.js';
import { channelSchema } from '../notifications/schemas.js';
import { profileSchema } from '../profiles/schemas.js';
import { jobSchema, taskSchema } from '../scheduler/http/index.js';
import { checkSchema } from '../system/checks/check.js';
import { healthSchema, systemSchema } from '../system/schemas.js';
import { workersSchema } from '../workers/schemas.js';
import { pageOf } from './shapes.js';

const SAVED = 'Added or changed';
const OF_TITLES = 'All that these titles now have on the list, and the length of the whole list';
const mediaIds = z.array(z.int());

export const liveEventSchema = z
  .discriminatedUnion('type', [
    z.object({ type: z.literal('hello'), version: z.string() }).describe('Opens each connection'),
    z.object({ type: z.literal('heartbeat') }).describe('Sent every 20 seconds'),
    z.object({ type: z.literal('job'), job: jobSchema }).describe('A job changed or progressed'),
    z
      .object({ type: z.literal('jobs-queued'), queue: z.string(), count: z.int() })
      .describe('Many jobs were queued at once'),
    z.object({ type: z.literal('task'), task: taskSchema }).describe(SAVED),
    z.object({ type: z.literal('task-removed'), id: z.string() }),
    z.object({ type: z.literal('dead-letter-removed'), id: z.string() }).describe('It was retried'),
    z.object({ type: z.literal('dead-letters-cleared') }),
    z
      .object({ type: z.literal('log'), entries: z.array(logEntrySchema), skipped: z.int() })
      .describe('New log lines, oldest first, and how many before them were left out'),
    z.object({ type: z.literal('media'), items: z.array(mediaSummarySchema) }),
    z.object({ type: z.literal('library') }).describe('Titles came or went, or very many changed'),
    pageOf(reviewItemSchema)
      .extend({ type: z.literal('review'), mediaIds })
      .describe(OF_TITLES),
    pageOf(faultyFileSchema)
      .extend({ type: z.literal('faulty-files'), mediaIds })
      .describe(OF_TITLES),
    z.object({ type: z.literal('view'), view: viewSchema }).describe(SAVED),
    z.object({ type: z.literal('view-removed'), id: z.int() }),
    z
      .object({ type: z.literal('connection'), connection: connectionSchema })
      .describe('Added, changed or synced'),
    z.object({ type: z.literal('connection-removed'), id: z.int() }),
    recycleBinChangeSchema
      .extend({ type: z.literal('recycle-bin') })
      .describe('Files came or went'),
    z
      .object({ type: z.literal('history'), items: z.array(historyEventSchema), skipped: z.int() })
      .describe('New history, newest first, and how many older events were left out'),
    z.object({ type: z.literal('profile'), profile: profileSchema }).describe(SAVED),
    z.object({ type: z.literal('profile-removed'), id: z.int() }),
    z
      .object({ type: z.literal('channel'), channel: channelSchema })
      .describe('A notification channel was added, changed or sent a message'),
    z.object({ type: z.literal('channel-removed'), id: z.int() }),
    z
      .object({ type: z.literal('workers'), workers: workersSchema })
      .describe('A worker came, went or got further'),
    z.object({ type: z.literal('settings'), settings: settingsViewSchema }),
    z
      .object({ type: z.literal('system'), system: systemSchema })
      .describe('The warnings or a pause may have changed'),
    z
      .object({ type: z.literal('health'), health: healthSchema, checks: z.array(checkSchema) })
      .describe('The tools and cookies, with the checks of these, the site and the workers'),
  ])
  .meta({ id: 'LiveEvent' });

export type LiveEvent = z.infer<typeof liveEventSchema>;
