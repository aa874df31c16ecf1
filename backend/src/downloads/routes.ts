import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import {
  accepts,
  doesThis,
  done,
  idParams,
  idSchema,
  pageOf,
  pageQuery,
  queued,
} from '../http/shapes.js';
import type { Catalogue } from '../library/catalogue.js';
import { mediaSummarySchema } from '../library/schemas.js';
import type { QueuePause } from './queue-pause.js';
import type { DownloadRequests } from './requests.js';
import * as shapes from './schemas.js';
import type { SiteBlock } from './site/site-block.js';
import type { Standings } from './standings.js';

interface Parts {
  requests: DownloadRequests;
  standings: Standings;
  catalogue: Catalogue;
  siteBlock: SiteBlock;
  queuePause: QueuePause;
}

const tags = ['Downloads'];
const byId = { tags, params: idParams };
const oneVideo = z.object({ url: shapes.videoUrlSchema });
const idList = z
  .string()
  .transform((list): unknown[] => list.split(','))
  .pipe(z.array(idSchema).max(200))
  .describe('Up to 200 ids, with commas between');

export const downloadRoutes: FastifyPluginAsyncZod<Parts> = async (api, parts) => {
  const { requests, standings, catalogue, siteBlock, queuePause } = parts;

  api.get(
    '/media/:id/standings',
    {
      schema: {
        ...byId,
        summary: 'Where a title stands, and why',
        response: { 200: z.array(shapes.standingSchema) },
      },
    },
    ({ params }) => standings.of(params.id),
  );

  api.post(
    '/media/:id/downloads',
    {
      schema: { ...byId, ...accepts('Download now'), body: shapes.downloadRequestSchema.nullish() },
    },
    ({ params, body }, reply) =>
      queued(reply, requests.download(params.id, body ?? shapes.slotChoiceSchema.parse({}))),
  );

  api.post(
    '/media/:id/search',
    {
      schema: {
        ...byId,
        ...accepts('Find candidates with other words'),
        body: shapes.searchRequestSchema,
      },
    },
    ({ params, body }, reply) => queued(reply, requests.search(params.id, body)),
  );

  api.get(
    '/media/:id/case',
    {
      schema: {
        ...byId,
        summary: 'The case, for `teasarr pick`',
        querystring: shapes.slotChoiceSchema,
      },
    },
    ({ params, query }) => standings.caseOf(params.id, query),
  );

  api.delete(
    '/media/:id/pin',
    {
      schema: {
        ...byId,
        ...doesThis('Forget a pinned video'),
        querystring: shapes.slotChoiceSchema,
      },
    },
    ({ params, query }, reply) => done(reply, requests.unpin(params.id, query)),
  );

  api.get(
    '/media/:id/blocks',
    {
      schema: {
        ...byId,
        summary: 'List blocked videos',
        response: { 200: z.array(shapes.blockedVideoSchema) },
      },
    },
    ({ params }) => requests.blocked(params.id),
  );

  api.post(
    '/media/:id/blocks',
    { schema: { ...byId, ...doesThis('Never pick this video for this title'), body: oneVideo } },
    ({ params, body }, reply) => done(reply, requests.block(params.id, body.url)),
  );

  api.delete(
    '/media/:id/blocks',
    { schema: { ...byId, ...doesThis('Lift a block'), querystring: oneVideo } },
    ({ params, query }, reply) => done(reply, requests.unblock(params.id, query.url)),
  );

  api.post(
    '/trailers/:id/wrong',
    { schema: { ...byId, ...doesThis('Recycle a file, block its video and fetch the next') } },
    ({ params }, reply) => done(reply, requests.wrongTrailer(params.id)),
  );

  api.get(
    '/downloads/preview',
    {
      schema: {
        tags,
        summary: 'List what would be fetched now, and why',
        querystring: pageQuery,
        response: { 200: pageOf(shapes.previewItemSchema) },
      },
    },
    ({ query }) => standings.preview(query),
  );

  api.get(
    '/review',
    {
      schema: {
        tags,
        summary: 'List titles with doubtful candidates',
        querystring: pageQuery,
        response: { 200: pageOf(shapes.reviewItemSchema) },
      },
    },
    ({ query }) => standings.inReview(query),
  );

  api.get(
    '/media/summaries',
    {
      schema: {
        tags,
        summary: 'Titles by id, such as those that jobs name',
        querystring: z.object({ ids: idList }),
        response: { 200: z.array(mediaSummarySchema) },
      },
    },
    ({ query }) => catalogue.summaries(query.ids),
  );

  api.post(
    '/downloads/pause',
    { schema: { tags, ...doesThis('Start no more downloads until they are resumed') } },
    (_, reply) => done(reply, queuePause.set(true)),
  );

  api.post('/downloads/resume', { schema: { tags, ...doesThis('Resume downloads') } }, (_, reply) =>
    done(reply, queuePause.set(false)),
  );

  api.delete(
    '/site-pause',
    { schema: { tags, ...doesThis('End the site pause early') } },
    (_, reply) => done(reply, siteBlock.lift()),
  );
};
