import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { doesThis, done, idParams, idSchema } from '../http/shapes.js';
import type { Notifier } from './notifier.js';
import { channelSchema, channelSettingsSchema as body } from './schemas.js';
import { toView, withSecrets } from './secrets.js';

const tags = ['Notifications'];

export const notificationRoutes: FastifyPluginAsyncZod<{ notifier: Notifier }> = async (
  api,
  { notifier },
) => {
  const { channels } = notifier;

  api.get(
    '/notifications',
    { schema: { tags, summary: 'List the channels', response: { 200: z.array(channelSchema) } } },
    async () => (await channels.list()).map(toView),
  );

  api.post(
    '/notifications',
    { schema: { tags, summary: 'Add a channel', body, response: { 201: channelSchema } } },
    async (request, reply) => {
      const id = await channels.add(withSecrets(request.body));
      reply.code(201);
      return toView(await channels.get(id));
    },
  );

  api.put(
    '/notifications/:id',
    {
      schema: {
        tags,
        summary: 'Change a channel',
        params: idParams,
        body,
        response: { 200: channelSchema },
      },
    },
    async ({ params: { id }, body }) => {
      await channels.change(id, withSecrets(body, await channels.get(id)));
      return toView(await channels.get(id));
    },
  );

  api.delete(
    '/notifications/:id',
    { schema: { tags, ...doesThis('Remove a channel'), params: idParams } },
    async ({ params }, reply) => done(reply, channels.remove((await channels.get(params.id)).id)),
  );

  api.post(
    '/notifications/test',
    {
      schema: {
        tags,
        ...doesThis('Send a test message with settings that need not be saved'),
        querystring: z.object({ id: idSchema.optional().describe('Whose saved secrets to use') }),
        body,
      },
    },
    async ({ query, body }, reply) => {
      const saved = query.id === undefined ? undefined : await channels.get(query.id);
      return done(reply, notifier.test(withSecrets(body, saved)));
    },
  );

  api.post(
    '/notifications/:id/test',
    { schema: { tags, ...doesThis('Send a test message to a channel'), params: idParams } },
    async ({ params: { id } }, reply) => {
      const testing = notifier.test(await channels.get(id));
      await channels.recordDelivery(
        id,
        await testing.then(
          () => null,
          (error: Error) => error.message,
        ),
      );
      return done(reply, testing);
    },
  );
};
