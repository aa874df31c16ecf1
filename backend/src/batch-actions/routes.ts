import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { idParams } from '../http/shapes.js';
import type { BatchActions } from './batch-actions.js';
import { batchRequestSchema, batchSchema, holdingsSchema, selectionSchema } from './schemas.js';

const tags = ['Batch actions'];
const byId = { tags, params: idParams };
const started = { response: { 202: batchSchema } };

export const batchRoutes: FastifyPluginAsyncZod<{ batchActions: BatchActions }> = async (
  api,
  { batchActions },
) => {
  api.post(
    '/batches',
    { schema: { tags, ...started, summary: 'Act on many titles', body: batchRequestSchema } },
    async ({ body }, reply) => reply.code(202).send(await batchActions.start(body)),
  );

  api.post(
    '/batches/preview',
    {
      schema: {
        tags,
        summary: 'Count a selection’s titles and files',
        body: z.object({ selection: selectionSchema }),
        response: { 200: holdingsSchema },
      },
    },
    ({ body }) => batchActions.holdings(body.selection),
  );

  api.get(
    '/batches/:id',
    { schema: { ...byId, summary: 'What a batch has done', response: { 200: batchSchema } } },
    ({ params }) => batchActions.report(params.id),
  );

  api.post(
    '/batches/:id/undo',
    { schema: { ...byId, ...started, summary: 'Take a batch back, with a new batch' } },
    async ({ params }, reply) => reply.code(202).send(await batchActions.undo(params.id)),
  );
};
