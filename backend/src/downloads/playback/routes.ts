import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { sendFile } from '../../http/send-file.js';
import { idParams } from '../../http/shapes.js';
import type { Playback } from './playback.js';
import { playbackQuery, playbackSchema, remuxSchema } from './schemas.js';

const byId = { tags: ['Files'], params: idParams };

export const playbackRoutes: FastifyPluginAsyncZod<{ playback: Playback }> = async (
  api,
  { playback },
) => {
  api.get(
    '/trailers/:id/playback',
    {
      schema: {
        ...byId,
        summary: 'How a player can play a file',
        querystring: playbackQuery,
        response: { 200: playbackSchema },
      },
    },
    ({ params, query }) => playback.describe(params.id, query.plays),
  );

  api.get(
    '/trailers/:id/remuxed',
    {
      schema: {
        ...byId,
        summary: 'Play a copy in another container; ranges are supported',
        querystring: remuxSchema,
      },
    },
    async ({ params, query }, reply) => sendFile(reply, await playback.remuxed(params.id, query)),
  );
};
