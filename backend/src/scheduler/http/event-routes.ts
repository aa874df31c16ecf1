import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { FastifyPluginAsync, FastifyRequest } from 'fastify';
import type { Scheduler } from '../scheduler.js';
import { followScheduler } from './follow.js';

export interface EventRoutesOptions {
  scheduler: Scheduler;
  /** Asked at each heartbeat, so that an event stream does not outlive its sign-in. */
  stillAllowed?(request: FastifyRequest): Promise<boolean>;
}

/** Proxies drop a connection that is silent for a minute. */
const HEARTBEAT = 20_000;
/** A reader that is this many bytes behind is dropped. */
const MAX_BACKLOG = 1024 * 1024;
const MAX_STREAMS = 100;

export const eventRoutes: FastifyPluginAsync<EventRoutesOptions> = async (
  app,
  { scheduler, stillAllowed = async () => true },
) => {
  const streams = new Set<ServerResponse>();
  app.addHook('preClose', async () => {
    for (const stream of streams) stream.destroy();
  });

  function attach(request: FastifyRequest, stream: ServerResponse): void {
    const send = (event: object): void => {
      if (stream.writableLength > MAX_BACKLOG) stream.destroy();
      else stream.write(`data: ${JSON.stringify(event)}\n\n`);
    };
    const heartbeat = setInterval(async () => {
      if (await stillAllowed(request).catch(() => false)) send({ type: 'heartbeat' });
      else stream.destroy();
    }, HEARTBEAT);
    const unfollow = followScheduler(scheduler, send);
    streams.add(stream);
    stream.on('close', () => {
      clearInterval(heartbeat);
      unfollow();
      streams.delete(stream);
    });
    send({ type: 'hello' });
  }

  const schema = {
    tags: ['Scheduler'],
    summary: 'Job and task events as a stream',
    description:
      'Each is JSON with a `type`: hello, heartbeat, job, jobs-queued, task or task-removed.',
  };
  app.get('/scheduler/events', { exposeHeadRoute: false, schema }, (request, reply) => {
    if (streams.size >= MAX_STREAMS) {
      const message = `${MAX_STREAMS} event streams are open already.`;
      throw Object.assign(new Error(message), { statusCode: 429 });
    }
    const { raw } = reply.hijack();
    raw.writeHead(200, {
      ...(reply.getHeaders() as OutgoingHttpHeaders),
      'content-type': 'text/event-stream',
      'cache-control': 'no-store, no-transform',
      // Nginx would otherwise hold events back until its buffer is full.
      'x-accel-buffering': 'no',
    });
    if (!request.socket.destroyed) attach(request, raw);
  });
};
