import type { FastifyReply, FastifyRequest } from 'fastify';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { ACCESS_SETTINGS, settingsChangeSchema, settingsViewSchema } from './schemas.js';
import type { Settings } from './settings.js';
import { viewOf } from './view.js';

interface Parts {
  settings: Settings;
  admin: { confirm(password: string, visitor: FastifyRequest['arrival']): Promise<void> };
  onNewUrlBase(urlBase: string, reply: FastifyReply): Promise<void>;
}

export const settingsRoutes: FastifyPluginAsyncZod<Parts> = async (
  api,
  { settings, admin, onNewUrlBase },
) => {
  const common = { tags: ['Settings'], response: { 200: settingsViewSchema } };
  const view = () => viewOf(settings);

  api.get('/settings', { schema: { ...common, summary: 'Read the settings' } }, view);

  api.patch(
    '/settings',
    { schema: { ...common, summary: 'Change settings', body: settingsChangeSchema } },
    async ({ body: { currentPassword = '', ...changes }, arrival }, reply) => {
      if (ACCESS_SETTINGS.some((name) => name in changes))
        await admin.confirm(currentPassword, arrival);
      const before = settings.current.urlBase;
      settings.update(changes);
      const { urlBase } = settings.current;
      if (urlBase !== before) await onNewUrlBase(urlBase, reply);
      return view();
    },
  );
};
