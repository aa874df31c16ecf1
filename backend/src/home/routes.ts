import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import type { App } from '../app.js';
import { readBacklog } from './backlog.js';
import { readOverview } from './overview.js';
import { backlogSchema, overviewQuerySchema, overviewSchema } from './schemas.js';

const tags = ['Home'];

export const homeRoutes: FastifyPluginAsyncZod<App> = async (api, app) => {
  api.get(
    '/overview',
    {
      schema: {
        tags,
        summary: 'Coverage, downloads by day, the newest trailers, and what needs attention',
        querystring: overviewQuerySchema,
        response: { 200: overviewSchema },
      },
    },
    ({ query }) => readOverview(app, query.timeZone),
  );

  api.get(
    '/downloads/backlog',
    {
      schema: {
        tags,
        summary: 'How much is left to fetch, and when that will end',
        response: { 200: backlogSchema },
      },
    },
    () => readBacklog(app),
  );
};
