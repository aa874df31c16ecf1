import type { FastifyPluginAsync, FastifyRequest } from 'fastify';
import type { Gate } from '../auth/gate.js';
import { version } from '../config/installation.js';
import { Problem } from '../problem.js';
import {
  HEARTBEAT,
  MAX_BACKLOG,
  openEventStream,
  sendEvent,
} from '../scheduler/http/event-stream.js';
import { liveEventSchema, type LiveEvent } from './live-events.js';
import type { LiveFeed } from './live-feed.js';

interface Channel {
  /** Drops a browser that has fallen too far behind. */
  send: (json: string) => void;
  close(): void;
}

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
    const say = (event: LiveEvent): void => channel.send(JSON.stringify(event));
    const heartbeat = setInterval(async () => {
      // A session that has ended takes its live connections with it.
      if (await gate.identify(request).catch(() => undefined)) say({ type: 'heartbeat' });
      else channel.close();
    }, HEARTBEAT);

    channels.add(channel);
    say({ type: 'hello', version });
    const unsubscribe = feed.subscribe(channel.send);
    return () => {
      clearInterval(heartbeat);
      unsubscribe();
      channels.delete(channel);
    };
  }

  api.addHook('preHandler', async () => {
    if (channels.size < MAX_CONNECTIONS) return;
    const message = `${MAX_CONNECTIONS} live connections are open already. Close some tabs.`;
    throw new Problem('throttled', message);
  });
  api.addHook('preClose', async () => {
    for (const channel of channels) channel.close();
  });

  api.route({
    method: 'GET',
    url: '/live',
    schema: { tags, summary: 'Live events over a WebSocket', description },
    wsHandler(socket, request) {
      const isBehind = (): boolean => socket.bufferedAmount > MAX_BACKLOG;
      // Each ping has been answered, and the answers wait in the same buffer.
      socket.on('ping', () => isBehind() && socket.terminate());
      const detach = attach(request, {
        send: (json) => (isBehind() ? socket.terminate() : socket.send(json)),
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
      const stream = openEventStream(reply);
      const detach = attach(request, {
        send: (json) => sendEvent(stream, json),
        close: () => stream.destroy(),
      });
      if (request.socket.destroyed) detach();
      else stream.on('close', detach);
    },
  );
};
