import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { FastifyReply } from 'fastify';

/** Proxies drop a connection that is silent for a minute. */
export const HEARTBEAT = 20_000;
/** A reader that is this many bytes behind is dropped, and catches up when it reconnects. */
export const MAX_BACKLOG = 1_000_000;

/** Turns a reply into a stream of server-sent events. */
export function openEventStream(reply: FastifyReply): ServerResponse {
  return reply.hijack().raw.writeHead(200, {
    ...(reply.getHeaders() as OutgoingHttpHeaders),
    'content-type': 'text/event-stream',
    'cache-control': 'no-store, no-transform',
    // Nginx would otherwise hold events back until its buffer is full.
    'x-accel-buffering': 'no',
  });
}

export function sendEvent(stream: ServerResponse, json: string): void {
  if (stream.writableLength > MAX_BACKLOG) stream.destroy();
  else stream.write(`data: ${json}\n\n`);
}
