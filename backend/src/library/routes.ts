import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Connections } from '../connections/connections.js';
import { sendFile } from '../http/send-file.js';
import { accepts, idParams, queued } from '../http/shapes.js';
import type { Artwork } from './artwork.js';
import type { Catalogue } from './catalogue.js';
import {
  idQuerySchema,
  mediaDetailSchema,
  mediaListSchema,
  mediaPageSchema,
  mediaPositionSchema,
  mediaQuerySchema,
  statsSchema,
} from './schemas.js';
import type { SyncJob } from './tasks.js';
import type { Titles } from './titles.js';

interface Parts {
  catalogue: Catalogue;
  titles: Titles;
  artwork: Artwork;
  connections: Connections;
  syncJob: SyncJob;
}

const tags = ['Library'];
const ofTitle = { tags, params: idParams, response: { 200: mediaDetailSchema } };

export const libraryRoutes: FastifyPluginAsyncZod<Parts> = async (api, parts) => {
  const { catalogue, titles, artwork, connections, syncJob } = parts;

  api.get(
    '/media',
    {
      schema: {
        tags,
        summary: 'List titles, a page at a time',
        querystring: mediaQuerySchema,
        response: { 200: mediaPageSchema },
      },
    },
    ({ query }) => catalogue.page(query),
  );

  api.get(
    '/media/ids',
    {
      schema: {
        tags,
        summary: 'List only the ids of titles',
        querystring: idQuerySchema,
        response: { 200: z.array(z.int()) },
      },
    },
    ({ query }) => catalogue.ids(query),
  );

  api.get(
    '/media/:id/position',
    {
      schema: {
        tags,
        summary: 'Where a title stands in a list, and between which others',
        params: idParams,
        querystring: mediaListSchema,
        response: { 200: mediaPositionSchema },
      },
    },
    ({ params, query }) => catalogue.position(params.id, query),
  );

  api.get('/media/:id', { schema: { ...ofTitle, summary: 'Read a title' } }, ({ params }) =>
    titles.detail(params.id),
  );

  api.patch(
    '/media/:id',
    {
      schema: {
        ...ofTitle,
        summary: 'Monitor a title, or stop',
        body: z.object({ monitored: z.boolean() }),
      },
    },
    ({ params, body }) => titles.monitor(params.id, body.monitored),
  );

  api.post(
    '/media/:id/scan',
    { schema: { ...ofTitle, summary: 'Read a title’s folder again' } },
    ({ params }) => titles.rescan(params.id),
  );

  for (const kind of ['poster', 'backdrop'] as const) {
    api.get(
      `/media/:id/${kind}`,
      { schema: { tags, summary: `A title’s ${kind}`, params: idParams } },
      async ({ params }, reply) => {
        const { type, bytes } = await artwork.get(params.id, kind);
        return reply.type(type).header('cache-control', 'private, max-age=86400').send(bytes);
      },
    );
  }

  api.get(
    '/trailers/:id/video',
    { schema: { tags, summary: 'Play a trailer; ranges are supported', params: idParams } },
    async ({ params }, reply) => sendFile(reply, await titles.trailerFile(params.id)),
  );

  api.post(
    '/connections/:id/sync',
    { schema: { tags: ['Connections'], ...accepts('Sync one connection now'), params: idParams } },
    async ({ params }, reply) => {
      const { id, name } = await connections.get(params.id);
      return queued(reply, syncJob.enqueue({ connectionId: id }, { label: name }));
    },
  );

  api.get(
    '/settings/stats',
    { schema: { tags, summary: 'Counters for dashboards', response: { 200: statsSchema } } },
    () => catalogue.stats(),
  );
};
