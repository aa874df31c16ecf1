import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { doesThis, done, idParams, pageOf, pageQuery } from '../../http/shapes.js';
import type { RecycleBin } from './recycle-bin.js';
import { recycledFileSchema } from '../schemas.js';

const tags = ['Recycle bin'];

export const recycleRoutes: FastifyPluginAsyncZod<{ recycleBin: RecycleBin }> = async (
  api,
  { recycleBin },
) => {
  api.get(
    '/recycle-bin',
    {
      schema: {
        tags,
        summary: 'List removed files',
        querystring: pageQuery,
        response: { 200: pageOf(recycledFileSchema) },
      },
    },
    ({ query }) => recycleBin.list(query),
  );

  api.post(
    '/recycle-bin/:id/restore',
    { schema: { tags, params: idParams, ...doesThis('Put a file back') } },
    ({ params }, reply) => done(reply, recycleBin.restore(params.id)),
  );

  api.delete(
    '/recycle-bin/:id',
    { schema: { tags, params: idParams, ...doesThis('Delete a file for good') } },
    ({ params }, reply) => done(reply, recycleBin.remove(params.id)),
  );

  api.delete('/recycle-bin', { schema: { tags, ...doesThis('Empty the bin') } }, (_, reply) =>
    done(reply, recycleBin.empty()),
  );
};
