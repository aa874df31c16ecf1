import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Settings } from '../../config/settings.js';
import { tmdbKeySchema } from '../../config/values.js';
import { doesThis, done } from '../../http/shapes.js';
import { TmdbClient } from './client.js';

export const tmdbRoutes: FastifyPluginAsyncZod<{ settings: Settings }> = async (
  api,
  { settings },
) => {
  const tags = ['Settings'];
  const body = z.object({ apiKey: tmdbKeySchema }).strict();

  api.put(
    '/settings/tmdb',
    { schema: { tags, ...doesThis('Test a TMDB key or token, and save it'), body } },
    async ({ body: { apiKey } }, reply) => {
      await new TmdbClient({ key: apiKey, url: settings.current.tmdbUrl }).testKey();
      settings.update({ tmdbApiKey: apiKey });
      return done(reply);
    },
  );

  api.delete(
    '/settings/tmdb',
    { schema: { tags, ...doesThis('Remove the TMDB key') } },
    async (_request, reply) => {
      settings.update({ tmdbApiKey: '' });
      return done(reply);
    },
  );
};
