import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { doesThis, done, idParams } from '../../http/shapes.js';
import type { ViewRepository } from './repository.js';
import { viewSchema, viewSettingsSchema as body } from './schemas.js';

const tags = ['Filters and views'];

export const viewRoutes: FastifyPluginAsyncZod<{ views: ViewRepository }> = async (
  api,
  { views },
) => {
  api.get(
    '/views',
    { schema: { tags, summary: 'List saved views', response: { 200: z.array(viewSchema) } } },
    () => views.list(),
  );

  api.post(
    '/views',
    { schema: { tags, summary: 'Save a view', body, response: { 201: viewSchema } } },
    async (request, reply) => reply.code(201).send(await views.add(request.body)),
  );

  api.put(
    '/views/:id',
    {
      schema: {
        tags,
        summary: 'Replace a view',
        params: idParams,
        body,
        response: { 200: viewSchema },
      },
    },
    (request) => views.replace(request.params.id, request.body),
  );

  api.delete(
    '/views/:id',
    { schema: { tags, params: idParams, ...doesThis('Delete a view') } },
    ({ params }, reply) => done(reply, views.remove(params.id)),
  );
};
