import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { license } from '../config/installation.js';
import type { Settings } from '../config/settings.js';
import { renderLicences } from './licences.js';
import { aboutSchema, systemSchema } from './schemas.js';
import type { SystemState } from './state.js';

interface Parts {
  settings: Settings;
  system: SystemState;
}

const tags = ['System'];

export const systemRoutes: FastifyPluginAsyncZod<Parts> = async (api, { settings, system }) => {
  api.get(
    '/system',
    {
      schema: {
        tags,
        summary: 'Versions, and what needs attention',
        response: { 200: systemSchema },
      },
    },
    () => system.read(),
  );

  api.get(
    '/system/about',
    { schema: { tags, summary: 'Where and on what Teasarr runs', response: { 200: aboutSchema } } },
    () => ({
      node: process.versions.node,
      platform: `${process.platform} ${process.arch}`,
      dataFolder: settings.dataFolder,
      timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
      licence: license,
    }),
  );

  api.get(
    '/system/licences',
    { schema: { tags, summary: 'The licences of Teasarr and its packages, as text' } },
    async (_, reply) => reply.type('text/plain; charset=utf-8').send(await renderLicences()),
  );
};
