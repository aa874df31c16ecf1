import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Settings } from '../../config/settings.js';
import { doesThis, done, idParams } from '../../http/shapes.js';
import { eventSchema, type Webhooks } from './webhooks.js';

const common = { tags: ['Connections'], params: idParams };
const response = {
  200: z.object({ url: z.string().nullable(), lastEventAt: z.string().nullable() }),
};
// Proxies lose the port from Host, so the browser says where it is.
const body = z
  .object({
    address: z
      .url({ protocol: /^https?$/ })
      .max(500)
      .optional(),
  })
  .describe('Teasarr’s address with its URL base, used if SERVER_URL is not set');

export const webhookRoutes: FastifyPluginAsyncZod<{
  webhooks: Webhooks;
  settings: Settings;
}> = async (api, { webhooks, settings }) => {
  const path = '/connections/:id/webhook';
  api.get(path, { schema: { ...common, summary: 'Read its webhook', response } }, ({ params }) =>
    webhooks.state(params.id),
  );

  api.put(
    path,
    { schema: { ...common, summary: 'Register a webhook in Radarr or Sonarr', body, response } },
    (request) => {
      const { serverUrl, urlBase } = settings.current;
      const { secure, prefix } = request.arrival;
      const seen = request.body.address ?? `http${secure ? 's' : ''}://${request.host}${prefix}`;
      const { origin, pathname } = new URL(serverUrl || seen);
      const base = pathname.replace(/\/+$/, '') || urlBase;
      const { id } = request.params;
      return webhooks.add(id, `${origin}${base}/api/v1/webhooks/${id}`);
    },
  );

  api.delete(path, { schema: { ...common, ...doesThis('Remove its webhook') } }, (request, reply) =>
    done(reply, webhooks.remove(request.params.id)),
  );

  api.post(
    '/webhooks/:id',
    {
      // The API key does not open this; only the connection's own secret does.
      config: { open: true },
      // A season pack's event lists every file, with its media details.
      bodyLimit: 16_000_000,
      onRequest: ({ params, headers }) =>
        webhooks.admit(Number(params.id) || 0, headers.authorization),
      schema: { ...common, ...doesThis('Take an event from Radarr or Sonarr'), body: eventSchema },
    },
    (request, reply) => done(reply, webhooks.receive(request.params.id, request.body)),
  );
};
