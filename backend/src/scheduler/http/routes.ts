import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Scheduler } from '../scheduler.js';
import { jobQuerySchema, jobSchema, jobToJson, taskSchema, taskToJson } from './schemas.js';

const params = z.object({ id: z.string() });

/** The host app sets zod's compilers, and turns a SchedulerError's code into a status. */
export const schedulerRoutes: FastifyPluginAsyncZod<{ scheduler: Scheduler }> = async (
  app,
  { scheduler },
) => {
  app.get(
    '/tasks',
    { schema: { summary: 'List tasks', tags: ['Tasks'], response: { 200: z.array(taskSchema) } } },
    async () => (await scheduler.listTasks()).map(taskToJson),
  );

  app.get(
    '/tasks/:id',
    { schema: { summary: 'Get a task', tags: ['Tasks'], params, response: { 200: taskSchema } } },
    async (request) => taskToJson(await scheduler.getTask(request.params.id)),
  );

  app.post(
    '/tasks/:id/run',
    {
      schema: {
        summary: 'Run a task now',
        tags: ['Tasks'],
        params,
        response: { 202: z.object({ jobId: z.string() }) },
      },
    },
    async (request, reply) => {
      const job = await scheduler.runTask(request.params.id);
      return reply.code(202).send({ jobId: job.id });
    },
  );

  app.get(
    '/jobs',
    {
      schema: {
        summary: 'List jobs: running, then queued in order, then finished, newest first',
        tags: ['Jobs'],
        querystring: jobQuerySchema,
        response: { 200: z.object({ items: z.array(jobSchema), total: z.int() }) },
      },
    },
    async (request) => {
      const { items, total } = await scheduler.listJobs(request.query);
      return { items: items.map(jobToJson), total };
    },
  );

  app.get(
    '/jobs/:id',
    { schema: { summary: 'Get a job', tags: ['Jobs'], params, response: { 200: jobSchema } } },
    async (request) => jobToJson(await scheduler.getJob(request.params.id)),
  );

  app.post(
    '/jobs/:id/cancel',
    { schema: { summary: 'Cancel a job', tags: ['Jobs'], params, response: { 200: jobSchema } } },
    async (request) => jobToJson(await scheduler.cancelJob(request.params.id)),
  );
};
