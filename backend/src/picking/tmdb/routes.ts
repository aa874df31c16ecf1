import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { tmdbKeySchema } from '../../config/definitions.js';
import type { Settings } from '../../config/settings.js';
import { noContent } from '../../http/shapes.js';
import { TmdbClient } from './client.js';

export const tmdbRoutes: FastifyPluginAsyncZod<{ settings: Settings }> = async (
  api,
  { settings },
) => {
  const common = { tags: ['Settings'], response: { 204: noContent } };
  const body = z.object({ apiKey: tmdbKeySchema }).strict();

  api.put(
    '/settings/tmdb',
    { schema: { ...common, summary: 'Test a TMDB key or token, and save it', body } },
    async ({ body: { apiKey } }, reply) => {
      await new TmdbClient({ key: apiKey, url: settings.current.tmdbUrl }).testKey();
      settings.update({ tmdbApiKey: apiKey });
      return reply.code(204).send(null);
    },
  );

  api.delete(
    '/settings/tmdb',
    { schema: { ...common, summary: 'Remove the TMDB key' } },
    async (_request, reply) => {
      settings.update({ tmdbApiKey: '' });
      return reply.code(204).send(null);
    },
  );
};
