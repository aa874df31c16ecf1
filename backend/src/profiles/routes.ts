import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { hasMask } from '../downloads/convert/masked-options.js';
import { doesThis, done, idParams } from '../http/shapes.js';
import type { Catalogue } from '../library/catalogue.js';
import { examplePath } from './examples.js';
import { profileFaults } from './faults.js';
import { listPlaceholders } from './placeholders.js';
import { PRESETS } from './presets.js';
import { MAX_FILE_BYTES } from './profile-file.js';
import type { ProfileRepository } from './repository.js';
import {
  DEFAULTS,
  draftSchema,
  newProfileSchema,
  presetSchema,
  profileChangeSchema,
  profilePreviewSchema,
  profileSchema,
  profileSettingsSchema,
} from './schemas.js';
import { MEDIA_FOLDER } from './trailer-folder.js';
import { toView } from './view.js';
import { profileWarnings } from './warnings.js';

interface Parts {
  profiles: ProfileRepository;
  catalogue: Catalogue;
}

const tags = ['Profiles'];
const ofProfile = { tags, params: idParams, response: { 200: profileSchema } };
const created = { 201: profileSchema };

export const profileRoutes: FastifyPluginAsyncZod<Parts> = async (api, { profiles, catalogue }) => {
  api.get(
    '/profiles',
    { schema: { tags, summary: 'List profiles', response: { 200: z.array(profileSchema) } } },
    async () => (await profiles.list()).map(toView),
  );

  api.post(
    '/profiles',
    { schema: { tags, summary: 'Add a profile', body: newProfileSchema, response: created } },
    async ({ body }, reply) => reply.code(201).send(toView(await profiles.add(body))),
  );

  api.get(
    '/profiles/presets',
    { schema: { tags, summary: 'List presets', response: { 200: z.array(presetSchema) } } },
    () => PRESETS,
  );

  api.get(
    '/profiles/placeholders',
    {
      schema: {
        tags,
        summary: 'List what a file name or a trailer folder can hold',
        response: { 200: z.array(z.object({ token: z.string(), meaning: z.string() })) },
      },
    },
    () => [
      ...listPlaceholders(),
      { token: MEDIA_FOLDER, meaning: 'The title’s folder; for the separate folder only' },
    ],
  );

  api.post(
    '/profiles/preview',
    {
      schema: {
        tags,
        summary: 'Show what a draft would do; nothing is saved',
        body: draftSchema,
        response: { 200: profilePreviewSchema },
      },
    },
    async ({ body }) => {
      const draft = { ...DEFAULTS, ...body };
      // Only saving can tell what a mask stands for.
      if (hasMask(draft.ytdlpOptions)) draft.ytdlpOptions = '';
      return {
        movie: examplePath(draft, 'movie'),
        series: examplePath(draft, 'series'),
        warnings: [
          ...profileFaults(draft).map(({ message }) => message),
          ...profileWarnings(draft),
        ],
        matching: await catalogue.count(draft),
      };
    },
  );

  api.post(
    '/profiles/import',
    {
      // Escaping the file's quotes and line ends can double it.
      bodyLimit: 3 * MAX_FILE_BYTES,
      schema: {
        tags,
        summary: 'Add the profiles in an exported file, switched off: all of them, or none',
        body: z.object({ text: z.string().describe('The file’s text: one profile or a list') }),
        response: { 201: z.array(profileSchema) },
      },
    },
    async ({ body }, reply) => reply.code(201).send((await profiles.import(body.text)).map(toView)),
  );

  api.get(
    '/profiles/:id',
    { schema: { ...ofProfile, summary: 'Read a profile' } },
    async ({ params }) => toView(await profiles.get(params.id)),
  );

  api.patch(
    '/profiles/:id',
    {
      schema: {
        ...ofProfile,
        summary: 'Change a profile; files already there stay as they are',
        body: profileChangeSchema,
      },
    },
    async ({ params, body }) => toView(await profiles.change(params.id, body)),
  );

  api.delete(
    '/profiles/:id',
    { schema: { ...ofProfile, ...doesThis('Delete a profile; its files stay') } },
    ({ params }, reply) => done(reply, profiles.remove(params.id)),
  );

  api.post(
    '/profiles/:id/duplicate',
    { schema: { ...ofProfile, summary: 'Add a copy, switched off', response: created } },
    async ({ params }, reply) => reply.code(201).send(toView(await profiles.duplicate(params.id))),
  );

  api.get(
    '/profiles/:id/export',
    {
      schema: {
        ...ofProfile,
        summary: 'A profile as a file to import',
        response: { 200: profileSettingsSchema },
      },
    },
    async ({ params }, reply) => {
      const profile = await profiles.get(params.id);
      return reply
        .header('content-disposition', `attachment; filename="teasarr-profile-${profile.id}.json"`)
        .send(toView(profile));
    },
  );
};
