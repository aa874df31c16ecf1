import { Readable } from 'node:stream';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { sendFile } from '../http/send-file.js';
import { doesThis, done } from '../http/shapes.js';
import { Problem } from '../problem.js';
import { checkBackup } from './archive.js';
import { backupSchema, type Backups } from './backups.js';

interface Parts {
  backups: Backups;
  /** Hears of a checked backup once the reply has gone, since restoring it stops the server. */
  onRestore(file: string): void;
}

const tags = ['Backups'];
const params = z.object({ name: z.string() });
const BYTES = 'application/octet-stream';

export const backupRoutes: FastifyPluginAsyncZod<Parts> = async (api, { backups, onRestore }) => {
  api.addContentTypeParser(BYTES, (_, content, parsed) => parsed(null, content));

  api.get(
    '/backups',
    { schema: { tags, summary: 'List backups', response: { 200: z.array(backupSchema) } } },
    () => backups.list(),
  );

  api.post(
    '/backups',
    { schema: { tags, summary: 'Back up now', response: { 201: backupSchema } } },
    async (_, reply) => reply.code(201).send(await backups.create('manual')),
  );

  api.post(
    '/backups/upload',
    {
      schema: { tags, summary: `Add a backup, sent as ${BYTES}`, response: { 201: backupSchema } },
    },
    async ({ body, headers }, reply) => {
      if (!(body instanceof Readable)) throw new Problem('invalid', `Send the file as ${BYTES}.`);
      const size = Number(headers['content-length'] ?? 0);
      return reply.code(201).send(await backups.upload(body, size));
    },
  );

  api.get(
    '/backups/:name',
    { schema: { tags, params, summary: 'Download a backup, which holds every secret' } },
    async ({ params: { name } }, reply) => {
      const path = backups.pathOf(name);
      return sendFile(reply.header('content-disposition', `attachment; filename="${name}"`), path);
    },
  );

  api.post(
    '/backups/:name/restore',
    { schema: { tags, params, ...doesThis('Check a backup, then restart with it') } },
    async ({ params: { name } }, reply) => {
      const path = backups.pathOf(name);
      await checkBackup(path, name);
      reply.raw.once('close', () => onRestore(path));
      return done(reply);
    },
  );

  api.delete(
    '/backups/:name',
    { schema: { tags, params, ...doesThis('Delete a backup') } },
    ({ params: { name } }, reply) => done(reply, backups.remove(name)),
  );
};
