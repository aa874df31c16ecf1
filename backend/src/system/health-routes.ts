import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { accepts, doesThis, done, queued } from '../http/shapes.js';
import { readHealth, type HealthParts } from './health.js';
import { cookieUploadSchema, healthSchema } from './schemas.js';

const tags = ['System'];

export const healthRoutes: FastifyPluginAsyncZod<HealthParts> = async (api, parts) => {
  const { cookies, updater } = parts;

  api.get(
    '/system/health',
    {
      schema: {
        tags,
        summary: 'The state of the tools and the cookies',
        response: { 200: healthSchema },
      },
    },
    () => readHealth(parts),
  );

  api.post(
    '/system/ytdlp',
    { schema: { tags, ...accepts('Install the latest yt-dlp, and keep it current') } },
    (_, reply) => queued(reply, updater.install()),
  );

  api.put(
    '/system/cookies',
    {
      // An export of a whole browser can pass a megabyte.
      bodyLimit: 8_000_000,
      schema: { tags, ...doesThis('Upload cookies'), body: cookieUploadSchema },
    },
    ({ body }, reply) => done(reply, cookies.save(Buffer.from(body.file, 'base64'))),
  );

  api.delete(
    '/system/cookies',
    { schema: { tags, ...doesThis('Remove the uploaded cookies') } },
    (_, reply) => done(reply, cookies.remove()),
  );
};
