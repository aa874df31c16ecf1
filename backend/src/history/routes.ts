import type { FastifyInstance } from 'fastify';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import type { Gate } from '../auth/gate.js';
import { pageOf } from '../http/shapes.js';
import { actingAs, type Actor } from './actor.js';
import type { History } from './history.js';
import { historyEventSchema, historyQuery } from './schemas.js';

export const historyRoutes: FastifyPluginAsyncZod<{ history: History }> = async (
  api,
  { history },
) => {
  const schema = {
    tags: ['History'],
    summary: 'List changes to titles, newest first',
    querystring: historyQuery,
    response: { 200: pageOf(historyEventSchema) },
  };
  api.get('/history', { schema }, ({ query }) => history.list(query));
};

/** Makes whoever sent a request the author of the changes that it causes. */
export function attributeRequests(api: FastifyInstance, gate: Gate): void {
  api.addHook('preHandler', (request, _reply, next) => {
    if (request.method === 'GET' || request.routeOptions.config.open) return next();
    gate.identify(request).then((identity) => {
      const who: Actor =
        identity?.method === 'api-key'
          ? { actor: 'api-key', actorName: null }
          : { actor: 'user', actorName: identity?.username ?? null };
      actingAs(who, next);
    }, next);
  });
}
