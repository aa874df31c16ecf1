import { basename, dirname } from 'node:path';
import type { FastifyReply } from 'fastify';

/** Sends a file of the library, with ranges. The caller has made sure that it may be read. */
export function sendFile(reply: FastifyReply, path: string): FastifyReply {
  return reply
    .header('cache-control', 'private, no-cache')
    .sendFile(basename(path), dirname(path), { cacheControl: false, dotfiles: 'allow' });
}
