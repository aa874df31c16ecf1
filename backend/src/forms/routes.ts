import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { MAX_FAULTS, faultsSchema } from '../http/errors.js';
import { FORMS } from './rules.js';

const form = z.enum(Object.keys(FORMS) as (keyof typeof FORMS)[]);

export const formRoutes: FastifyPluginAsyncZod = async (api) => {
  api.post(
    '/forms/:form/check',
    {
      schema: {
        tags: ['Settings'],
        summary: 'Say which fields of a draft would be refused; nothing is saved or tried',
        params: z.object({ form }),
        body: z
          .record(z.string(), z.unknown())
          .describe('What saving would send; for rename, also the file’s `path`'),
        response: { 200: z.object({ errors: faultsSchema }) },
      },
    },
    ({ params, body }) => ({ errors: FORMS[params.form](body).slice(0, MAX_FAULTS) }),
  );
};
