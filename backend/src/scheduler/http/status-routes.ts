import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { toMilliseconds, type Duration } from '../duration.js';
import { InvalidOptionError } from '../errors.js';
import type { Scheduler } from '../scheduler.js';
import { runsQuerySchema, scheduleOptionsSchema } from './requests.js';
import { previewSchema, runsSchema, statusSchema } from './schemas.js';

const tags = ['Scheduler'];
const DAY = 86_400_000;
const MAX_BUCKETS = 1000;

export const statusRoutes: FastifyPluginAsyncZod<{ scheduler: Scheduler }> = async (
  app,
  { scheduler },
) => {
  app.get(
    '/scheduler/status',
    { schema: { summary: 'Status and statistics', tags, response: { 200: statusSchema } } },
    async () => {
      const statistics = await scheduler.statistics();
      return { ...statistics, startedAt: statistics.startedAt?.toISOString() ?? null };
    },
  );

  app.get(
    '/scheduler/runs',
    {
      schema: {
        summary: 'Completed and failed jobs over time',
        tags,
        querystring: runsQuerySchema,
        response: { 200: runsSchema },
      },
    },
    async ({ query }) => {
      const since = new Date(query.since ?? Date.now() - DAY);
      const bucket = toMilliseconds(query.bucket as Duration, 'bucket', 1);
      if ((Date.now() - since.getTime()) / bucket > MAX_BUCKETS) {
        throw new InvalidOptionError(
          `That is over ${MAX_BUCKETS} steps. Use a longer "bucket" or a later "since".`,
        );
      }
      const steps = await scheduler.runsOverTime({ since, bucket });
      return steps.map((step) => ({ ...step, at: step.at.toISOString() }));
    },
  );

  app.post(
    '/scheduler/preview',
    {
      schema: {
        summary: 'A schedule in words, with its next runs',
        tags,
        body: scheduleOptionsSchema,
        response: { 200: previewSchema },
      },
    },
    async ({ body }) => {
      const preview = scheduler.previewSchedule(body);
      return { ...preview, nextRuns: preview.nextRuns.map((run) => run.toISOString()) };
    },
  );
};
