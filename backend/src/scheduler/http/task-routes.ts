import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { ConflictError } from '../errors.js';
import type { Scheduler } from '../scheduler.js';
import type { Task } from '../task.js';
import { params, taskEditSchema } from './requests.js';
import { jobToJson, taskOverviewSchema, taskToJson } from './schemas.js';

const tags = ['Tasks'];
const one = { tags, params, response: { 200: taskOverviewSchema } };

/** There is no route that adds a task: only the program and its command line bring code to run. */
export const taskRoutes: FastifyPluginAsyncZod<{ scheduler: Scheduler }> = async (
  app,
  { scheduler },
) => {
  async function overview(task: Task): Promise<z.infer<typeof taskOverviewSchema>> {
    const taskId = task.id;
    const active = await scheduler.listJobs({ taskId, status: ['running', 'queued'], limit: 1 });
    const ended = await scheduler.listJobs({
      taskId,
      status: ['completed', 'failed', 'cancelled'],
      limit: 5,
    });
    return {
      ...taskToJson(task),
      activeJob: active.items.map(jobToJson)[0] ?? null,
      recentJobs: ended.items.map(jobToJson),
    };
  }

  app.get(
    '/tasks',
    { schema: { summary: 'List tasks', tags, response: { 200: z.array(taskOverviewSchema) } } },
    async () => Promise.all((await scheduler.listTasks()).map(overview)),
  );

  app.get('/tasks/:id', { schema: { summary: 'Get a task', ...one } }, async (request) =>
    overview(await scheduler.getTask(request.params.id)),
  );

  app.patch(
    '/tasks/:id',
    { schema: { summary: 'Edit a task', ...one, body: taskEditSchema } },
    async ({ params: { id }, body }) => {
      // A module's arguments may well be a command or a path to load.
      if ('args' in body && (await scheduler.getTask(id)).module) {
        throw new ConflictError(
          'The arguments of a task that runs a module cannot be changed over HTTP.',
        );
      }
      return overview(await scheduler.editTask(id, body));
    },
  );

  app.delete(
    '/tasks/:id',
    {
      schema: {
        summary: 'Remove a task',
        tags,
        params,
        response: { 204: z.null().describe('Done') },
      },
    },
    async (request, reply) => {
      const { id, name, declared } = await scheduler.getTask(request.params.id);
      if (declared) {
        throw new ConflictError(
          `"${name}" is part of the program, and would be back at its next start. Pause it instead.`,
        );
      }
      await scheduler.removeTask(id);
      return reply.code(204).send(null);
    },
  );

  app.post(
    '/tasks/:id/run',
    {
      schema: {
        summary: 'Run a task now',
        tags,
        params,
        response: { 202: z.object({ jobId: z.string() }) },
      },
    },
    async (request, reply) => {
      const job = await scheduler.runTask(request.params.id);
      return reply.code(202).send({ jobId: job.id });
    },
  );

  app.post('/tasks/:id/pause', { schema: { summary: 'Pause a task', ...one } }, async (request) =>
    overview(await scheduler.pauseTask(request.params.id)),
  );

  app.post('/tasks/:id/resume', { schema: { summary: 'Resume a task', ...one } }, async (request) =>
    overview(await scheduler.resumeTask(request.params.id)),
  );

  app.post(
    '/tasks/:id/cancel',
    { schema: { summary: 'Cancel a task’s queued and running jobs', ...one } },
    async ({ params: { id } }) => {
      await scheduler.cancelTask(id);
      return overview(await scheduler.getTask(id));
    },
  );
};
