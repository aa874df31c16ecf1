import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { settingNames } from './definitions.js';
import { settingsChangeSchema, settingsViewSchema } from './schemas.js';
import type { Settings } from './settings.js';

export const settingsRoutes: FastifyPluginAsyncZod<{ settings: Settings }> = async (
  api,
  { settings },
) => {
  const common = { tags: ['Settings'], response: { 200: settingsViewSchema } };
  const view = () =>
    settingsViewSchema.parse({
      ...settings.current,
      locked: settingNames.filter((name) => settings.isLocked(name)),
    });

  api.get('/settings', { schema: { ...common, summary: 'Read the settings' } }, view);

  api.patch(
    '/settings',
    { schema: { ...common, summary: 'Change settings', body: settingsChangeSchema } },
    ({ body }) => {
      settings.update(body);
      return view();
    },
  );
};
