import type { ServerResponse } from 'node:http';
import type { FastifyPluginAsync, FastifyRequest } from 'fastify';
import type { Scheduler } from '../scheduler.js';
import { HEARTBEAT, openEventStream, sendEvent } from './event-stream.js';
import { followScheduler } from './follow.js';

export interface EventRoutesOptions {
  scheduler: Scheduler;
  /** Asked at each heartbeat, so that an event stream does not outlive its sign-in. */
  stillAllowed?(request: FastifyRequest): Promise<boolean>;
}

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
    const send = (event: object): void => sendEvent(stream, JSON.stringify(event));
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
      'Each is JSON with a `type`: hello, heartbeat, job, jobs-queued, task, task-removed, dead-letter-removed or dead-letters-cleared.',
  };
  app.get('/scheduler/events', { exposeHeadRoute: false, schema }, (request, reply) => {
    if (streams.size >= MAX_STREAMS) {
      const message = `${MAX_STREAMS} event streams are open already. Close one.`;
      throw Object.assign(new Error(message), { statusCode: 429 });
    }
    const stream = openEventStream(reply);
    if (!request.socket.destroyed) attach(request, stream);
  });
};
