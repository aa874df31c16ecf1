import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { Problem } from '../problem.js';
import { greetingSchema, PART_BYTES, wordSchema, workersSchema } from './schemas.js';
import type { Workers } from './server/workers.js';

/** What a worker and a server of one version say to each other is no part of the public API. */
const internal = { hide: true, params: z.object({ id: z.uuid() }) };

export const workerRoutes: FastifyPluginAsyncZod<{ workers?: Workers }> = async (api, parts) => {
  const workers = (): Workers => {
    if (parts.workers) return parts.workers;
    const message = 'The server has no QUEUE_URL. Set it there too, and restart the server.';
    throw new Problem('conflict', message, { code: 'no-queue' });
  };

  api.get(
    '/workers',
    {
      schema: {
        tags: ['System'],
        summary: 'The queue, and the workers that take downloads from it',
        response: { 200: workersSchema },
      },
    },
    () => parts.workers?.view ?? { queue: null, queueProblem: null, items: [] },
  );

  api.put('/workers/:id', { schema: { ...internal, body: greetingSchema } }, ({ params, body }) =>
    workers().greet(params.id, body),
  );

  api.delete('/workers/:id', { schema: internal }, async ({ params }) => {
    await workers().dismiss(params.id);
    return {};
  });

  api.post(
    '/workers/tickets/:id/claim',
    { schema: { ...internal, body: greetingSchema.pick({ name: true, versions: true }) } },
    async ({ params, body }) => ({ assignment: await workers().claim(params.id, body) }),
  );

  api.post(
    '/workers/tickets/:id/report',
    { schema: { ...internal, body: wordSchema } },
    async ({ params, body }) => ({ wanted: await workers().line.report(params.id, body) }),
  );

  api.addContentTypeParser('application/octet-stream', { parseAs: 'buffer' }, (_, body, done) =>
    done(null, body),
  );
  api.put(
    '/workers/uploads/:id',
    {
      bodyLimit: PART_BYTES,
      schema: {
        ...internal,
        querystring: z.object({ offset: z.coerce.number().int().min(0) }),
        body: z.instanceof(Buffer, { error: 'Send application/octet-stream.' }),
      },
    },
    async ({ params, query, body }) => {
      await workers().uploads.write(params.id, query.offset, body);
      return {};
    },
  );
};
