import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { importTrailarr, type ImportParts } from './import.js';
import { readTrailarr } from './read.js';
import { reportSchema } from './report.js';

const body = z.object({
  folder: z.string().trim().min(1, 'Give a folder.').max(4096).describe('Trailarr’s data folder'),
  dryRun: z.boolean().default(false),
});

export const trailarrRoutes: FastifyPluginAsyncZod<ImportParts> = async (api, parts) => {
  api.post(
    '/import/trailarr',
    {
      schema: {
        tags: ['Backups'],
        summary: 'Import from Trailarr',
        body,
        response: { 200: reportSchema },
      },
    },
    async ({ body }) => importTrailarr(parts, await readTrailarr(body.folder), body.dryRun),
  );
};
