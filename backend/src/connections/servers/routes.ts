import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { PlexSignIn } from './plex-sign-in.js';

const tags = ['Connections'];
const begun = z
  .object({ id: z.uuid(), url: z.string().describe('Where the user agrees') })
  .meta({ id: 'PlexSignIn' });
const progress = z
  .object({
    servers: z
      .array(z.object({ name: z.string(), urls: z.array(z.string()) }))
      .nullable()
      .describe('Null until the user has agreed'),
  })
  .meta({ id: 'PlexServers' });

export const plexSignInRoutes: FastifyPluginAsyncZod<{ plexSignIn: PlexSignIn }> = async (
  api,
  { plexSignIn },
) => {
  api.post(
    '/connections/plex-sign-ins',
    { schema: { tags, summary: 'Begin a Plex sign-in', response: { 201: begun } } },
    async (_, reply) => reply.code(201).send(await plexSignIn.begin()),
  );

  api.get(
    '/connections/plex-sign-ins/:id',
    {
      schema: {
        tags,
        summary: 'List the servers of a Plex sign-in',
        params: z.object({ id: z.uuid() }),
        response: { 200: progress },
      },
    },
    async ({ params }) => ({ servers: await plexSignIn.servers(params.id) }),
  );
};
