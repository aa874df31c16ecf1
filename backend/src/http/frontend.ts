import fastifyStatic from '@fastify/static';
import type { FastifyPluginAsync } from 'fastify';
import type { IndexPages } from './index-pages.js';
import { PAGE_ONLY_HEADERS } from './security-headers.js';

interface Parts {
  webFolder: string;
  pages: IndexPages;
}

/** Angular names its bundles `main-4FJD82KL.js`, so a changed file has a changed address. */
const HASHED = /-[A-Z0-9]{8}\.\w+$/;
const BUNDLE = /\.(js|css|woff2)$/;

/** Serves the built UI: its files, and its page for every address that its router may know. */
export const frontend: FastifyPluginAsync<Parts> = async (app, { webFolder, pages }) => {
  await app.register(fastifyStatic, {
    root: webFolder,
    serve: false,
    preCompressed: true,
    cacheControl: false,
    suppressWarning: true,
  });

  const options = { config: { open: true }, schema: { hide: true }, compress: false } as const;
  app.get<{ Params: { '*': string } }>('/*', options, async (request, reply) => {
    const path = request.params['*'];
    if (/^api(\/|$)/.test(path)) return reply.callNotFound();

    if (path !== 'index.html' && /^assets\/|\.\w+$/.test(path)) {
      if (BUNDLE.test(path)) for (const name of PAGE_ONLY_HEADERS) reply.raw.removeHeader(name);
      const caching = HASHED.test(path) ? 'public, max-age=31536000, immutable' : 'no-cache';
      return reply
        .header('cache-control', caching)
        .header('vary', 'accept-encoding')
        .sendFile(path);
    }
    const page = await pages.read(request.arrival.prefix);
    return reply.header('cache-control', 'no-store').type('text/html; charset=utf-8').send(page);
  });
};
