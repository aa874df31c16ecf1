import type { OutgoingHttpHeaders } from 'node:http';
import type { FastifyPluginAsync, FastifyRequest } from 'fastify';
import type { Gate } from '../auth/gate.js';
import { version } from '../config/installation.js';
import { Problem } from '../problem.js';
import { liveEventSchema, type LiveEvent } from './live-events.js';
import type { LiveFeed } from './live-feed.js';

interface Channel {
  send(json: string): void;
  /** Bytes that the browser has not taken yet. */
  backlog(): number;
  close(): void;
}

/** Proxies drop a connection that is silent for a minute. */
const HEARTBEAT = 20_000;
/** A browser this far behind is dropped, and catches up when it reconnects. */
const MAX_BACKLOG = 1024 * 1024;
const MAX_CONNECTIONS = 200;

const tags = ['Live'];
const description = 'Each message is one LiveEvent as JSON, and the first is `hello`.';

/** The same events over a WebSocket, and as server-sent events for proxies that do not upgrade. */
export const liveRoutes: FastifyPluginAsync<{ feed: LiveFeed; gate: Gate }> = async (
  api,
  { feed, gate },
) => {
  const channels = new Set<Channel>();

  /** Returns what to call once the channel has closed. */
  function attach(request: FastifyRequest, channel: Channel): () => void {
    const send = (json: string): void =>
      channel.backlog() > MAX_BACKLOG ? channel.close() : channel.send(json);
    const say = (event: LiveEvent): void => send(JSON.stringify(event));
    const heartbeat = setInterval(async () => {
      // A session that has ended takes its live connections with it.
      if (await gate.identify(request).catch(() => undefined)) say({ type: 'heartbeat' });
      else channel.close();
    }, HEARTBEAT);

    channels.add(channel);
    say({ type: 'hello', version });
    const unsubscribe = feed.subscribe(send);
    return () => {
      clearInterval(heartbeat);
      unsubscribe();
      channels.delete(channel);
    };
  }

  api.addHook('preHandler', async () => {
    if (channels.size < MAX_CONNECTIONS) return;
    throw new Problem('unavailable', `${MAX_CONNECTIONS} live connections are open already.`);
  });
  api.addHook('preClose', async () => {
    for (const channel of channels) channel.close();
  });

  api.route({
    method: 'GET',
    url: '/live',
    schema: { tags, summary: 'Live events over a WebSocket', description },
    wsHandler(socket, request) {
      const detach = attach(request, {
        send: (json) => socket.send(json),
        backlog: () => socket.bufferedAmount,
        close: () => socket.terminate(),
      });
      socket.on('close', detach);
    },
    handler() {
      const message =
        'This needs a WebSocket upgrade, which a proxy may have dropped. Use live/sse.';
      throw new Problem('invalid', message, { code: 'not-upgraded' });
    },
  });

  api.get(
    '/live/sse',
    {
      exposeHeadRoute: false,
      schema: {
        tags,
        summary: 'Live events as a stream',
        description,
        response: { 200: { content: { 'text/event-stream': { schema: liveEventSchema } } } },
      },
    },
    (request, reply) => {
      const { raw } = reply.hijack();
      raw.writeHead(200, {
        ...(reply.getHeaders() as OutgoingHttpHeaders),
        'content-type': 'text/event-stream',
        'cache-control': 'no-store, no-transform',
        // Nginx would otherwise hold events back until its buffer is full.
        'x-accel-buffering': 'no',
      });
      const detach = attach(request, {
        send: (json) => raw.write(`data: ${json}\n\n`),
        backlog: () => raw.writableLength,
        close: () => raw.destroy(),
      });
      if (request.socket.destroyed) detach();
      else raw.on('close', detach);
    },
  );
};
