import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { idParams } from '../http/shapes.js';
import type { Profile, ProfileRepository } from './repository.js';
import { profileChangeSchema, profileSchema } from './schemas.js';
import { profileWarnings } from './warnings.js';

const tags = ['Profiles'];

export const profileRoutes: FastifyPluginAsyncZod<{ profiles: ProfileRepository }> = async (
  api,
  { profiles },
) => {
  const view = (profile: Profile) => ({ ...profile, warnings: profileWarnings(profile) });

  api.get(
    '/profiles',
    { schema: { tags, summary: 'List profiles', response: { 200: z.array(profileSchema) } } },
    async () => (await profiles.list()).map(view),
  );

  api.patch(
    '/profiles/:id',
    {
      schema: {
        tags,
        summary: 'Change a profile; files already there stay as they are',
        params: idParams,
        body: profileChangeSchema,
        response: { 200: profileSchema },
      },
    },
    async ({ params, body }) => view(await profiles.change(params.id, body)),
  );
};
