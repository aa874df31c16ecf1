import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { doesThis, done, idParams, pageOf, pageQuery } from '../../http/shapes.js';
import type { FileActions } from './actions.js';
import { faultyFileSchema, fileDetailsSchema, renameSchema, trimSchema } from './schemas.js';

const tags = ['Files'];
const byId = { tags, params: idParams };
const removalQuery = z.object({
  unmonitor: z.stringbool().default(false).describe('Also stop monitoring the title'),
});

export const fileRoutes: FastifyPluginAsyncZod<{ fileActions: FileActions }> = async (
  api,
  { fileActions },
) => {
  api.get(
    '/trailers/faulty',
    {
      schema: {
        tags,
        summary: 'List files that are unplayable or portrait',
        querystring: pageQuery,
        response: { 200: pageOf(faultyFileSchema) },
      },
    },
    ({ query }) => fileActions.faulty(query),
  );

  api.get(
    '/trailers/:id/probe',
    { schema: { ...byId, summary: 'What a file holds', response: { 200: fileDetailsSchema } } },
    ({ params }) => fileActions.details(params.id),
  );

  api.post(
    '/trailers/:id/rename',
    { schema: { ...byId, ...doesThis('Rename a file within its folder'), body: renameSchema } },
    ({ params, body }, reply) => done(reply, fileActions.rename(params.id, body.name)),
  );

  api.post(
    '/trailers/:id/trim',
    { schema: { ...byId, ...doesThis('Trim a file; the original is recycled'), body: trimSchema } },
    ({ params, body }, reply) => done(reply, fileActions.trim(params.id, body)),
  );

  api.delete(
    '/trailers/:id',
    {
      schema: { ...byId, ...doesThis('Move a file to the recycle bin'), querystring: removalQuery },
    },
    ({ params, query }, reply) => done(reply, fileActions.remove(params.id, query.unmonitor)),
  );
};
