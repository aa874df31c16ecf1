import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { JobStatus } from '../job.js';
import type { Scheduler } from '../scheduler.js';
import { jobQuerySchema, pageQuerySchema, params } from './requests.js';
import { jobPageSchema, jobSchema, jobToJson, pageToJson } from './schemas.js';

const tags = ['Jobs'];
const one = { tags, params, response: { 200: jobSchema } };
const many = { tags, querystring: jobQuerySchema, response: { 200: jobPageSchema } };
const ENDED: JobStatus[] = ['completed', 'failed', 'cancelled'];

export const jobRoutes: FastifyPluginAsyncZod<{ scheduler: Scheduler }> = async (
  app,
  { scheduler },
) => {
  app.get(
    '/jobs',
    {
      schema: {
        summary: 'List jobs: running, then queued in order, then finished, newest first',
        ...many,
      },
    },
    async ({ query: { q, ...query } }) =>
      pageToJson(await scheduler.listJobs({ ...query, search: q })),
  );

  app.get(
    '/jobs/history',
    { schema: { summary: 'List finished jobs, newest first', ...many } },
    async ({ query: { q, ...query } }) => {
      const status = ENDED.filter((each) => query.status?.includes(each) ?? true);
      if (status.length === 0) return { items: [], total: 0 };
      return pageToJson(await scheduler.listJobs({ ...query, search: q, status }));
    },
  );

  app.get('/jobs/:id', { schema: { summary: 'Get a job', ...one } }, async (request) =>
    jobToJson(await scheduler.getJob(request.params.id)),
  );

  app.patch(
    '/jobs/:id',
    {
      schema: {
        summary: 'Change a queued job’s priority; higher runs first',
        ...one,
        body: z.strictObject({ priority: z.int32() }),
      },
    },
    async ({ params: { id }, body }) => {
      await scheduler.setPriority(id, body.priority);
      return jobToJson(await scheduler.getJob(id));
    },
  );

  app.post(
    '/jobs/:id/top',
    { schema: { summary: 'Make a queued job the next of its queue', ...one } },
    async (request) => jobToJson(await scheduler.moveToTop(request.params.id)),
  );

  app.post('/jobs/:id/cancel', { schema: { summary: 'Cancel a job', ...one } }, async (request) =>
    jobToJson(await scheduler.cancelJob(request.params.id)),
  );

  app.post(
    '/jobs/:id/retry',
    {
      schema: {
        summary: 'Queue a failed or cancelled job again, as a new job',
        tags,
        params,
        response: { 202: jobSchema },
      },
    },
    async (request, reply) => {
      const job = await scheduler.retryJob(request.params.id);
      return reply.code(202).send(jobToJson(job));
    },
  );

  app.get(
    '/dead-letters',
    {
      schema: { summary: 'List jobs that failed for good', ...many, querystring: pageQuerySchema },
    },
    async ({ query }) => pageToJson(await scheduler.listDeadLetters(query)),
  );

  app.delete(
    '/dead-letters',
    {
      schema: {
        summary: 'Clear the dead letters',
        tags,
        response: { 200: z.object({ cleared: z.int() }) },
      },
    },
    async () => ({ cleared: await scheduler.clearDeadLetters() }),
  );
};
