import type { IncomingMessage } from 'node:http';
import compress from '@fastify/compress';
import cookie from '@fastify/cookie';
import helmet from '@fastify/helmet';
import fastifyStatic from '@fastify/static';
import websocket from '@fastify/websocket';
import fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Gate } from '../auth/gate.js';
import { webFolder } from '../config/installation.js';
import type { Settings } from '../config/settings.js';
import { MEGABYTE } from '../files/size.js';
import { Problem } from '../problem.js';
import { HOUR } from '../time.js';
import { addApiDocs, API_PREFIX } from './api-docs.js';
import { readArrival, type Arrival } from './arrival.js';
import { sendProblem } from './errors.js';
import { frontend } from './frontend.js';
import type { IndexPages } from './index-pages.js';
import { acceptOnlyJson } from './json-body.js';
import { securityHeaders } from './security-headers.js';

interface Parts {
  settings: Settings;
  gate: Gate;
  pages: IndexPages;
  log: FastifyBaseLogger;
  /** Registers the features' routes, which end up under `/api/v1`. */
  addRoutes(api: FastifyInstance): void;
}

export async function createServer(parts: Parts): Promise<FastifyInstance> {
  const { settings, gate, pages, log } = parts;
  const arrivals = new WeakMap<IncomingMessage, Arrival>();

  const app = fastify({
    loggerInstance: log.child({}, { level: 'warn' }),
    forceCloseConnections: true,
    bodyLimit: MEGABYTE,
    // Frees what a stalled upload holds, and leaves time for the largest backup on a slow line.
    requestTimeout: HOUR,
    // A task's id has up to 255 characters, each of which may be percent-encoded.
    routerOptions: { maxParamLength: 255 * 9 },
    frameworkErrors: sendProblem,
    // Zod does this work, and Fastify's own compilers would cost a tenth of the start to load.
    schemaController: { compilersFactory: { buildValidator: unneeded, buildSerializer: unneeded } },
    // The prefix comes off before routing, so no route or guard can be reached by two spellings.
    rewriteUrl(raw) {
      const request = { url: raw.url ?? '/', headers: raw.headers, peer: peerOf(raw) };
      const arrival = readArrival(request, settings.current);
      arrivals.set(raw, arrival);
      return arrival.url;
    },
  });
  app.decorateRequest('arrival', {
    getter() {
      return arrivals.get(this.raw) as Arrival;
    },
  });

  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler(({ method, url }) => {
    throw new Problem('not-found', `There is nothing to ${method} at ${url.split('?')[0]}.`);
  });
  acceptOnlyJson(app);

  await app.register(helmet, securityHeaders);
  await app.register(cookie);
  await app.register(compress, {
    encodings: ['gzip'],
    globalDecompression: false,
    // A stream takes several turns of the event loop and the thread pool, and in a sync or a scan
    // each is a long wait. This much is compressed at once in a few milliseconds.
    syncThreshold: 256 * 1024,
  });
  await app.register(websocket, { options: { maxPayload: 1000 } });
  app.addHook('onRequest', async (request, reply) => {
    const { bare, prefix, url } = request.arrival;
    if (bare) return reply.redirect(prefix + url, 307);
    reply.header('cache-control', 'no-store');
    return gate.admit(request);
  });

  await addApiDocs(app);
  app.get(
    '/status',
    {
      config: { open: true },
      schema: {
        tags: ['System'],
        summary: 'For health checks',
        response: { 200: z.object({ status: z.literal('healthy') }) },
      },
    },
    () => ({ status: 'healthy' }),
  );
  await app.register(
    async (api) => {
      await api.register(fastifyStatic, { serve: false });
      parts.addRoutes(api);
    },
    { prefix: API_PREFIX },
  );
  await app.register(frontend, { webFolder, pages });
  return app;
}

function unneeded(): never {
  throw new Error('A route has a schema that is not zod’s.');
}

function peerOf({ socket }: IncomingMessage): string {
  return socket.remoteAddress?.replace(/^::ffff:/, '') ?? '';
}
