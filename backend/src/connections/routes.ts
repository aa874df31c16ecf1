import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { doesThis, done, idParams, idSchema } from '../http/shapes.js';
import type { Connections } from './connections.js';
import { connectionChangeSchema, connectionSchema, connectionTestSchema } from './schemas.js';

const tags = ['Connections'];
const forceQuery = z.object({
  force: z.stringbool().optional().describe('Go on even if no library folder is usable'),
});

// The reply schema is what keeps API keys out of the replies.
export const connectionRoutes: FastifyPluginAsyncZod<{ connections: Connections }> = async (
  api,
  { connections },
) => {
  api.get(
    '/connections',
    { schema: { tags, summary: 'List connections', response: { 200: z.array(connectionSchema) } } },
    () => connections.list(),
  );

  api.get(
    '/connections/:id',
    {
      schema: {
        tags,
        summary: 'Read a connection',
        params: idParams,
        response: { 200: connectionSchema },
      },
    },
    ({ params }) => connections.get(params.id),
  );

  api.post(
    '/connections',
    {
      schema: {
        tags,
        summary: 'Test a connection, save it and start its sync',
        querystring: forceQuery,
        body: connectionChangeSchema,
        response: { 201: connectionSchema },
      },
    },
    async ({ body, query }, reply) =>
      reply.code(201).send(await connections.add(body, query.force)),
  );

  api.post(
    '/connections/test',
    {
      schema: {
        tags,
        summary: 'Test a connection without saving it',
        querystring: forceQuery.extend({
          id: idSchema.optional().describe('Use this one’s saved key'),
        }),
        body: connectionChangeSchema,
        response: { 200: connectionTestSchema },
      },
    },
    ({ body, query }) => connections.test(body, query.id, query.force),
  );

  api.put(
    '/connections/:id',
    {
      schema: {
        tags,
        summary: 'Change a connection',
        params: idParams,
        querystring: forceQuery,
        body: connectionChangeSchema,
        response: { 200: connectionSchema },
      },
    },
    ({ params, body, query }) => connections.change(params.id, body, query.force),
  );

  api.delete(
    '/connections/:id',
    { schema: { tags, ...doesThis('Remove a connection; no file is touched'), params: idParams } },
    ({ params }, reply) => done(reply, connections.remove(params.id)),
  );
};
