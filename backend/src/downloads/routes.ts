import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { idParams, jobAccepted, noContent } from '../http/shapes.js';
import type { DownloadRequests } from './requests.js';
import { downloadRequestSchema, standingSchema } from './schemas.js';
import type { SiteBlock } from './site-block.js';

interface Parts {
  requests: DownloadRequests;
  siteBlock: SiteBlock;
}

const tags = ['Downloads'];

export const downloadRoutes: FastifyPluginAsyncZod<Parts> = async (api, parts) => {
  const { requests, siteBlock } = parts;

  api.get(
    '/media/:id/downloads',
    {
      schema: {
        tags,
        summary: 'Where a title stands with each profile, and why',
        params: idParams,
        response: { 200: z.array(standingSchema) },
      },
    },
    ({ params }) => requests.standings(params.id),
  );

  api.post(
    '/media/:id/downloads',
    {
      schema: {
        tags,
        summary: 'Download a title’s trailer now',
        params: idParams,
        body: downloadRequestSchema.nullish(),
        response: { 202: jobAccepted },
      },
    },
    async ({ params, body }, reply) => {
      const job = await requests.request(params.id, body?.url);
      return reply.code(202).send({ jobId: job.id });
    },
  );

  api.delete(
    '/media/:id/pin',
    {
      schema: {
        tags,
        summary: 'Forget the video pinned to a title',
        params: idParams,
        response: { 204: noContent },
      },
    },
    async ({ params }, reply) => {
      await requests.unpin(params.id);
      return reply.code(204).send(null);
    },
  );

  api.delete(
    '/site-pause',
    { schema: { tags, summary: 'End the site pause early', response: { 204: noContent } } },
    async (_, reply) => {
      await siteBlock.lift();
      return reply.code(204).send(null);
    },
  );
};
